#include "reports/export/exporter.hpp"

namespace lcdqc {

ExportOrigin origin_of(const LotFile& file) {
    const Lot& lot = file.lot;
    return {lot.id,
            lot.spec ? lot.spec->model : "",
            lot.receipt.supplier,
            lot.receipt.lot_number,
            lot.receipt.order,
            file.simulated,
            file.offline_since};
}

ExportOrigin origin_of(const OrderPart& part) {
    const Order& order = part.file.order;
    return {"",
            order.spec ? order.spec->model : "",
            std::string(own_production),
            order.number,
            order.id,
            part.file.simulated,
            part.offline_since};
}

} // namespace lcdqc
