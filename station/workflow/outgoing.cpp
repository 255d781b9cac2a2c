#include "station/workflow/outgoing.hpp"

#include "db/line_events.hpp"
#include "db/lots.hpp"
#include "db/orders.hpp"
#include "inspection/records/stores.hpp"
#include "inspection/text/errors.hpp"
#include "station/workflow/deliveries.hpp"
#include "station/workflow/production.hpp"
#include "station/workflow/receiving.hpp"

#include <algorithm>

namespace lcdqc {
namespace {

LotRequest request_for(const Order& order, const std::string& lot_number, const Words& serials) {
    // With the order's id, two stations' lots of one order number are two deliveries.
    return {.spec = order.spec,
            .receipt = Receipt{.supplier = std::string(own_production),
                               .lot_number = lot_number,
                               .purchase_order = order.id,
                               .order = order.id},
            .size = static_cast<int>(serials.size()),
            .serials = std::make_shared<Words>(serials)};
}

} // namespace

std::string gather_lot(Session& session, const std::string& order, std::optional<int> most) {
    const OrderFile file = load_order_file(session.db, order);
    require_own(session.db, file.order);
    Words serials = serials_to_gather(session.db, order);
    if (std::ssize(serials) < most.value_or(2)) {
        throw InputError(
            say("The order {} has {} passed {unit|units} in no lot, and this needs {}.",
                file.order.number, serials.size(), most.value_or(2)));
    }
    serials.resize(most.value_or(serials.size()));
    // The list is from the typed tables, and a lot must rest on the records themselves. Reading
    // those takes long, so it is done while the sockets can still store.
    for (const auto& serial : serials) {
        if (find_life(session.db, serial, order).stage != UnitStage::passed) {
            throw StorageError(
                say("The records do not show that {} passed. Run lcdqc db verify.", serial));
        }
    }
    Database::Transaction transaction(session.db);
    const Words now = serials_to_gather(session.db, order);
    if (now.size() < serials.size() || !std::equal(serials.begin(), serials.end(), now.begin())) {
        throw InputError(say("The order {} has changed meanwhile. Try again.", file.order.number));
    }
    std::string id = open_lot(
        session, transaction,
        request_for(file.order, file.order.number + "/" + std::to_string(file.lots.size() + 1),
                    serials));
    transaction.commit();
    return id;
}

std::string resubmit_outgoing_lot(Session& session, const std::string& lot) {
    const LotFile rejected = load_lot_defects(session.db, lot);
    const Receipt& receipt = rejected.lot.receipt;
    if (receipt.order.empty()) {
        throw InputError(say("Lot {} is a delivery, and not an outgoing lot.", rejected.lot.id));
    }
    const Order order = load_order(session.db, receipt.order);
    require_own(session.db, order);
    // A sort clears its good units for use, and they must not be cleared twice.
    if (rejected.disposition() == Disposition::sort) {
        throw InputError(say("Lot {} cannot come back, because its disposition is \"{}\".",
                             rejected.lot.id, title_of(Disposition::sort)));
    }
    if (tally_of(rejected).status != LotStatus::rejected) {
        throw InputError(say("Lot {} is not rejected.", rejected.lot.id));
    }
    for (const auto& later :
         lots_numbered(session.db, SupplierNames(session.db), receipt, order.spec->model)) {
        if (later.receipt.resubmits == rejected.lot.id && later.status != LotStatus::cancelled) {
            throw InputError(
                say("Lot {} has come back already, as {}.", rejected.lot.id, later.id));
        }
    }
    LotRequest request = request_for(order, receipt.lot_number, sound_serials(rejected));
    request.resubmission = true;
    return open_lot(session, request);
}

} // namespace lcdqc
