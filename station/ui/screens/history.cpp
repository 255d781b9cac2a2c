#include "db/lots.hpp"
#include "reports/content/wording.hpp"
#include "station/ui/screens/lot_view.hpp"
#include "station/ui/screens/screens.hpp"

#include <QBoxLayout>

namespace lcdqc::ui {
namespace {

std::vector<MenuEntry> search(Station& station, const RecordSource& source, const std::string& text,
                              bool from_plant) {
    std::vector<MenuEntry> found;
    for (const auto& each : text.empty() ? std::vector<UnitListing>{} : find_serial(source, text)) {
        found.push_back({say("Serial {}: {}", each.unit.serial, title_of(each.unit.outcome)),
                         say("Lot {} · {}", each.lot, signature(each.unit.stamp)),
                         [&station, from_plant, lot = each.lot, id = each.unit.stamp.id] {
                             open_lot_view(station, lot, from_plant, id);
                         }});
    }
    for (const auto& lot : list_lots(source, {.text = text})) {
        found.push_back(lot_entry(
            lot, [&station, from_plant, id = lot.id] { show_lot(station, id, from_plant); }));
    }
    return found;
}

} // namespace

void show_held_lots(Station& station) {
    station.shell.push(
        records_menu_screen(station, "held", say("Held lots"), [&station](Session& session) {
            std::vector<MenuEntry> entries;
            for (const auto& lot :
                 list_lots(session.db, {.status = LotStatus::held, .most = 1000})) {
                entries.push_back(
                    lot_entry(lot, [&station, id = lot.id] { show_lot(station, id); }));
            }
            return entries;
        }));
}

void show_history(Station& station) {
    const bool from_plant = station.reads_plant;
    auto* screen =
        new Screen("history", from_plant ? say("History of the whole plant") : say("History"));
    QBoxLayout* card = add_card(screen->body, 1);
    auto* form = new Form(
        {{"search",
          say("Scan or type a serial, or part of a lot, supplier, module or purchase order")}});
    card->addWidget(form);
    const Menu menu(screen, card, say("Choose"));
    const auto results = std::make_shared<std::vector<MenuEntry>>();
    const auto searched = std::make_shared<std::string>();
    const auto look_for = [&station, form, menu, results, searched,
                           from_plant](const std::string& text) {
        station.in_background(say("History"),
                              [=, &station](const RecordSource& source, const Progress&) {
                                  return [=, found = search(station, source, text, from_plant)] {
                                      *searched = text;
                                      *results = found;
                                      form->set_text("search", text);
                                      menu.fill(found, say("Nothing found."));
                                      found.empty() ? form->focus_first() : menu.focus();
                                  };
                              });
    };
    station.shell.add_back(screen);
    screen->on_scan = look_for;
    screen->on_front = [menu] { menu.focus(); };
    screen->set_action(Qt::Key_F2, say("Search"), [form] { form->focus_first(); });
    screen->set_action(Qt::Key_Return, say("Search or open"), [=] {
        form->text("search") != *searched || results->empty()
            ? look_for(form->text("search"))
            : std::function(results->at(menu.current()).choose)();
    });
    station.shell.push(screen);
    look_for("");
}

} // namespace lcdqc::ui
