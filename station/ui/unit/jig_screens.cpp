#include "station/ui/unit/jig_screens.hpp"

#include "station/ui/shell/header_bar.hpp"
#include "station/ui/unit/camera_setup_screen.hpp"
#include "station/ui/unit/finding_screen.hpp"
#include "station/ui/unit/picture_screen.hpp"
#include "station/ui/unit/question_screen.hpp"
#include "station/ui/unit/reading_screen.hpp"
#include "station/ui/unit/seat_screen.hpp"
#include "station/ui/unit/steps_screen.hpp"
#include "station/ui/unit/stop_screen.hpp"
#include "station/ui/unit/unstored_screen.hpp"
#include "station/ui/unit/verdict_screen.hpp"

namespace lcdqc::ui {

void JigScreens::attend(WindowOperator& person) {
    person_ = &person;
    await_thread();
}

void JigScreens::withdraw() {
    person_ = nullptr;
    steps_ = nullptr;
    unstored_ = false;
    station_.shell.set_abort({});
    station_.shell.header->set_serial({});
    hold_.reset();
    station_.shell.back_to(under_);
}

void JigScreens::retry_storing() {
    if (unstored_) {
        reply(true);
    }
}

void JigScreens::await_thread() {
    hold_ = station_.shell.hold_input([this] { person_->stop(); });
}

void JigScreens::show_alone(Screen* screen, bool abortable) {
    steps_ = nullptr;
    unstored_ = false;
    station_.shell.set_abort(abortable ? std::function([this] { person_->stop(); }) : nullptr);
    station_.shell.back_to(under_, screen);
    hold_.reset();
}

StepsScreen* JigScreens::steps() {
    if (steps_ == nullptr) {
        auto* screen = new StepsScreen(station_, heading_);
        show_alone(screen, true);
        steps_ = screen;
        station_.training.faults.clear();
    }
    return steps_;
}

void JigScreens::cover_steps(Screen* screen) {
    station_.shell.back_to(steps(), screen);
    hold_.reset();
}

void JigScreens::choose(const std::optional<Seating>& choice) {
    await_thread();
    const bool seated = choice && choice->kind == Seating::Kind::seated;
    station_.shell.header->set_serial(seated ? choice->text : "");
    hidden_faults_ = station_.training.faults_for_next(*spec_);
    person_->choose(choice, hidden_faults_.value_or(Words{}));
}

void JigScreens::reply(bool yes) {
    steps_ = nullptr;
    unstored_ = false;
    await_thread();
    person_->reply(yes);
}

void JigScreens::turned_to(const Phrase& heading, const std::shared_ptr<const ModuleSpec>& spec) {
    heading_ = heading;
    spec_ = spec_ ? spec_ : spec;
}

void JigScreens::unit_wanted(const SeatPrompt& prompt) {
    station_.shell.header->set_serial({});
    show_alone(new SeatScreen(station_, heading_, *spec_, prompt,
                              std::bind_front(&JigScreens::choose, this)));
}

void JigScreens::verdict_reached(const VerdictPrompt& prompt) {
    station_.shell.header->set_serial(prompt.unit.serial);
    auto* screen = new VerdictScreen(station_, heading_, *spec_, prompt,
                                     std::bind_front(&JigScreens::choose, this));
    show_alone(screen);
    if (hidden_faults_) {
        const auto [words, tone] = debriefing(*spec_, *hidden_faults_, prompt.unit);
        screen->notify(joined({words, prompt.notice}, " "), tone);
    }
}

void JigScreens::start_pressed() {
    if (Screen* screen = station_.shell.front(); station_.shell.takes_answers()) {
        screen->carry_on([screen] { screen->start_pressed(); });
    }
}

void JigScreens::storing_failed(const Phrase& error) {
    on_storing_failed();
    show_alone(new UnstoredScreen(station_, error, [this](bool again) { reply(again); }));
    unstored_ = true;
}

void JigScreens::step_started(Step name) {
    if (person_ == nullptr) {
        return;
    }
    steps()->started(name);
    // The operator has gone back from the round.
    if (dynamic_cast<StopScreen*>(station_.shell.front()) != nullptr) {
        station_.shell.back_to(steps_);
    }
}

void JigScreens::step_finished(const StepResult& step) {
    if (person_ != nullptr) {
        steps()->finished(step);
    }
}

void JigScreens::frame_shown(const FrameOnShow& frame) {
    auto* screen = dynamic_cast<PictureScreen*>(station_.shell.front());
    if (screen == nullptr) {
        screen = new PictureScreen(station_, heading_, *spec_, *person_);
        cover_steps(screen);
    }
    screen->show_frame(frame);
}

void JigScreens::reading_wanted(const Phrase& what, Dimension dimension) {
    cover_steps(new ReadingScreen(station_, heading_, what, dimension,
                                  [this](std::int64_t value) { person_->give_reading(value); }));
}

void JigScreens::question_asked(const Phrase& question, const Phrase& yes) {
    cover_steps(new QuestionScreen(station_, "question", heading_, question, {}, yes, {},
                                   [this](bool) { reply(true); }));
}

void JigScreens::no_module_found() {
    cover_steps(new QuestionScreen(
        station_, "question", heading_, say("Is a module properly seated?"),
        say("Nothing in the socket shows any sign of life."), say("No, I will reseat it"),
        say("Yes, so fail it"), [this](bool reseats) { reply(!reseats); }));
}

void JigScreens::reseat_offered(const Phrase& diagnosis) {
    cover_steps(new QuestionScreen(
        station_, "reseat", heading_, say("Reseat the unit, for its one retest."),
        say("This may be poor contact: {}.", diagnosis), say("It is reseated"),
        say("Let the failure stand"), [this](bool reseated) { reply(reseated); }));
}

void JigScreens::round_wanted(const RoundPrompt& prompt) {
    const JigRun& run = prompt.run;
    const VisualInspection& kept = prompt.kept;
    auto* first = new StopScreen(station_, round_.emplace(heading_, *spec_, prompt, *person_), 0);
    cover_steps(first);
    first->offer_proposals();
    const bool has_kept = !kept.findings.empty() || !kept.readings.values.empty();
    notice_given(joined(
        {run.outcome == Outcome::fail
             ? say("Found in the jig: {}. Inspect the unit all the same.", run.diagnosis)
             : Phrase(),
         has_kept
             ? say("Kept from the last attempt: {} {finding|findings} and {} {reading|readings}.",
                   kept.findings.size(), kept.readings.values.size())
             : Phrase()},
        " "));
}

void JigScreens::camera_frame_taken(const Image& image) {
    if (camera_setup_ != nullptr) {
        camera_setup_->show_frame(image);
    } else if (steps_ != nullptr) {
        steps_->show_frame(image);
        if (dynamic_cast<PictureScreen*>(station_.shell.front()) != nullptr) {
            station_.shell.back_to(steps_);
        }
    }
}

void JigScreens::camera_surveyed(const std::optional<CameraSurvey>& survey) {
    if (survey) {
        camera_setup_->show_survey(*survey);
        return;
    }
    camera_setup_ = new CameraSetupScreen(station_, heading_, [this] { person_->stop(); });
    show_alone(camera_setup_, true);
}

void JigScreens::photo_taken(const GlassPhoto& photo) {
    if (auto* screen = dynamic_cast<FindingScreen*>(station_.shell.front())) {
        screen->photo_taken(photo);
    }
}

void JigScreens::notice_given(const Phrase& notice) {
    station_.shell.front()->notify(notice, Tone::warning);
}

} // namespace lcdqc::ui
