#pragma once

#include "inspection/production/order.hpp"
#include "inspection/records/attempt_notes.hpp"

namespace lcdqc {

/// What a repair found to be wrong.
enum class RepairCause {
    solder,
    component,
    board,
    connector,
    glass,
    backlight,
    frame,
    dirt,
    contact,
    no_fault_found,
    other
};
template <>
struct Named<RepairCause> {
    static constexpr std::array names{"solder",  "component",      "board", "connector",
                                      "glass",   "backlight",      "frame", "dirt",
                                      "contact", "no-fault-found", "other"};
};
Phrase title_of(RepairCause cause);

/// What was done with an order's unit away from the jig.
struct Repair {
    enum class Kind { repair, scrap };

    Stamp stamp;
    std::string order;
    int position = 0;
    std::string serial;
    Kind kind = Kind::repair;
    std::optional<RepairCause> cause; ///< A repair always has one.
    std::string note;
};
template <>
struct Named<Repair::Kind> {
    static constexpr std::array names{"repair", "scrap"};
};

/// Where an order's unit stands.
enum class UnitStage {
    unfinished, ///< It has no verdict yet.
    failed,
    repaired,
    passed,
    scrapped
};
template <>
struct Named<UnitStage> {
    static constexpr std::array names{"unfinished", "failed", "repaired", "passed", "scrapped"};
};
Phrase title_of(UnitStage stage);
// The stage to which each brings a unit. An attempt with no verdict leaves it where it was.
std::optional<UnitStage> stage_after(Outcome outcome);
UnitStage stage_after(Repair::Kind kind);

/// All that happened to one unit in its order.
struct UnitLife {
    std::string order;
    int position = 0;
    std::string serial;
    UnitStage stage = UnitStage::unfinished;
    int verdicts = 0;
    std::vector<UnitRecord> tests;
    std::vector<Repair> repairs;
    OpenAttempts open;

    // Each takes the unit's next record.
    void add(const AttemptNote& note);
    void add(const UnitRecord& test);
    void add(const Repair& repair);

    [[nodiscard]] int retests_left(const LineRules& rules) const;
    // Each says why that may not be done now, or nothing if it may.
    [[nodiscard]] Phrase test_refusal(const LineRules& rules) const;
    [[nodiscard]] Phrase repair_refusal(const LineRules& rules) const;
    [[nodiscard]] Phrase scrap_refusal() const;
};

/// An outgoing lot that a unit was gathered into.
struct Shipment {
    std::string lot;
    std::string status;
    int lot_unit = 0;   ///< Its number in that lot.
    bool holds = false; ///< It is in that lot now, unless it failed or was lost there.
};

/// A unit's life with what it takes to show it.
struct UnitStory {
    Order order;
    LineRules rules;
    UnitLife life;
    std::vector<Shipment> shipments;
    std::vector<UnitListing> samples; ///< Its attempts in those lots.
    /// Its stage is from the last of those lots, where it failed, was lost or was scrapped.
    bool fell_out = false;
    Phrase jig_doubt; ///< Why the socket of its last failure may have been at fault.

    /// In its order or in a lot. Null if it has never failed.
    [[nodiscard]] const UnitRecord* last_failure() const;
};

} // namespace lcdqc
