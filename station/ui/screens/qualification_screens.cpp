#include "reports/content/qualification_report.hpp"
#include "station/ui/screens/plain_screens.hpp"
#include "station/ui/screens/screens.hpp"
#include "station/ui/unit/jig_session.hpp"
#include "station/ui/unit/unit_screens.hpp"
#include "station/workflow/qualifying.hpp"
#include "station/workflow/unit_inspection.hpp"

namespace lcdqc::ui {
namespace {

/// One qualification's list of tests, and the work on each.
class QualificationWork : public std::enable_shared_from_this<QualificationWork> {
public:
    QualificationWork(Station& station, const std::string& id)
        : station_(station), qualification_(load_qualification(station.db, id)),
          depth_(station.shell.depth() + 1) {}

    void show() {
        Screen* screen = menu_screen(station_, "qualification",
                                     say("Reliability qualification {}", qualification_.id()),
                                     [self = shared_from_this()] { return self->entries(); });
        screen->set_action(Qt::Key_F3, say("Report"), [this] {
            station_.shell.push(document_screen(station_, "report", say("Report"),
                                                qualification_report(qualification_),
                                                qualification_.id()));
        });
        station_.shell.push(screen);
    }

private:
    std::vector<MenuEntry> entries() {
        std::vector<MenuEntry> all;
        for (const auto& each : qualification_.progress()) {
            all.push_back({say("{}: {}", term(each.test.name), term(each.test.conditions)),
                           title_of(each.stage()), [this, each] {
                               each.stage() == TestProgress::Stage::chamber ? ask_chamber(each.test)
                                                                            : seat(each.test);
                           }});
        }
        return all;
    }

    void ask_chamber(const ReliabilityTest& test) {
        station_.shell.push(form_screen(
            station_, {"chamber",
                       term(test.name),
                       say("Record the stay once the units are out. The spec asks for: {}.",
                           term(test.conditions)),
                       {{"conditions", say("Conditions, as entered")},
                        {"in", say("Went in, local time, such as 2026-03-01 08:00")},
                        {"out", say("Came out")}},
                       say("Record"),
                       [this, id = test.id](Form& form) {
                           record_chamber(station_.session, qualification_, id,
                                          form.text("conditions"), form.text("in"),
                                          form.text("out"));
                           station_.shell.pop();
                       }}));
    }

    void seat(const ReliabilityTest& test) {
        const QualificationTask task =
            next_qualification_unit(qualification_, test.id, station_.db.now());
        const Phrase heading = say("Unit {} of {}", task.unit.position, task.unit.total);
        station_.shell.push(seat_screen(
            station_, heading,
            joined({term(test.name), task.after ? say("After") : say("Before"), task.serial},
                   " · "),
            *qualification_.spec,
            [this, task, heading](const std::string& serial) { start(task, heading, serial); }));
    }

    void start(const QualificationTask& task, const Phrase& heading, const std::string& typed) {
        const std::string serial = qualification_serial(qualification_, task, typed);
        const ModuleSpec& spec = *qualification_.spec;
        Jig& jig = station_.stand().seat(spec, task.unit.position,
                                         std::exchange(station_.training_faults, {}));
        require_sound_jig(station_.session, spec, jig);
        const auto unit = std::make_shared<UnitRecord>();
        session_.reset();
        session_.emplace(
            station_, heading, spec,
            [&spec, &jig, task, unit](WindowOperator& person, const TestOptions& options) {
                *unit = inspect_unit(spec, task.unit, jig, person, options);
            },
            [this, task, heading, unit, serial](const Words& photos) {
                unit->serial = serial;
                store_then(
                    station_, depth_,
                    [=, this] {
                        store_qualification_unit(station_.session, qualification_, task, *unit,
                                                 photos);
                    },
                    [=, this] {
                        Screen* screen = verdict_screen(heading, *unit,
                                                        say("Keep this unit apart: it belongs to a "
                                                            "reliability test, not to a lot."));
                        screen->set_action(Qt::Key_Return, say("Done"),
                                           [this] { station_.shell.pop(); });
                        station_.shell.pop_to(depth_, screen);
                    });
            });
    }

    Station& station_;
    Qualification qualification_;
    int depth_;
    std::optional<JigSession> session_;
};

void show_new_qualification(Station& station) {
    station.shell.push(form_screen(
        station,
        {"new-qualification",
         say("Start a qualification"),
         {},
         {{"module", say("Module"), Field::Kind::choice, "0", module_choices(station)},
          {"supplier", say("Supplier"), Field::Kind::suggested, "", supplier_choices(station)}},
         say("Record"),
         [&station](Form& form) {
             const std::string id =
                 start_qualification(station.session, *chosen_module(station, form.text("module")),
                                     form.text("supplier"));
             station.shell.pop();
             std::make_shared<QualificationWork>(station, id)->show();
         }}));
}

} // namespace

void show_qualifications(Station& station) {
    station.shell.push(menu_screen(station, "qualifications", say("Reliability tests"), [&station] {
        std::vector<MenuEntry> entries{
            {say("Start a qualification"), {}, [&station] { show_new_qualification(station); }}};
        for (const auto& each : load_qualifications(station.db)) {
            entries.insert(entries.begin() + 1,
                           {say("{} from {}", each.spec->model, each.entries.front().supplier),
                            each.id(), [&station, id = each.id()] {
                                std::make_shared<QualificationWork>(station, id)->show();
                            }});
        }
        return entries;
    }));
}

} // namespace lcdqc::ui
