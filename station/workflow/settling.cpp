#include "station/workflow/settling.hpp"

#include "db/lot_news.hpp"
#include "db/lots.hpp"
#include "db/plant/fetching.hpp"
#include "db/suppliers.hpp"
#include "inspection/text/errors.hpp"
#include "station/workflow/deliveries.hpp"
#include "station/workflow/lot_change.hpp"

#include <algorithm>

namespace lcdqc {
namespace {

/// A lot notes of another only what bears on its own hold. `held` stands for a defect that was
/// found in its stock.
LotStatus as_noted(const EarlierLot& lot) {
    return lot.status == LotStatus::rejected || lot.status == LotStatus::cancelled ? lot.status
           : lot.has_later_defect                                                  ? LotStatus::held
                                  : LotStatus::open;
}

/// Returns the other lots of its delivery.
Words settle(Database& station, const std::string& id, const Words& alike) {
    LotState state = load_lot_state(station, id);
    LotChange change(station, state);
    if (!state.damage.empty()) {
        return {};
    }
    const EarlierLot lot = earlier_lot(station, id);
    Words twins;
    for (const auto& other_id : alike) {
        const EarlierLot other = earlier_lot(station, other_id);
        const auto noted = state.twins.find(other_id);
        if (noted == state.twins.end() && !are_one_delivery(lot, other)) {
            continue;
        }
        twins.push_back(other_id);
        if (noted == state.twins.end() || noted->second != as_noted(other)) {
            change.add(LotAction{
                .kind = LotAction::Kind::duplicate, .target = other_id, .status = as_noted(other)});
        }
    }
    if (must_reopen(state)) {
        change.add(LotAction::Kind::reopen, "", "");
    }
    change.commit();
    return twins;
}

/// Nothing is decided on a lot that cannot be read. Whoever opens it is told why.
Words settle_if_readable(Database& station, const std::string& id, const Words& alike) {
    try {
        return settle(station, id, alike);
    } catch (const StorageError&) {
        if (station.first({.kinds = {RecordKind::lot}, .lot = id}).value().is_intact() &&
            station.open_breaks().empty() && station.sync_state("damage").empty()) {
            throw;
        }
        return {};
    }
}

} // namespace

void settle_lots(Database& station, const Plant& plant) {
    const auto lots = unsettled_lots(station);
    if (lots.empty()) {
        return;
    }
    LotNumbers numbers(station);
    for (const auto& lot : lots) {
        const Words alike = numbers.alike(lot.id);
        if (!has_lot(station, lot.id) || (!lot.changed && alike.empty())) {
            continue;
        }
        // The other lot's station may never sync again, so this one holds both.
        for (const auto& twin : settle_if_readable(station, lot.id, alike)) {
            if (!holds_whole_lot(station, twin)) {
                fetch_lot(station, plant, twin);
            }
            settle_if_readable(station, twin, numbers.alike(twin));
        }
    }
    note_settled(station, lots);
}

} // namespace lcdqc
