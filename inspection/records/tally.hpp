#pragma once

#include "inspection/records/class_tally.hpp"
#include "inspection/records/lot_state.hpp"

namespace lcdqc {

/// What a lot's units say of it. It follows from the lot's records alone.
struct Tally : SampleCount {
    LotStatus status = LotStatus::open;
    bool finished = false; ///< No more of the sample will be tested.
    int units_inspected = 0;
    Phrase reason;
    bool held_as_duplicate = false; ///< Only because its delivery has another lot.
};

Tally tally_of(const LotState& state);
/// The first stage, and each further one that has been begun.
SamplePull pulled_so_far(const LotState& state);

/// For a lot whose records have all been read. Stations can work on one lot unaware of each other.
/// No rejection is undone by that, and no release covers defectives that it did not know of.
void resolve_forks(LotState& state);
/// Whether the lot was signed off or cancelled as something that it has turned out not to be.
bool must_reopen(const LotState& state);

/// The unit to test next.
struct UnitTask {
    int position = 0;
    bool sorting = false;
    int lot_unit = 0; ///< Its place in the lot, in packing order.
    int done = 0;
    int total = 0;       ///< As far as the stages that are due.
    bool retest = false; ///< It failed, and has been reseated.
    /// These three are for an order's unit.
    Trial trial;
    std::string serial;
    int round_only_every = 0; ///< As in `VisualInspection`.
    bool opens_pull = false;  ///< It is the first of a further stage, which is still to be pulled.

    [[nodiscard]] Slot slot() const { return {position, sorting}; }
};

/// Of the sample, or once QA has ordered a sort, of the rest of the lot. It passes over `taken`.
std::optional<UnitTask> next_unit(const LotState& state, const std::set<Slot>& taken = {});

LotProgress progress_of(const LotState& state);

/// Why an attempt may not be reseated and repeated, or nothing if it may.
std::optional<Phrase> reseat_refusal(const LotState& state, const UnitRecord& attempt);

} // namespace lcdqc
