#include "station/ui/screens/qa/records_screen.hpp"

#include "db/plant/sync.hpp"
#include "station/ui/screens/common/document_screen.hpp"
#include "station/ui/screens/common/file_screen.hpp"
#include "station/ui/screens/lots/history_screen.hpp"
#include "station/ui/screens/production/orders_screen.hpp"
#include "station/ui/screens/qa/export_screen.hpp"
#include "station/ui/screens/qa/nonconformances_screen.hpp"
#include "station/workflow/jig_check.hpp"
#include "station/workflow/safekeeping.hpp"

namespace lcdqc::ui {

RecordsScreen::RecordsScreen(Station& at) : ChoiceScreen(at, "records", say("Records")) {
    set_action(Qt::Key_F2, say("Production orders"),
               [this] { open<OrdersScreen>(station.reads_plant); });
}

void RecordsScreen::entered() {
    std::vector<Choice> choices{
        {say("History"), say("Every lot, with its reports."),
         [this] { open<HistoryScreen>(station.reads_plant); }},
        {say("Export"), say("Lots and units, for a spreadsheet or another program."),
         [this] { open<ExportScreen>(); }},
        {say("Units tested since the jig's last good check"),
         say("They are in doubt if the jig turns out to be faulty."),
         [this] { show_units_since_check(); }},
        {say("Verify the records"), say("Finds any record that was altered or removed."),
         [this] { verify(); }},
        {say("Back up the records"), say("Writes a checked copy of this station's database."),
         [this] {
             open<FileScreen>(
                 FileRequest{say("Back up the records"),
                             {".sqlite"},
                             "lcdqc-" + keyword(utc_text(system_time()).substr(0, 19))},
                 std::bind_front(&RecordsScreen::back_up_to, this));
         }},
        {say("Nonconformances"), say("Suppliers' replies, overdue ones first."),
         [this] { open<NonconformancesScreen>(); }}};
    if (!station.setup.plant.empty()) {
        choices.push_back(
            {station.reads_plant ? say("Reading: the plant") : say("Reading: this station"),
             say("Changes between the two, for the whole QA desk."), [this] {
                 station.reads_plant = !station.reads_plant;
                 leave();
             }});
    }
    list->set(choices);
}

void RecordsScreen::verify() {
    read(
        station.reads_plant,
        [](const RecordSource& source, const Pulse& pulse) {
            const auto* plant = dynamic_cast<const Plant*>(&source);
            return audit_sheet(plant != nullptr
                                   ? audit(*plant, pulse)
                                   : audit(dynamic_cast<const Database&>(source), pulse));
        },
        [this](const Document& sheet) {
            open<DocumentScreen>("audit", say("Verify the records"), sheet, "audit");
        });
}

void RecordsScreen::back_up_to(const std::string& path) {
    fetch([path](Session& session) { return back_up(session.db, path).faults; },
          [this, path](const std::vector<Phrase>& faults) {
              notify(joined({say("Wrote {}.", path), joined(faults)}, " "),
                     faults.empty() ? Tone::good : Tone::bad);
          });
}

void RecordsScreen::show_units_since_check() {
    fetch(
        [jigs = station.sockets().names()](Session& session) {
            Document all =
                since_check_sheet(jigs.front(), units_since_good_check(session.db, jigs.front()));
            for (std::size_t at = 1; at < jigs.size(); ++at) {
                const Document next =
                    since_check_sheet(jigs[at], units_since_good_check(session.db, jigs[at]));
                all.add(Heading{next.title});
                all.blocks.insert(all.blocks.end(), next.blocks.begin(), next.blocks.end());
            }
            return all;
        },
        [this](const Document& sheet) {
            open<DocumentScreen>("units-since-check", say("Check the jig"), sheet,
                                 "units-since-check");
        });
}

} // namespace lcdqc::ui
