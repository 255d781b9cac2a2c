#include "station/ui/unit/jig_session.hpp"

#include "reports/content/pull_list.hpp"
#include "station/ui/screens/plain_screens.hpp"
#include "station/ui/unit/camera_screens.hpp"
#include "station/ui/unit/picture_screen.hpp"
#include "station/ui/unit/steps_screen.hpp"
#include "station/ui/unit/unit_screens.hpp"

#include <QBoxLayout>
#include <QLabel>

namespace lcdqc::ui {

void work_at_jig(Station& station, const JigWork& work) {
    station.stand();
    station.jig_work = std::make_shared<JigSession>(station, work);
}

JigSession::JigSession(Station& station, const JigWork& work)
    : station_(station), depth_(station.shell.depth()),
      person_(
          *this, [this](const std::function<void()>& news) { mailbox_.post(news); },
          station.stand(), station.setup.time_scale) {
    await_thread();
    station_.wind_up = [this] {
        closes_window_ = true;
        person_.leave_work();
        if (unstored_) {
            reply(true);
        }
    };
    thread_ = std::thread([this, work, &stand = station.stand(), who = station.view.who] {
        Next next;
        try {
            Database own(station_.setup.database);
            Session session(own, who);
            next = work(session, stand, person_);
        } catch (...) {
            next = [failure = std::current_exception()] { std::rethrow_exception(failure); };
        }
        mailbox_.post([this, next] { end(next); });
    });
}

JigSession::~JigSession() {
    if (thread_.joinable()) {
        person_.leave_work(true);
        thread_.join();
    }
}

void JigSession::end(const Next& next) {
    thread_.join();
    station_.wind_up = {};
    station_.shell.pop_to(depth_);
    if (closes_window_) {
        station_.shell.close();
    } else if (next) {
        station_.shell.front()->attempt(next);
    }
    hold_.reset();
}

void JigSession::await_thread() {
    hold_ = station_.shell.hold_input([this] { person_.stop(); });
}

void JigSession::show_alone(Screen* screen) {
    steps_ = nullptr;
    unstored_ = false;
    station_.shell.pop_to(depth_, screen);
    hold_.reset();
}

StepsScreen* JigSession::steps() {
    if (steps_ == nullptr) {
        auto* screen = new StepsScreen(heading_);
        screen->set_action(Qt::Key_Escape, say("Abort"), [this] { person_.stop(); });
        show_alone(screen);
        steps_ = screen;
        station_.training_faults.clear();
    }
    return steps_;
}

void JigSession::cover_steps(Screen* screen) {
    steps();
    screen->set_action(Qt::Key_Escape, say("Abort"), [this] { person_.stop(); });
    station_.shell.pop_to(depth_ + 1, screen);
    hold_.reset();
}

void JigSession::choose(const std::optional<Seating>& choice) {
    await_thread();
    startable_.clear();
    person_.choose(choice, station_.training_faults);
}

void JigSession::reply(bool yes) {
    steps_ = nullptr;
    unstored_ = false;
    await_thread();
    person_.reply(yes);
}

void JigSession::turned_to(const Phrase& heading, const std::shared_ptr<const ModuleSpec>& spec) {
    heading_ = heading;
    spec_ = spec_ ? spec_ : spec;
}

void JigSession::add_lot_actions(Screen* screen, const LotPanel& lot) {
    add_tally(screen, lot);
    if (lot.may_stop) {
        screen->set_action(Qt::Key_F5, say("Stop the sample"),
                           [this] { choose(Seating{Seating::Kind::stop_sample}); });
    }
}

void JigSession::unit_wanted(const SeatPrompt& prompt) {
    Screen* screen =
        seat_screen(station_, heading_, prompt.which, *spec_, [this](const std::string& serial) {
            choose(Seating{Seating::Kind::seated, serial});
        });
    screen->enter_guard_ms = station_.setup.enter_guard_ms;
    screen->set_action(Qt::Key_F1, say("Back"), [this] { choose(Seating{}); });
    if (prompt.lot) {
        add_lot_actions(screen, *prompt.lot);
        screen->set_action(Qt::Key_F2, say("Units to pull"), [this, draw = prompt.lot->draw] {
            station_.shell.push(document_screen(station_, "pull", say("Units to pull"),
                                                {.blocks = {Paragraph{draw_words(draw)}}}));
        });
        screen->set_action(Qt::Key_F6, say("Dropped or missing"), [this] {
            station_.shell.push(form_screen(
                station_,
                {"lost",
                 heading_,
                 say("The next unit of the draw takes its place, on the record."),
                 {{"reason", say("What happened to it?")}},
                 say("Record"),
                 [this](Form& form) {
                     choose(Seating{Seating::Kind::lost,
                                    required_text(form.text("reason"), say("The reason"), 300)});
                 }}));
        });
    }
    startable_ = screen;
    start_ = [screen] {
        screen->enter_guard_ms = 0;
        screen->press(Qt::Key_Return);
    };
    show_alone(screen);
    screen->notify(prompt.notice, Tone::warning);
}

void JigSession::verdict_reached(const VerdictPrompt& prompt) {
    const UnitRecord& unit = prompt.unit;
    Screen* screen = verdict_screen(
        unit.serial.empty() ? heading_ : say("{}: {}", heading_, unit.serial), unit, prompt.next);
    screen->enter_guard_ms = station_.setup.enter_guard_ms;
    screen->set_action(Qt::Key_Return, prompt.enter, [this] { choose(std::nullopt); });
    if (prompt.lot) {
        add_lot_actions(screen, *prompt.lot);
        screen->set_action(Qt::Key_F1, say("Pause the lot"), [this] { choose(Seating{}); });
    }
    if (prompt.starts_next) {
        screen->on_scan = [this](const std::string& serial) {
            choose(Seating{Seating::Kind::seated, serial});
        };
        startable_ = screen;
        start_ = [screen] { screen->on_scan(""); };
    }
    show_alone(screen);
    screen->notify(prompt.notice, Tone::warning);
}

void JigSession::start_pressed() {
    if (startable_ == station_.shell.front()) {
        startable_->attempt(std::function(start_));
    }
}

void JigSession::storing_failed(const Phrase& error) {
    closes_window_ = false;
    show_alone(unstored_screen(error, [this](bool again) { reply(again); }));
    unstored_ = true;
}

void JigSession::step_started(Step name) {
    steps()->started(name);
}

void JigSession::step_finished(const StepResult& step) {
    steps()->finished(step);
}

void JigSession::frame_shown(const FrameOnShow& frame) {
    if (picture_ != station_.shell.front()) {
        auto* screen = new PictureScreen(station_, heading_, *spec_, person_);
        screen->enter_guard_ms = station_.setup.enter_guard_ms;
        picture_ = screen;
        cover_steps(screen);
    }
    static_cast<PictureScreen*>(picture_.data())->show_frame(frame);
}

void JigSession::reading_wanted(const Phrase& what, Dimension dimension) {
    Screen* screen = form_screen(
        station_, {"reading",
                   heading_,
                   say("Read the meter now. The power comes off after 25 s."),
                   {{"reading", say("{}, {}", what, unit_of(dimension)), Field::Kind::number}},
                   say("Keep"),
                   [this, dimension](Form& form) {
                       person_.give_reading(parse_reading(form.text("reading"), dimension));
                       station_.shell.pop_to(depth_ + 1);
                   }});
    screen->remove_action(Qt::Key_F1);
    cover_steps(screen);
}

Screen* JigSession::question_screen(const char* name, const Phrase& question) {
    auto* screen = new Screen(name, heading_);
    QLabel* words = make_label(question, TextSize::lead);
    words->setAlignment(Qt::AlignCenter);
    add_card(screen->body, 1)->addWidget(words);
    cover_steps(screen);
    return screen;
}

void JigSession::question_asked(const Phrase& question, const Phrase& yes) {
    Screen* screen = question_screen("question", question);
    // Vouching for a dead module fails it, so that is never what a habitual Enter does.
    screen->set_action(Qt::Key_Return, yes.empty() ? say("No, I will reseat it") : yes,
                       [this, yes] { reply(!yes.empty()); });
    if (yes.empty()) {
        screen->set_action(Qt::Key_F2, say("Yes, it is seated"), [this] { reply(true); });
    }
}

void JigSession::reseat_offered(const Phrase& diagnosis) {
    Screen* screen = question_screen(
        "reseat",
        joined({say("Found in the jig: {}.", diagnosis),
                say("This may be poor contact. You may reseat the unit and test it once more.")},
               "\n\n"));
    screen->enter_guard_ms = station_.setup.enter_guard_ms;
    screen->set_action(Qt::Key_F2, say("Let the failure stand"), [this] { reply(false); });
    screen->set_action(Qt::Key_Return, say("It is reseated"), [this] { reply(true); });
}

void JigSession::round_wanted(const RoundPrompt& prompt) {
    const JigRun& run = prompt.run;
    const VisualInspection& kept = prompt.kept;
    cover_steps(new Screen("round", heading_));
    round_.emplace(station_, heading_, *spec_, prompt, person_);
    round_->start();
    const bool has_kept = !kept.findings.empty() || !kept.readings.values.empty();
    notice_given(
        joined({run.outcome == Outcome::fail
                    ? say("Found in the jig: {}. Inspect the unit all the same.", run.diagnosis)
                    : Phrase(),
                has_kept ? say("Kept from the last attempt: {} findings and {} readings.",
                               kept.findings.size(), kept.readings.values.size())
                         : Phrase()},
               " "));
}

void JigSession::camera_frame_taken(const Image& image) {
    if (camera_setup_ != nullptr) {
        camera_setup_->show_frame(image);
    } else if (steps_ != nullptr) {
        steps_->show_frame(image);
        if (picture_ == station_.shell.front()) {
            station_.shell.pop();
        }
    }
}

void JigSession::camera_surveyed(const std::optional<CameraSurvey>& survey) {
    if (survey) {
        camera_setup_->show_survey(*survey);
        return;
    }
    camera_setup_ = new CameraSetupScreen(heading_);
    for (const Qt::Key key : {Qt::Key_Escape, Qt::Key_Return}) {
        camera_setup_->set_action(key, key == Qt::Key_Return ? say("Done") : say("Abort"),
                                  [this] { person_.stop(); });
    }
    show_alone(camera_setup_);
}

void JigSession::photo_taken(const GlassPhoto& photo) {
    round_.value().photo_taken(photo);
}

void JigSession::notice_given(const Phrase& notice) {
    station_.shell.front()->notify(notice, Tone::warning);
}

} // namespace lcdqc::ui
