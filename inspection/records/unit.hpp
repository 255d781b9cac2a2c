#pragma once

#include "inspection/records/jig_run.hpp"
#include "inspection/records/stamp.hpp"
#include "inspection/spec/module_spec.hpp"

namespace lcdqc {

/// Figures typed from hand instruments, by measurement name, in millionths.
struct HandReadings {
    std::map<std::string, std::int64_t> values;
    bool bare_backlight = false; ///< The light was measured with the panel off.
    bool operator==(const HandReadings&) const = default;
};

/// The hand readings that a module's spec has a figure for.
std::vector<TitledLimit> hand_reading_limits(const ModuleSpec& spec);

/// Reads a typed figure, and refuses a negative one. Throws InputError.
std::int64_t parse_hand_reading(std::string_view text, Dimension dimension);

/// The `optical` and `dimensions` steps. Light read through the panel is judged only if the spec
/// gives the panel's transmission.
std::vector<StepResult> judge_hand_readings(const ModuleSpec& spec, const HandReadings& readings);

/// What the operator reports of a unit, away from the jig.
struct VisualInspection {
    std::vector<Finding> findings;
    std::set<Area> confirmed;
    HandReadings readings;
    /// Above 0 if this unit gets no round, since QA has it made on one unit in so many.
    int round_only_every = 0;
};

/// Which test of a production order's unit an attempt belongs to. It is empty in a lot.
struct Trial {
    std::string order; ///< The order's id.
    int number = 0;    ///< 1 until the unit has its first verdict, and then one more for each.
};

/// A unit's place in a lot's sample, in its sort, or in an order.
struct Slot {
    int position = 0;
    bool sorting = false;
    auto operator<=>(const Slot&) const = default;
};

enum class Ending {
    stored,      ///< By the program that made the attempt.
    interrupted, ///< That program died, and a later one stored what it had noted.
    pending      ///< No end is on record yet.
};
template <>
struct Named<Ending> {
    static constexpr std::array names{"stored", "interrupted", "pending"};
};

/// One attempt at one unit.
struct UnitRecord {
    Stamp stamp;
    int position = 0;     ///< In the sample, from 1.
    bool sorting = false; ///< Part of a 100 % sort: `position` is in the lot, and it never counts.
    std::string serial;
    std::string started;
    Outcome outcome = Outcome::error;
    JigRun run;
    std::vector<StepResult> visual_steps;
    std::vector<Finding> findings;
    std::vector<Defect> defects; ///< Without a verdict: those that were seen before it ended.
    HandReadings readings;
    std::vector<Phrase> corrections; ///< Defects that the operator entered and then took back.
    std::string attempt;             ///< The id of the note that began it, if there is one.
    Ending ending = Ending::stored;
    int lot_unit = 0; ///< Its number in the lot, in packing order. 0 if that is not recorded.
    int round_ms = 0; ///< How long a person spent on the cosmetic round.
    int number = 0;   ///< Among its lot's attempts, from 1. It is counted, and not stored.
    Trial trial;
    bool no_round = false; ///< By QA's rule for production, it had no cosmetic round.

    [[nodiscard]] Slot slot() const { return {position, sorting}; }
    /// Whether it saw anything that the unit's next attempt must start from.
    [[nodiscard]] bool has_evidence() const;
    /// Whether the jig failed it as a poor contact would, and nothing else is wrong with it.
    [[nodiscard]] bool only_poor_contact() const;
    /// The jig's steps, then the operator's.
    [[nodiscard]] std::vector<StepResult> steps() const;
    /// The first reading of that name, or null.
    [[nodiscard]] const Measurement* measurement(std::string_view name) const;
    [[nodiscard]] bool has(DefectClass defect_class) const;
    /// The defects' reasons, or what went wrong with the attempt. Empty on a pass.
    [[nodiscard]] Phrase reason() const;
    /// The serial, or the position for a unit that has none.
    [[nodiscard]] Phrase label() const;
};

/// An attempt, with the id of its lot. That is empty for an order's.
struct UnitListing {
    std::string lot;
    UnitRecord unit;

    /// The id of its lot or its order.
    [[nodiscard]] const std::string& work() const { return lot.empty() ? unit.trial.order : lot; }
};

/// Whether one cause could be behind all these failures: a suspect that they share, or if the jig
/// passed them, a criterion.
bool fail_alike(const std::vector<UnitRecord>& units);

/// The verdict on a unit. Unless the jig reached a verdict and every area that was due was
/// confirmed, it is ERROR or ABORTED, with the defects seen so far. Throws MissingMeasure.
UnitRecord conclude_unit(const ModuleSpec& spec, const JigRun& run,
                         const VisualInspection& inspection);

} // namespace lcdqc
