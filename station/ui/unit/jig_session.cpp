#include "station/ui/unit/jig_session.hpp"

#include "station/ui/screens/plain_screens.hpp"
#include "station/ui/unit/picture_screen.hpp"
#include "station/ui/unit/steps_screen.hpp"

#include <QBoxLayout>
#include <QLabel>

namespace lcdqc::ui {

JigSession::JigSession(Station& station, Phrase heading, const ModuleSpec& spec, const Work& work,
                       std::function<void(const Words&)> ended)
    : station_(station), heading_(std::move(heading)), spec_(spec), ended_(std::move(ended)),
      person_(
          *this,
          [this](const std::function<void()>& news) {
              mailbox_.post([this, news] {
                  if (thread_.joinable()) {
                      news();
                  }
              });
          },
          station.stand(), station.setup.time_scale),
      steps_(new StepsScreen(heading_)), steps_depth_(station.shell.depth() + 1) {
    steps_->set_action(Qt::Key_Escape, say("Abort"), [this] { person_.stop(); });
    station_.shell.push(steps_);
    station_.before_closing = [this, &station] {
        person_.stop();
        end();
        return !station.before_closing;
    };
    thread_ = std::thread([this, work] {
        try {
            work(person_, {&person_.stopped});
        } catch (...) {
            failure_ = std::current_exception();
        }
        mailbox_.post([this] { end(); });
    });
}

JigSession::~JigSession() {
    if (thread_.joinable()) {
        person_.stop();
        thread_.join();
        station_.before_closing = {};
    }
}

void JigSession::end() {
    if (!thread_.joinable()) {
        return;
    }
    thread_.join();
    station_.before_closing = {};
    if (failure_) {
        station_.shell.pop_to(steps_depth_ - 1);
        station_.shell.front()->attempt([this] { std::rethrow_exception(failure_); });
    } else {
        steps_->attempt([this] { ended_(photos_); });
    }
}

void JigSession::cover_steps(Screen* screen) {
    screen->set_action(Qt::Key_Escape, say("Abort"), [this] { person_.stop(); });
    station_.shell.pop_to(steps_depth_, screen);
}

void JigSession::step_started(Step name) {
    steps_->started(name);
}

void JigSession::step_finished(const StepResult& step) {
    steps_->finished(step);
}

void JigSession::frame_shown(const FrameOnShow& frame) {
    if (picture_ != station_.shell.front()) {
        auto* screen = new PictureScreen(station_, heading_, spec_, person_);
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
                       station_.shell.pop_to(steps_depth_);
                   }});
    screen->remove_action(Qt::Key_F1);
    cover_steps(screen);
}

void JigSession::question_asked(const Phrase& question, const Phrase& yes) {
    auto* screen = new Screen("question", heading_);
    QLabel* words = make_label(question, TextSize::lead);
    words->setAlignment(Qt::AlignCenter);
    add_card(screen->body, 1)->addWidget(words);
    const auto reply = [this](bool agreed) {
        station_.shell.pop_to(steps_depth_);
        person_.reply(agreed);
    };
    // Vouching for a dead module fails it, so that is never what a habitual Enter does.
    screen->set_action(Qt::Key_Return, yes.empty() ? say("No, I will reseat it") : yes,
                       [reply, yes] { reply(!yes.empty()); });
    if (yes.empty()) {
        screen->set_action(Qt::Key_F2, say("Yes, it is seated"), [reply] { reply(true); });
    }
    cover_steps(screen);
}

void JigSession::round_wanted(const JigRun& run, const VisualInspection& found, bool can_light) {
    if (before_round) {
        before_round(run);
    }
    round_.emplace(station_, heading_, spec_, run, can_light, person_, photos_,
                   [this] { person_.stop(); });
    cover_steps(new Screen("round", heading_));
    round_->start(found);
    if (!found.findings.empty()) {
        station_.shell.front()->notify(
            say("Findings kept from the last attempt: {}", found.findings.size()), Tone::warning);
    }
    if (run.outcome == Outcome::fail) {
        station_.shell.front()->notify(
            say("Found in the jig: {}. Inspect the unit all the same.", run.diagnosis),
            Tone::warning);
    }
}

void JigSession::lamp_changed(const Phrase& state) {
    station_.shell.front()->notify(state, Tone::warning);
}

} // namespace lcdqc::ui
