#pragma once

#include "inspection/records/lot.hpp"

namespace lcdqc {

enum class LotStatus { open, accepted, rejected, cancelled };
template <>
struct Named<LotStatus> {
    static constexpr std::array names{"open", "accepted", "rejected", "cancelled"};
};
Phrase title_of(LotStatus status);

enum class ClassVerdict {
    open,
    accepted,
    between, ///< Accepted on reduced inspection with more than Ac, which ends reduced inspection.
    rejected
};
template <>
struct Named<ClassVerdict> {
    static constexpr std::array names{"open", "accepted", "between", "rejected"};
};

struct ClassTally {
    ClassPlan plan;
    int inspected = 0;
    int defectives = 0;

    [[nodiscard]] ClassVerdict verdict() const;
};

/// Where a lot stands. It follows from the lot's file alone.
struct Tally {
    LotStatus status = LotStatus::open;
    bool finished = false; ///< No more of the sample will be tested.
    int units_inspected = 0;
    std::vector<ClassTally> classes;
    /// Positions with a defect of a class whose own sample ends before them. QA should see these.
    std::vector<int> flagged;

    [[nodiscard]] Phrase reason() const;
};

Tally tally_of(const LotFile& file);

/// The class that a unit counts against: the most severe in which it has a defect and is in the
/// sample.
std::optional<DefectClass> counted_class(const UnitRecord& unit, const SamplingPlan& plan);

/// The unit to test next.
struct UnitTask {
    int position = 0;
    bool sorting = false;
    int lot_unit = 0; ///< Its place in the lot, in packing order.
    int done = 0;
    int total = 0;
    /// An earlier attempt that failed in the jig and was then abandoned. The failure stands: only
    /// the visual inspection is left to do.
    std::optional<UnitRecord> unfinished_failure;
    /// Entered in an attempt that reached no verdict. The next attempt starts with them.
    std::vector<Finding> earlier_findings;
};

/// Of the sample, or once QA has ordered a sort, of the rest of the lot.
std::optional<UnitTask> next_unit(const LotFile& file);

/// Why an attempt may not be reseated and repeated, or nothing if it may.
std::optional<Phrase> reseat_refusal(const LotFile& file, const UnitRecord& attempt);

} // namespace lcdqc
