#include "inspection/records/stores.hpp"

#include <algorithm>

namespace lcdqc {
namespace {

StoresOrder::Kind kind_of_order(const LotState& state) {
    using enum StoresOrder::Kind;
    const LotProgress progress = progress_of(state);
    const bool accepted = progress.status == LotStatus::accepted;
    if (!is_decided(progress.status)) {
        return hold;
    }
    const LotAction* disposal = state.disposal();
    if (!state.damage.empty() || disposal == nullptr || (!accepted && !state.disposition())) {
        const bool clear = state.damage.empty() && state.action(LotAction::Kind::raise) == nullptr;
        return !accepted ? awaits_disposition : clear ? stock : hold;
    }
    switch (disposal->disposition()) {
    case Disposition::return_to_supplier: return send_back;
    case Disposition::sort: return progress.sort_left ? sorting : sorted;
    case Disposition::rework: return rework;
    case Disposition::scrap: return scrap;
    case Disposition::concession: break;
    }
    return concession;
}

} // namespace

StoresOrder stores_order(const LotState& state) {
    using enum StoresOrder::Kind;
    const LotTotals& totals = state.ledger.totals();
    StoresOrder order{kind_of_order(state), 0, totals.defective_units + totals.sorted_defective};
    for (const auto& action : state.actions) {
        order.defective += action.units;
    }
    const auto lost = std::ranges::count(state.actions, LotAction::Kind::replace, &LotAction::kind);
    if (order.kind == sorted) {
        order.usable = totals.units + totals.sorted - order.defective;
    } else if (order.kind == stock || order.kind == concession) {
        order.usable =
            std::max(0, state.lot.plan.lot_size - order.defective - static_cast<int>(lost));
    }
    return order;
}

Words sound_serials(const LotFile& file) {
    std::set<int> left_out;
    for (const auto& attempt : file.attempts) {
        if (!attempt.defects.empty() && file.set_aside(attempt) == nullptr) {
            left_out.insert(attempt.lot_unit);
        }
    }
    for (const auto& action : file.actions) {
        left_out.insert(action.lost);
    }
    Words serials;
    for (int unit = 1; !file.lot.serial_of(unit).empty(); ++unit) {
        if (!left_out.contains(unit)) {
            serials.push_back(file.lot.serial_of(unit));
        }
    }
    return serials;
}

} // namespace lcdqc
