#pragma once

#include "inspection/records/lot_state.hpp"

// Changes to a lot's sample. Each keeps every unit that has anything on record.

namespace lcdqc {

/// The sample with the next unit of the seeded draw at `position`. If the lot has no unit left,
/// the sample is one smaller instead. Throws InputError if it cannot be.
Revision with_unit_replaced(const LotState& state, int position);

/// The sample for a plan of another lot size or severity. Units that were drawn stay where that
/// leaves the sample random.
Revision with_plan(const LotState& state, const SamplingPlan& plan);

/// Whether a change of plan makes acceptance easier: fewer units to accept on, or with a defective
/// on record more defectives allowed.
bool eases(const LotState& state, const SamplingPlan& plan);

} // namespace lcdqc
