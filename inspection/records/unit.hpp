#pragma once

#include "inspection/records/jig_run.hpp"
#include "inspection/records/stamp.hpp"
#include "inspection/spec/module_spec.hpp"

namespace lcdqc {

/// Figures typed from hand instruments, by measurement name, in millionths.
struct HandReadings {
    std::map<std::string, std::int64_t> values;
    bool bare_backlight = false; ///< The light was measured with the panel off.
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
    std::vector<Defect> defects;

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

/// An attempt, with the id of its lot.
struct UnitListing {
    std::string lot;
    UnitRecord unit;
};

/// The verdict on a unit. Unless the jig reached a verdict and every area was confirmed, it is
/// ERROR or ABORTED. Throws MissingMeasure.
UnitRecord conclude_unit(const ModuleSpec& spec, const JigRun& run,
                         const std::optional<VisualInspection>& inspection);

} // namespace lcdqc
