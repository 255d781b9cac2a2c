#include "station/ui/screens/home/jig_check_screen.hpp"

#include "fixtures/driver/module_fault.hpp"
#include "station/ui/screens/common/document_screen.hpp"
#include "station/ui/screens/common/fields.hpp"
#include "station/ui/unit/jig_session.hpp"
#include "station/workflow/jig_check.hpp"
#include "station/workflow/readiness.hpp"

namespace lcdqc::ui {
namespace {

std::vector<Field> jig_check_fields(Station& station) {
    std::vector<Field> fields{{"module", say("The good unit's model"), Field::Kind::choice, "0",
                               module_choices(station)}};
    if (const Words& names = station.sockets().names(); names.size() > 1) {
        fields.push_back(
            {"socket", say("Socket"), Field::Kind::choice, "0", {names.begin(), names.end()}});
    }
    return fields;
}

} // namespace

JigCheckScreen::JigCheckScreen(Station& at)
    : FormScreen(
          at, "jig-check", say("Check the jig"),
          say("The station tests the empty jig, and then a unit that is known to be good. A jig "
              "that fails runs no lot until it passes."),
          jig_check_fields(at), say("Start the test")) {
    set_action(Qt::Key_F2, say("Set up the camera"), [this] { set_up_camera(); });
}

void JigCheckScreen::submit() {
    work_at_jig(
        station,
        [this, spec = chosen_module(station, form->text("module")),
         least = station.view.looking.least()](Session& session, Stand& stand,
                                               WindowOperator& person) -> Next {
            require_same_kind(session.db, stand.simulated());
            person.turn_to(say("Check the jig"), spec);
            JigCheck check = check_jig(
                *spec, stand, person, {.stop = &person.stopped, .least_look = least},
                [&](const Phrase& request) { return person.agrees(request, say("Done")); });
            store_patiently(person, [&] { check = store_jig_check(session, check); });
            return std::bind_front(&JigCheckScreen::show_result, this, check);
        },
        form->answers().index("socket"));
}

void JigCheckScreen::show_result(const JigCheck& check) {
    auto* result = new DocumentScreen(station, "jig-result", say("Check the jig"),
                                      jig_check_sheet(check), "jig-check");
    result->set_action(Qt::Key_Return, say("Done"), [result] { result->leave(); });
    station.shell.dismiss(this, result);
}

void JigCheckScreen::set_up_camera() {
    station.fit_camera(true);
    work_at_jig(
        station,
        [spec = chosen_module(station, form->text("module"))](Session&, Stand& stand,
                                                              WindowOperator& person) {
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
        },
        form->answers().index("socket"));
}

} // namespace lcdqc::ui
