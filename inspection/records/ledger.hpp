#pragma once

#include "inspection/records/lot.hpp"
#include "inspection/records/position_set.hpp"

namespace lcdqc {

/// The attempt that speaks for a unit, in brief: its verdict, or the defects that it saw.
struct CountedAttempt {
    std::string id;
    std::set<DefectClass> classes; ///< Of its defects.
    std::set<std::string> criteria;
    std::set<std::string> codes;
    std::optional<double> backlight; ///< The reading that the backlight is judged on.
    int lot_unit = 0;                ///< As in its record.
};

/// Where a unit stands whose story is more than one clean pass.
struct SlotState {
    std::optional<CountedAttempt> counted;
    std::string evidence;    ///< The id of the attempt that the next one starts from, or "".
    bool reseated = false;   ///< It has had its one reseat.
    bool retest_due = false; ///< `counted` was reseated, and stands until a retest says otherwise.
    bool suspended = false;  ///< That retest followed at once, and is going on.
};

/// Defective units that every class counts alike.
struct DefectiveGroup {
    /// The nearest end of any class's stage at or after their positions, or INT_MAX.
    int stage_end = 0;
    std::set<std::size_t> classes; ///< Those of their defects, by their places in the plan.
    bool operator<(const DefectiveGroup& other) const {
        return std::tie(stage_end, classes) < std::tie(other.stage_end, other.classes);
    }
};

/// The sums over the units that count.
struct LotTotals {
    int units = 0;
    int defective_units = 0;
    int critical_units = 0;
    std::map<DefectiveGroup, std::set<int>> defectives; ///< Their positions.
    std::set<int> unfinished; ///< Positions that count as defective, and are still to test.
    std::map<std::string, int> criteria; ///< Units by criterion,
    std::map<std::string, int> codes;    ///< and by defect code.
    int readings = 0;
    double reading_sum = 0;
    double reading_squares = 0;
    int first_attempts = 0;
    int first_passes = 0;
    int sorted = 0;
    int sorted_defective = 0;
};

/// Which attempt counts for each unit of a lot. It takes the records one at a time, and keeps
/// nothing of a clean pass, so that neither its time nor its memory grows with the lot.
class Ledger {
public:
    void add(const Lot& lot, const UnitRecord& unit);
    void reseat(const Lot& lot, const UnitRecord& unit);
    void strike_out(const Lot& lot, const UnitRecord& unit);
    void suspend(const Lot& lot, Slot slot, bool suspended);
    void lose(int lot_unit) { seen_.insert(lot_unit); }
    /// Counts everything again around `change`, which may alter the lot's plan.
    void recount(const Lot& lot, const std::function<void()>& change);

    [[nodiscard]] const LotTotals& totals() const { return totals_; }
    /// Whether a position of the sample has a verdict, or evidence against its unit.
    [[nodiscard]] bool has_result(int position) const;
    [[nodiscard]] SlotState state_of(Slot slot) const;
    /// Whether this attempt is the one that counts for its unit now.
    [[nodiscard]] bool counts(const UnitRecord& unit) const;
    /// The positions that need no more testing. A sort's take in the units that the sample judged.
    [[nodiscard]] const PositionSet& settled(bool sorting) const {
        return sorting ? seen_ : settled_;
    }
    /// PASS, FAIL, or NOT_TESTED if nothing counts there.
    [[nodiscard]] Outcome outcome_at(Slot slot) const;

    /// Count as release 1.0 did: only verdicts, and none that was reseated.
    bool verdicts_only = false;

private:
    [[nodiscard]] bool is_counted(Slot slot, const SlotState& state) const;
    /// Takes the unit out of the totals, lets `change` alter its state, and puts it back.
    void update(const Lot& lot, Slot slot, const std::function<void(SlotState&)>& change);
    void count(const Lot& lot, Slot slot, const SlotState& state, int sign);
    void count_classes(const SamplingPlan& plan, int position, const std::set<DefectClass>& classes,
                       int sign);
    void settle(Slot slot, bool settled);

    std::map<Slot, SlotState> slots_;
    PositionSet settled_;
    PositionSet seen_; ///< By number in the lot.
    PositionSet attempted_;
    LotTotals totals_;
};

} // namespace lcdqc
