#pragma once

#include "db/orders.hpp"
#include "station/ui/shell/station.hpp"
#include "station/ui/widgets/table_view.hpp"

namespace lcdqc::ui {

/// The production orders, newest first. A scan opens an order or a unit.
class OrdersScreen final : public Screen {
public:
    OrdersScreen(Station& at, bool from_plant);

    void entered() override;
    bool scanned(const std::string& text) override;

private:
    bool from_plant_;
    RowsModel<OrderListing>* rows_;
    TableView* table_;
};

} // namespace lcdqc::ui
