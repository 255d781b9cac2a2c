#include "station/ui/screens/plain_screens.hpp"
#include "station/ui/screens/screens.hpp"
#include "station/ui/unit/jig_session.hpp"
#include "station/ui/unit/unit_screens.hpp"
#include "station/workflow/jig_check.hpp"
#include "station/workflow/unit_inspection.hpp"

namespace lcdqc::ui {

void show_jig_check(Station& station) {
    const int depth = station.shell.depth() + 1;
    const auto session = std::make_shared<std::optional<JigSession>>();
    station.shell.push(form_screen(
        station,
        {"jig-check",
         say("Check the jig"),
         say("The station tests the empty jig, and then a unit that is known to be good. A jig "
             "that fails runs no lot until it passes."),
         {{"module", say("The good unit's model"), Field::Kind::choice, "0",
           module_choices(station)}},
         say("Start the test"),
         [&station, depth, session](Form& form) {
             const auto spec = chosen_module(station, form.text("module"));
             Stand& stand = station.stand();
             require_same_kind(station.db, stand.simulated());
             const auto check = std::make_shared<JigCheck>();
             session->reset();
             session->emplace(
                 station, say("Check the jig"), *spec,
                 [spec, &stand, check](WindowOperator& person, const TestOptions& options) {
                     *check = check_jig(*spec, stand, person, options, [&](const Phrase& request) {
                         return person.agrees(request, say("Done"));
                     });
                 },
                 [&station, depth, check, spec](const Words& /*photos*/) {
                     store_then(
                         station, depth,
                         [&station, check] { store_jig_check(station.session, *check); },
                         [&station, depth, check] {
                             Screen* result =
                                 document_screen(station, "jig-result", say("Check the jig"),
                                                 jig_check_sheet(*check));
                             result->set_action(Qt::Key_Return, say("Done"), [&station, depth] {
                                 station.shell.pop_to(depth - 1);
                             });
                             station.shell.pop_to(depth, result);
                         });
                 });
         }}));
}

} // namespace lcdqc::ui
