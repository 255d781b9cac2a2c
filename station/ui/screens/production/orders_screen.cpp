#include "station/ui/screens/production/orders_screen.hpp"

#include "db/line_events.hpp"
#include "inspection/receiving/label.hpp"
#include "inspection/text/dates.hpp"
#include "inspection/text/local_time.hpp"
#include "reports/content/line_report.hpp"
#include "station/ui/screens/common/fields.hpp"
#include "station/ui/screens/common/form_screen.hpp"
#include "station/ui/screens/production/order_screen.hpp"
#include "station/ui/screens/production/unit_screen.hpp"
#include "station/workflow/production.hpp"

namespace lcdqc::ui {

namespace {

class NewOrderScreen final : public FormScreen {
public:
    explicit NewOrderScreen(Station& at)
        : FormScreen(at, "new-order", say("Open an order"), {},
                     {module_field(at, say("Module")),
                      required_field("order", say("The order's number"), 60),
                      {"quantity",
                       say("Good units wanted (optional)"),
                       Field::Kind::number,
                       "",
                       {},
                       checked_by(parse_order_units, true)},
                      {"scanned", say("Its units have serials of their own"), Field::Kind::tick}},
                     say("Open the order")) {}

private:
    void submit() override {
        const std::string quantity = form->text("quantity");
        fetch([request =
                   OrderRequest{chosen_module(station, form->text("module")), form->text("order"),
                                quantity.empty() ? 0 : parse_order_units(quantity),
                                form->ticked("scanned")}](
                  Session& session) { return open_order(session, request); },
              [this](const std::string& id) {
                  station.shell.dismiss(this, new OrderScreen(station, id, false));
              });
    }
};

class ShiftScreen final : public FormScreen {
public:
    ShiftScreen(Station& at, bool from_plant)
        : FormScreen(at, "shift", say("Shift report"),
                     say("Times are written like {}.", local_time(utc_now())),
                     {{"from",
                       say("From (empty for 8 hours before the end)"),
                       Field::Kind::text,
                       "",
                       {},
                       checked_by(parse_time, true)},
                      {"to",
                       say("To (empty for now)"),
                       Field::Kind::text,
                       "",
                       {},
                       checked_by(parse_time, true)}},
                     say("Show")),
          from_plant_(from_plant) {}

private:
    void submit() override {
        const auto time_in = [&](const char* name) {
            return form->text(name).empty() ? "" : parse_time(form->text(name));
        };
        read(
            from_plant_,
            [from = time_in("from"), to = time_in("to")](const RecordSource& source, const Pulse&) {
                return shift_report(load_shift(source, from, to));
            },
            [this](const Document& report) {
                open<DocumentScreen>("shift-report", title(), report, "shift-" + local_day_in());
            });
    }

    bool from_plant_;
};

} // namespace

OrdersScreen::OrdersScreen(Station& at, bool from_plant)
    : Screen(at, "orders", say("Production orders")), from_plant_(from_plant),
      rows_(new RowsModel<OrderListing>(
          {{say("Order"), 28,
            [](const OrderListing& each) {
                return TableCell{each.number, each.id};
            }},
           {say("Module"), 28,
            [](const OrderListing& each) {
                return TableCell{each.module, local_date(each.opened_at)};
            }},
           {say("Good units"), 16,
            [](const OrderListing& each) {
                return TableCell{good_words({.quantity = each.quantity}, each.good)};
            }},
           {say("First-pass yield"), 16,
            [](const OrderListing& each) { return TableCell{yield_text(each.first.yield())}; }},
           {say("Status"), 12,
            [](const OrderListing& each) {
                return TableCell{each.closed ? say("Closed") : say("Open")};
            }}})),
      table_(new TableView("orders", rows_, say("No orders."))) {
    add_card(body, 1)->addWidget(table_);
    setFocusProxy(table_);
    table_->on_open = [this](int row) { open<OrderScreen>(rows_->at(row).id, from_plant_); };
    if (!from_plant && !station.setup.desk) {
        set_action(Qt::Key_F2, say("Open an order"), [this] { open<NewOrderScreen>(); });
    }
    set_action(Qt::Key_F3, say("Shift report"), [this] { open<ShiftScreen>(from_plant_); });
    set_action(Qt::Key_Return, say("Show"), [this] { table_->open_current(); });
}

void OrdersScreen::entered() {
    read(
        from_plant_,
        [](const RecordSource& source, const Pulse&) { return list_orders(source, 100); },
        [this](const std::vector<OrderListing>& orders) { rows_->set(orders); });
}

bool OrdersScreen::scanned(const std::string& text) {
    read(
        from_plant_,
        [text](const RecordSource& source, const Pulse&) {
            const std::string order = find_order_id(source, scanned_text(text));
            return order.empty() ? find_life(source, text) : UnitLife{order};
        },
        [this](const UnitLife& found) {
            found.serial.empty() ? open<OrderScreen>(found.order, from_plant_)
                                 : open<UnitScreen>(found.order, found.serial, from_plant_);
        });
    return true;
}

} // namespace lcdqc::ui
