#include "station/ui/screens/production/order_screen.hpp"

#include "db/line_events.hpp"
#include "reports/content/line_report.hpp"
#include "station/ui/line/line_work.hpp"
#include "station/ui/screens/production/labels_screen.hpp"
#include "station/ui/screens/production/order_actions_screen.hpp"
#include "station/ui/screens/production/unit_screen.hpp"
#include "station/ui/screens/production/units_screen.hpp"
#include "station/workflow/order_run.hpp"

namespace lcdqc::ui {

OrderScreen::OrderScreen(Station& at, std::string id, bool from_plant)
    : DocumentScreen(at, "order", say("Production order"), {}, id), id_(std::move(id)),
      from_plant_(from_plant) {
    set_action(Qt::Key_F4, say("Repairs"), [this] { open<UnitsScreen>(id_, from_plant_); });
}

void OrderScreen::entered() {
    read(
        from_plant_,
        [id = id_](const RecordSource& source, const Pulse&) {
            return load_order_file(source, id);
        },
        [this](const OrderFile& file) { show_order(file); });
}

void OrderScreen::show_order(const OrderFile& file) {
    show_document(order_report(file));
    remove_action(Qt::Key_F5);
    remove_action(Qt::Key_Return);
    if (from_plant_) {
        return;
    }
    set_action(Qt::Key_F6, say("More"), [this, file] { open<OrderActionsScreen>(file); });
    if ((!file.order.closed || file.tally.figures.to_retest > 0) && !station.setup.desk) {
        set_action(Qt::Key_F5, say("Labels"),
                   [this, order = file.order] { open<IssueLabelsScreen>(order); });
        set_action(Qt::Key_Return, say("Start testing"),
                   [this, order = file.order] { test_units(order); });
    }
}

void OrderScreen::test_units(const Order& order) {
    work_on_line(station, {say("Order {}: {}", order.number, order.spec->model), order.spec,
                           order.id, order.scanned_only || !order.labels.empty(),
                           [id = order.id, crew = std::make_shared<Crew>()](Session& session,
                                                                            const Post& post) {
                               return run_order(session, id, post.stand, post.person,
                                                {.stop = post.stop, .crew = crew});
                           }});
}

bool OrderScreen::scanned(const std::string& text) {
    open<UnitScreen>(id_, text, from_plant_);
    return true;
}

void OrderScreen::save_as(const std::string& path) {
    read(
        from_plant_,
        [id = id_, path, options = station.print_options()](const RecordSource& source,
                                                            const Pulse&) {
            write_order(source, load_order_file(source, id), path, options);
            return path;
        },
        [this](const std::string& written) { say_saved(written); });
}

} // namespace lcdqc::ui
