#include "inspection/records/revision.hpp"

#include "inspection/text/errors.hpp"

#include <algorithm>
#include <climits>

namespace lcdqc {
namespace {

bool has_record(const LotState& state, int position) {
    return state.ledger.has_result(position) || state.open.at({position});
}

/// The lot's units in the order of its seeded draw, far enough to fill `places` whatever is in
/// use, and without those that were lost.
std::vector<int> drawn_order(const LotState& state, int size, int places) {
    const auto reach = places + std::ssize(state.lot.draw) + std::ssize(state.actions);
    auto order = draw_sample(LotSize(size), static_cast<int>(std::min<std::int64_t>(size, reach)),
                             state.lot.seed);
    for (const auto& action : state.actions) {
        std::erase(order, action.lost);
    }
    return order;
}

void cap_sample(SamplingPlan& plan, int most) {
    for (auto& each : plan.classes) {
        for (auto& stage : each.stages) {
            stage.n = std::min(stage.n, most);
        }
        each.inspect_all = each.stages[0].n == plan.lot_size;
    }
}

/// Whether it accepts on fewer units, or accepts more. Only the counts up to `most` are compared.
bool is_easier(const Stages& now, const Stages& before, int most) {
    if (now.size() == before.size() && now.back().n < before.back().n) {
        return true;
    }
    for (int defectives = 0; defectives <= most; ++defectives) {
        const auto units = units_to_accept(now, defectives);
        if (units && *units < units_to_accept(before, defectives).value_or(INT_MAX)) {
            return true;
        }
    }
    return false;
}

} // namespace

Revision with_unit_replaced(const LotState& state, int position) {
    const Lot& lot = state.lot;
    Revision revision{lot.plan, lot.draw};
    const std::set<int> in_use(lot.draw.begin(), lot.draw.end());
    for (const int unit :
         lot.draw.empty() ? std::vector<int>{} : drawn_order(state, lot.plan.lot_size, 1)) {
        if (!in_use.contains(unit)) {
            revision.draw.at(position - 1) = unit;
            return revision;
        }
    }
    const int last =
        lot.draw.empty() ? lot.plan.largest_sample() : static_cast<int>(lot.draw.size());
    if (last == 1 || (position != last && has_record(state, last))) {
        throw InputError(say("No unit is left to take the place of unit {}.", position));
    }
    if (!lot.draw.empty()) {
        revision.draw.at(position - 1) = lot.draw.back();
        revision.draw.pop_back();
    }
    cap_sample(revision.plan, last - 1);
    return revision;
}

Revision with_plan(const LotState& state, const SamplingPlan& plan) {
    const Lot& lot = state.lot;
    Revision revision{plan};
    cap_sample(revision.plan, plan.lot_size);
    const Phrase too_few =
        say("A lot of {} has too few units for those that are on record.", plan.lot_size);
    for (int position = std::max(lot.plan.largest_sample(), static_cast<int>(lot.draw.size()));
         position > plan.lot_size; --position) {
        if (has_record(state, position)) {
            throw InputError(too_few);
        }
    }
    if (lot.draw.empty()) {
        return revision;
    }
    int places = revision.plan.largest_sample();
    for (int position = places; position <= std::ssize(lot.draw); ++position) {
        places = has_record(state, position) ? position : places;
    }
    const auto order = drawn_order(state, plan.lot_size, places);
    std::vector<int>& draw = revision.draw;
    draw.resize(places);
    for (int at = 0; at < std::min<std::int64_t>(places, std::ssize(lot.draw)); ++at) {
        // In a lot that has grown, a place goes to one of the added units as often as chance says.
        const bool to_added_unit = at < std::ssize(order) && order[at] > lot.plan.lot_size;
        if (has_record(state, at + 1) || (!to_added_unit && lot.draw[at] <= plan.lot_size)) {
            draw[at] = lot.draw[at];
        } else if (to_added_unit) {
            draw[at] = order[at];
        }
    }
    std::set<int> in_use(draw.begin(), draw.end());
    auto next = order.begin();
    for (int at = 0; at < places; ++at) {
        for (; draw[at] == 0 && next != order.end(); ++next) {
            draw[at] = in_use.insert(*next).second ? *next : 0;
        }
    }
    const auto unfilled = std::ranges::find(draw, 0);
    if (std::any_of(unfilled, draw.end(), [](int unit) { return unit != 0; }) ||
        unfilled == draw.begin()) {
        throw InputError(too_few);
    }
    draw.erase(unfilled, draw.end());
    cap_sample(revision.plan, static_cast<int>(draw.size()));
    return revision;
}

bool eases(const LotState& state, const SamplingPlan& plan) {
    const bool any_defective = state.ledger.totals().defective_units > 0;
    return !std::ranges::equal(
        plan.classes, state.lot.plan.classes, [&](const ClassPlan& now, const ClassPlan& before) {
            return !is_easier(now.stages, before.stages, any_defective ? now.stages.back().re : 0);
        });
}

} // namespace lcdqc
