#include "fixtures/driver/module_fault.hpp"
#include "station/ui/screens/plain_screens.hpp"
#include "station/ui/screens/screens.hpp"
#include "station/ui/unit/jig_session.hpp"
#include "station/workflow/jig_check.hpp"
#include "station/workflow/readiness.hpp"

namespace lcdqc::ui {
namespace {

void run_check(Station& station, const std::shared_ptr<const ModuleSpec>& spec) {
    work_at_jig(station, [&station, spec](Session& session, Stand& stand, WindowOperator& person) {
        require_same_kind(session.db, stand.simulated());
        person.turn_to(say("Check the jig"), spec);
        JigCheck check =
            check_jig(*spec, stand, person, {&person.stopped},
                      [&](const Phrase& request) { return person.agrees(request, say("Done")); });
        store_patiently(person, [&] { check = store_jig_check(session, check); });
        return [&station, sheet = jig_check_sheet(check)] {
            Screen* result = document_screen(station, "jig-result", say("Check the jig"), sheet);
            result->set_action(Qt::Key_Return, say("Done"),
                               [&station] { station.shell.pop_to(station.shell.depth() - 2); });
            station.shell.push(result);
        };
    });
}

void run_camera_setup(Station& station, const std::shared_ptr<const ModuleSpec>& spec) {
    station.stand().fit_camera(true);
    work_at_jig(station, [spec](Session& /*session*/, Stand& stand, WindowOperator& person) {
        person.turn_to(say("Set up the camera"), spec);
        try {
            if (person.agrees(say("Seat a {} that is known to be good.", spec->model),
                              say("Done"))) {
                person.show_survey({});
                survey_camera(*spec, stand.seat(*spec), person, {&person.stopped},
                              [&](const CameraSurvey& survey) {
                                  person.show_survey(survey);
                                  return true;
                              });
            }
        } catch (const Aborted&) {
            // The operator left before the first survey.
        }
        return Next();
    });
}

} // namespace

void show_jig_check(Station& station) {
    Screen* screen = form_screen(
        station,
        {"jig-check",
         say("Check the jig"),
         say("The station tests the empty jig, and then a unit that is known to be good. A jig "
             "that fails runs no lot until it passes."),
         {{"module", say("The good unit's model"), Field::Kind::choice, "0",
           module_choices(station)}},
         say("Start the test"),
         [&station](Form& form) {
             run_check(station, chosen_module(station, form.text("module")));
         }});
    screen->set_action(Qt::Key_F2, say("Set up the camera"), [&station, screen] {
        const auto* form = dynamic_cast<Form*>(screen->findChild<QWidget*>("form"));
        run_camera_setup(station, chosen_module(station, form->text("module")));
    });
    station.shell.push(screen);
}

} // namespace lcdqc::ui
