#include "db/lots.hpp"
#include "reports/content/lot_report.hpp"
#include "station/ui/screens/plain_screens.hpp"
#include "station/ui/screens/screens.hpp"
#include "station/ui/unit/jig_session.hpp"
#include "station/ui/unit/unit_screens.hpp"
#include "station/workflow/lot_actions.hpp"
#include "station/workflow/lot_run.hpp"

#include <utility>

namespace lcdqc::ui {
namespace {

Phrase heading_for(const UnitTask& task) {
    return task.sorting ? say("Sort: unit {} of {}", task.done + 1, task.total)
                        : say("Unit {} of {}", task.position, task.total);
}

/// Works through a lot, unit by unit. It is a screen that stays under the ones that it shows, so
/// that leaving them ends it and frees the lot.
class LotWork final : public Screen {
public:
    LotWork(Station& station, const std::string& id)
        : Screen("lot-work", id), station_(station), file_(load_lot(station.db, id)),
          claim_(std::in_place, station.db, file_.lot.id), depth_(station.shell.depth() + 1) {
        require_ready(station_.session, file_, station_.stand().seat(*file_.lot.spec));
    }

    void begin() {
        station_.shell.push(this);
        show_next();
        on_front = [this] { leave(); };
    }

private:
    void leave() {
        claim_.reset();
        station_.shell.pop_to(depth_ - 1);
    }

    void show_next() {
        refresh(station_.db, file_);
        const auto task = next_unit(file_);
        if (!task) {
            const std::string id = file_.lot.id;
            leave();
            show_lot(station_, id);
            return;
        }
        Screen* screen = seat_screen(
            station_, heading_for(*task),
            say("Take number {} of the lot, in packing order.", task->lot_unit), *file_.lot.spec,
            [this, task](const std::string& serial) { start(*task, serial); });
        add_tally(screen, file_);
        screen->enter_guard_ms = station_.setup.enter_guard_ms;
        screen->set_action(Qt::Key_F2, say("Units to pull"), [this] {
            station_.shell.push(
                document_screen(station_, "pull", say("Units to pull"),
                                {.blocks = {Paragraph{pull_list(file_.lot.draw)}}}));
        });
        if (tally_of(file_).status == LotStatus::rejected && !task->sorting) {
            offer_stop(screen);
        }
        station_.shell.pop_to(depth_, screen);
        if (task->unfinished_failure) {
            screen->notify(say("It failed in the jig ({}). Only its visual inspection is left.",
                               task->unfinished_failure->run.diagnosis),
                           Tone::warning);
        }
    }

    void offer_stop(Screen* screen) {
        screen->set_action(Qt::Key_F5, say("Stop the sample"), [this] {
            stop_sample(station_.session, file_);
            show_next();
        });
    }

    void start(const UnitTask& task, const std::string& typed) {
        const std::string serial = checked_serial(file_, task, typed);
        const ModuleSpec& spec = *file_.lot.spec;
        Jig& jig =
            station_.stand().seat(spec, unit_seed(file_.lot, task), station_.training_faults);
        require_ready(station_.session, file_, jig);
        station_.training_faults.clear();
        jig.signal(Outcome::not_tested);
        const auto unit = std::make_shared<UnitRecord>();
        session_.reset();
        session_.emplace(
            station_, heading_for(task), spec,
            [&spec, &jig, task, unit](WindowOperator& person, const TestOptions& options) {
                *unit = inspect_unit(spec, task, jig, person, options);
            },
            [this, &jig, task, unit, serial](const Words& photos) {
                unit->serial = serial;
                const bool was_rejected = tally_of(file_).status == LotStatus::rejected;
                store_then(
                    station_, depth_,
                    [this, unit, photos] { store_unit(station_.session, file_, *unit, photos); },
                    [this, &jig, task, was_rejected] { show_verdict(task, was_rejected, jig); });
            });
        session_->before_round = [this, task, serial](const JigRun& run) {
            secure_failure(station_.session, file_, task, serial, run);
        };
    }

    void show_verdict(const UnitTask& done, bool was_rejected, Jig& jig) {
        const UnitRecord& unit = file_.attempts.back();
        const Tally tally = tally_of(file_);
        const auto next = next_unit(file_);
        const bool just_rejected = tally.status == LotStatus::rejected && !was_rejected && next;
        const bool may_reseat = !reseat_refusal(file_, unit);
        const bool goes_on = next && is_verdict(unit.outcome) && !just_rejected && !may_reseat;
        Screen* screen = verdict_screen(
            unit.serial.empty() ? heading_for(done) : say("{}: {}", heading_for(done), unit.serial),
            unit,
            may_reseat
                ? say("This may be poor contact. You may reseat the unit and test it once more.")
            : just_rejected
                ? say("The lot is rejected. {}. Finish the sample, or stop?", tally.reason())
            : goes_on ? say("Next: seat number {} of the lot, and scan it.", next->lot_unit)
                      : Phrase());
        add_tally(screen, file_);
        screen->enter_guard_ms = station_.setup.enter_guard_ms;
        screen->set_action(Qt::Key_F1, say("Pause the lot"), [this] { leave(); });
        screen->set_action(Qt::Key_Return,
                           !next                      ? say("Show the lot")
                           : just_rejected            ? say("Finish the sample")
                           : is_verdict(unit.outcome) ? say("Next unit")
                                                      : say("Test it again"),
                           [this] { show_next(); });
        if (may_reseat) {
            screen->set_action(Qt::Key_F2, say("Reseat and retest"),
                               [this, attempt = static_cast<int>(file_.attempts.size())] {
                                   reseat_unit(station_.session, file_, attempt);
                                   show_next();
                               });
        }
        if (just_rejected) {
            offer_stop(screen);
        }
        // Where nothing is being asked, the next unit's scan starts it.
        if (goes_on) {
            screen->on_scan = [this, next](const std::string& serial) { start(*next, serial); };
            watch_start_button(station_, screen, [this, next] { start(*next, ""); });
        }
        station_.shell.pop_to(depth_, screen);
        screen->attempt([&] {
            screen->notify(joined({unit.run.outcome == Outcome::fail
                                       ? jig_suspicion(station_.db, unit.run.jig.name)
                                       : Phrase(),
                                   serial_warning(station_.db, file_, unit.serial)},
                                  " "),
                           Tone::warning);
            jig.signal(unit.outcome);
        });
    }

    Station& station_;
    LotFile file_;
    std::optional<LotClaim> claim_;
    int depth_;
    std::optional<JigSession> session_;
};

} // namespace

void work_on_lot(Station& station, const std::string& id) {
    (new LotWork(station, id))->begin();
}

} // namespace lcdqc::ui
