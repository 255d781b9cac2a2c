#include "inspection/text/errors.hpp"
#include "reports/content/qualification_report.hpp"
#include "reports/content/wording.hpp"
#include "station/ui/screens/plain_screens.hpp"
#include "station/ui/screens/screens.hpp"
#include "station/ui/unit/jig_session.hpp"
#include "station/workflow/publishing.hpp"
#include "station/workflow/qualification_job.hpp"
#include "station/workflow/qualifying.hpp"

namespace lcdqc::ui {
namespace {

void test_qualification_unit(Station& station, const std::string& id, const ReliabilityTest& test) {
    work_at_jig(station, [id, test](Session& session, Stand& stand, WindowOperator& person) {
        Qualification qualification = load_qualification(session.db, id);
        QualificationJob job(session, qualification, test.id);
        Attempt attempt(job, job.next());
        const TestProgress state = job.progress();
        const UnitTask& task = attempt.task();
        person.turn_to(say("Unit {} of {}", task.position, task.total), qualification.spec);
        const SeatPrompt prompt{
            joined({term(test.name), state.chamber ? say("After") : say("Before"),
                    state.chamber ? state.before.at(task.done).serial : ""},
                   " · "),
            attempt.earlier() ? earlier_words(*attempt.earlier(), false) : Phrase()};
        for (Seating seating = person.ask_for_unit(prompt); seating.kind == Seating::Kind::seated;
             seating = person.ask_for_unit(prompt)) {
            try {
                seating.text = job.checked_serial(task, seating.text);
            } catch (const InputError& refusal) {
                person.warn(refusal.message());
                continue;
            }
            person.show_verdict(
                {run_attempt(job, attempt, seating.text, stand, person, &person.stopped),
                 say("Keep this unit apart: it belongs to a reliability test, not to a lot."),
                 say("Done")});
            break;
        }
        return Next();
    });
}

void ask_chamber(Station& station, const std::string& id, const ReliabilityTest& test) {
    station.shell.push(form_screen(
        station,
        {"chamber",
         term(test.name),
         say("Record the stay once the units are out. The spec asks for: {}.",
             term(test.conditions)),
         {{"conditions", say("Conditions, as entered")},
          {"in", say("Went in, local time, such as 2026-03-01 08:00")},
          {"out", say("Came out")}},
         say("Record"),
         in_session(station, [&station, id, test](Session& session, const Answers& typed) {
             Qualification qualification = load_qualification(session.db, id);
             record_chamber(session, qualification, test.id, typed.text("conditions"),
                            typed.text("in"), typed.text("out"));
             return [&station, deviations = qualification.progress(test.id).chamber->deviations] {
                 station.shell.pop();
                 station.shell.front()->notify(
                     deviations.empty() ? Phrase() : deviation_words(deviations), Tone::warning);
             };
         })}));
}

void ask_acceptance(Station& station, const std::string& id, const TestProgress& test) {
    station.shell.push(form_screen(
        station, {"deviation",
                  say("Accept the deviation (QA)"),
                  joined(test.chamber->deviations),
                  {{"reason", say("Reason")}},
                  say("Record"),
                  in_session(station, [&station, id, name = test.test.id](Session& session,
                                                                          const Answers& typed) {
                      Qualification qualification = load_qualification(session.db, id);
                      accept_deviation(session, qualification, name, typed.text("reason"));
                      return [&station] { station.shell.pop(); };
                  })}));
}

std::vector<MenuEntry> test_entries(Station& station, const Qualification& qualification) {
    std::vector<MenuEntry> all;
    for (const auto& each : qualification.progress()) {
        const auto offer = [&](const Phrase& detail,
                               void (*show)(Station&, const std::string&, const ReliabilityTest&)) {
            all.push_back({say("{}: {}", term(each.test.name), term(each.test.conditions)), detail,
                           [&station, show, id = qualification.id(), test = each.test] {
                               show(station, id, test);
                           }});
        };
        offer(title_of(each.stage()),
              each.stage() == TestProgress::Stage::chamber ? ask_chamber : test_qualification_unit);
        if (each.chamber && !each.chamber->deviations.empty() && !each.acceptance) {
            if (each.after.empty()) {
                offer(say("Record the stay again"), ask_chamber);
            }
            all.push_back(
                {say("{}: {}", term(each.test.name), joined(each.chamber->deviations)),
                 say("Accept the deviation (QA)"),
                 [&station, id = qualification.id(), each] { ask_acceptance(station, id, each); }});
        }
    }
    return all;
}

void show_qualification(Station& station, const std::string& id) {
    Screen* screen =
        records_menu_screen(station, "qualification", say("Reliability qualification {}", id),
                            [&station, id](Session& session) {
                                return test_entries(station, load_qualification(session.db, id));
                            });
    screen->set_action(Qt::Key_F3, say("Report"), [&station, id] {
        station.with_session([&station, id](Session& session) {
            return [&station, id,
                    report = qualification_report(load_qualification(session.db, id),
                                                  photos_in(session.db))] {
                station.shell.push(document_screen(station, "report", say("Report"), report, id));
            };
        });
    });
    station.shell.push(screen);
}

void show_new_qualification(Station& station) {
    station.shell.push(form_screen(
        station,
        {"new-qualification",
         say("Start a qualification"),
         {},
         {{"module", say("Module"), Field::Kind::choice, "0", module_choices(station)},
          {"supplier", say("Supplier"), Field::Kind::suggested, "", supplier_choices(station)}},
         say("Record"),
         in_session(station, [&station](Session& session, const Answers& typed) {
             return [&station, id = start_qualification(
                                   session, *chosen_module(station, typed.text("module")),
                                   typed.text("supplier"))] {
                 station.shell.pop();
                 show_qualification(station, id);
             };
         })}));
}

} // namespace

void show_qualifications(Station& station) {
    station.shell.push(records_menu_screen(
        station, "qualifications", say("Reliability tests"), [&station](Session& session) {
            std::vector<MenuEntry> entries{{say("Start a qualification"), {}, [&station] {
                                                show_new_qualification(station);
                                            }}};
            for (const auto& each : load_qualifications(session.db)) {
                entries.insert(entries.begin() + 1,
                               {say("{} from {}", each.spec->model, each.entries.front().supplier),
                                each.id(),
                                [&station, id = each.id()] { show_qualification(station, id); }});
            }
            return entries;
        }));
}

} // namespace lcdqc::ui
