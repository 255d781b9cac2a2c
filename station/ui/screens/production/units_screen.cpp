#include "station/ui/screens/production/units_screen.hpp"

#include "db/line_events.hpp"
#include "reports/content/unit_papers.hpp"
#include "station/ui/screens/production/unit_screen.hpp"
#include "station/workflow/production.hpp"

namespace lcdqc::ui {

UnitsScreen::UnitsScreen(Station& at, std::string order, bool from_plant)
    : Screen(at, "repairs", say("Repairs")), order_(std::move(order)), from_plant_(from_plant),
      rows_(new RowsModel<WaitingUnit>(
          {{say("Serial"), 60, [](const WaitingUnit& each) { return TableCell{each.serial}; }},
           {say("Status"), 40, [](const WaitingUnit& each) {
                return TableCell{.chip = Status{title_of(each.stage), tone_of(each.stage),
                                                each.stage == UnitStage::failed ? "✗" : "!"}};
            }}})) {
    auto* table = new TableView("units", rows_,
                                say("No unit waits for a repair. Scan any unit to see its life."));
    add_card(body, 1)->addWidget(table);
    setFocusProxy(table);
    table->on_open = [this](int row) { scanned(rows_->at(row).serial); };
    set_action(Qt::Key_Return, say("Show"), [table] { table->open_current(); });
}

void UnitsScreen::entered() {
    read(
        from_plant_,
        [order = order_](const RecordSource& source, const Pulse&) {
            const auto waiting = load_order_file(source, order).tally.waiting;
            std::vector<WaitingUnit> units(waiting.size());
            std::ranges::transform(waiting, units.rbegin(),
                                   [](const auto& each) { return each.second; });
            return units;
        },
        [this](const std::vector<WaitingUnit>& units) { rows_->set(units); });
}

bool UnitsScreen::scanned(const std::string& text) {
    read(
        from_plant_,
        [order = order_, text](const RecordSource& source, const Pulse&) {
            return find_life(source, text, order).serial;
        },
        [this](const std::string& serial) { open<UnitScreen>(order_, serial, from_plant_); });
    return true;
}

} // namespace lcdqc::ui
