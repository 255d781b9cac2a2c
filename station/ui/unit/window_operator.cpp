#include "station/ui/unit/window_operator.hpp"

#include "fixtures/sim/simulated_module.hpp"
#include "fixtures/vision/marking.hpp"

#include <thread>
#include <utility>

namespace lcdqc::ui {

WindowOperator::WindowOperator(JigListener& listener, Post post, Stand& stand, double time_scale)
    : listener_(listener), post_(std::move(post)), stand_(stand), time_scale_(time_scale) {}

template <typename Value>
std::optional<Value> WindowOperator::take(std::optional<Value>& slot, Duration patience,
                                          const std::atomic<bool>& unless) {
    std::unique_lock lock(mutex_);
    if (patience > Duration{}) {
        changed_.wait_for(lock, std::chrono::nanoseconds(patience.millionths),
                          [&] { return slot.has_value() || unless; });
    }
    return std::exchange(slot, std::nullopt);
}

template <typename Value>
void WindowOperator::leave(std::optional<Value>& slot, const Value& value) {
    const std::lock_guard lock(mutex_);
    slot = value;
    changed_.notify_all();
}

void WindowOperator::step_started(Step name) {
    post_([this, name] { listener_.step_started(name); });
}

void WindowOperator::step_finished(const StepResult& step) {
    page_ = {};
    post_([this, step] { listener_.step_finished(step); });
}

void WindowOperator::show(const Showing& showing) {
    if (const decltype(page_) now{&showing.page, showing.page_index, showing.reveal.has_value()};
        std::exchange(page_, now) != now) {
        const std::lock_guard lock(mutex_);
        ++visit_;
        answer_.reset();
        matched_ = false;
    }
    const SimulatedModule* module = stand_.simulated_module();
    const FrameOnShow frame{visit_,
                            showing.page_index,
                            showing.page_count,
                            showing.page.title,
                            showing.question(),
                            showing.frame(),
                            static_cast<int>(showing.least.units()),
                            module != nullptr ? std::optional(module->glass()) : std::nullopt,
                            showing.doubt != nullptr ? std::optional(*showing.doubt) : std::nullopt,
                            showing.reveal};
    post_([this, frame] { listener_.frame_shown(frame); });
}

std::optional<Answer> WindowOperator::await_answer(Duration patience) {
    // Only the rest of a confirmed picture's time is ever hurried.
    auto given =
        take(answer_, matched_ ? milliseconds(patience.units() * time_scale_) : patience, stopped);
    matched_ = given ? given->kind == Answer::Kind::matches : matched_;
    page_ = given && given->kind == Answer::Kind::back ? decltype(page_)() : page_;
    return given;
}

void WindowOperator::camera_saw(const Image& image, const DotGrid* grid) {
    if (stand_.simulated()) {
        // The simulated jig's time is not real, so this keeps it at about a real one's pace.
        std::this_thread::sleep_for(std::chrono::duration<double, std::milli>(60 * time_scale_));
    }
    const auto now = std::chrono::steady_clock::now();
    if (now >= next_frame_ && !frame_waiting_.exchange(true)) {
        next_frame_ = now + std::chrono::milliseconds(100);
        const Image small = fitted(image, 960);
        post_([this, shown = grid != nullptr ? marked_frame(small, grid->scaled(1.0 * small.width /
                                                                                image.width))
                                             : small] {
            frame_waiting_ = false;
            listener_.camera_frame_taken(shown);
        });
    }
}

void WindowOperator::show_survey(const std::optional<CameraSurvey>& survey) {
    post_([this, survey] { listener_.camera_surveyed(survey); });
}

void WindowOperator::ask_reading(const Phrase& what, Dimension dimension) {
    take(reading_, {}, stopped);
    post_([this, what, dimension] { listener_.reading_wanted(what, dimension); });
}

std::optional<std::int64_t> WindowOperator::await_reading(Duration patience) {
    return take(reading_, patience, stopped);
}

bool WindowOperator::await_reply(const std::function<void()>& show,
                                 const std::atomic<bool>& unless) {
    take(reply_, {}, unless);
    post_(show);
    return take(reply_, milliseconds(1e9), unless).value_or(false) && !unless;
}

bool WindowOperator::agrees(const Phrase& question, const Phrase& yes) {
    return await_reply([this, question, yes] { listener_.question_asked(question, yes); }, stopped);
}

bool WindowOperator::reseats(const JigRun& failure) {
    return await_reply(
        [this, diagnosis = failure.diagnosis] { listener_.reseat_offered(diagnosis); }, stopped);
}

bool WindowOperator::retries_storing(const Phrase& error) {
    leaving_ = quitting_.load();
    return await_reply([this, error] { listener_.storing_failed(error); }, quitting_);
}

void WindowOperator::turn_to(const Phrase& heading, const std::shared_ptr<const ModuleSpec>& spec) {
    post_([this, heading, spec] { listener_.turned_to(heading, spec); });
}

std::optional<Seating> WindowOperator::await_choice(const std::function<void()>& show,
                                                    const std::function<void()>& on_start) {
    take(choice_, {}, leaving_);
    post_(show);
    while (!leaving_) {
        if (const auto choice = take(choice_, milliseconds(30), leaving_)) {
            faults_ = choice->faults;
            return choice->seating;
        }
        if (on_start && stand_.start_pressed()) {
            post_(on_start);
        }
    }
    return Seating{};
}

Seating WindowOperator::ask_for_unit(SeatPrompt prompt) {
    prompt.notice = joined({take_warnings(), prompt.notice}, " ");
    return await_choice([this, prompt] { listener_.unit_wanted(prompt); },
                        [this] { listener_.start_pressed(); })
        .value_or(Seating{});
}

std::optional<Seating> WindowOperator::show_verdict(VerdictPrompt prompt) {
    forget_abort();
    prompt.notice = take_warnings();
    return await_choice([this, prompt] { listener_.verdict_reached(prompt); },
                        prompt.starts_next ? std::function([this] { listener_.start_pressed(); })
                                           : nullptr);
}

void WindowOperator::forget_abort() {
    stopped = leaving_.load();
    advanced_by_itself = false;
}

Phrase WindowOperator::take_warnings() {
    return std::exchange(warnings_, {});
}

Phrase WindowOperator::take_jig_advice() {
    return std::exchange(jig_advice_, {});
}

void WindowOperator::warn(const Phrase& warning) {
    warnings_ = joined({warnings_, warning}, " ");
}

bool WindowOperator::answers_again(const Phrase& refusal) {
    warn(refusal);
    return true;
}

Words WindowOperator::faults_for(const UnitTask& /*task*/) {
    return std::exchange(faults_, {});
}

bool WindowOperator::vouches_for_module() {
    return await_reply([this] { listener_.no_module_found(); }, stopped);
}

void WindowOperator::enter_waiting(Attempt& attempt) {
    std::unique_lock lock(mutex_);
    const auto waiting = std::exchange(entered_, {});
    lock.unlock();
    for (const auto& [found, photos] : waiting) {
        attempt.enter(found, photos);
        if (!attempt.trouble().empty()) {
            post_([this, why = attempt.trouble()] {
                listener_.notice_given(say("Not stored yet: {}", why));
            });
        }
    }
}

bool WindowOperator::inspect(Attempt& attempt, GlassLamp& lamp) {
    take(round_news_, {}, stopped);
    take(lamp_off_, {}, stopped);
    take(photo_wanted_, {}, stopped);
    post_([this,
           prompt = RoundPrompt{attempt.run(), attempt.kept(), attempt.found(), attempt.proposals(),
                                lamp.available(), lamp.has_camera(), attempt.may_look_again()}] {
        listener_.round_wanted(prompt);
    });
    RoundNews news = RoundNews::entered;
    for (Phrase state = lamp.state(); !stopped && news == RoundNews::entered;) {
        enter_waiting(attempt);
        news = take(round_news_, milliseconds(20), stopped).value_or(news);
        if (const auto to_off = take(lamp_off_, {}, stopped)) {
            lamp.set(*to_off ? GlassLamp::Mode::off : GlassLamp::after(lamp.mode()));
        }
        if (take(photo_wanted_, {}, stopped)) {
            const auto photo = lamp.photograph();
            state = lamp.state();
            post_([this, photo, state] {
                photo ? listener_.photo_taken(*photo) : listener_.notice_given(state);
            });
        }
        lamp.watch();
        if (lamp.state() != state) {
            state = lamp.state();
            post_([this, state] { listener_.notice_given(state); });
        }
    }
    lamp.set(GlassLamp::Mode::off);
    post_([this, news] {
        listener_.notice_given(news == RoundNews::back_to_pictures ? Phrase()
                                                                   : say("Storing the result…"));
    });
    enter_waiting(attempt);
    if (news == RoundNews::back_to_pictures && !stopped) {
        attempt.look_again();
    }
    return news == RoundNews::confirmed;
}

void WindowOperator::answer(int visit, const Answer& given) {
    const std::lock_guard lock(mutex_);
    if (visit == visit_) {
        answer_ = given;
        changed_.notify_all();
    }
}

void WindowOperator::give_reading(std::int64_t value) {
    leave(reading_, value);
}

void WindowOperator::reply(bool yes) {
    leave(reply_, yes);
}

void WindowOperator::switch_lamp(bool to_off) {
    leave(lamp_off_, to_off);
}

void WindowOperator::take_photo() {
    leave(photo_wanted_, true);
}

void WindowOperator::choose(const std::optional<Seating>& choice, const Words& faults) {
    leave(choice_, Choice{choice, faults});
}

void WindowOperator::enter(const VisualInspection& found, const Words& photos) {
    const std::lock_guard lock(mutex_);
    entered_.push_back({found, photos});
    round_news_ = round_news_.value_or(RoundNews::entered);
    changed_.notify_all();
}

void WindowOperator::end_round(RoundNews how) {
    leave(round_news_, how);
}

void WindowOperator::stop() {
    const std::lock_guard lock(mutex_);
    stopped = true;
    changed_.notify_all();
}

void WindowOperator::leave_work(bool at_once) {
    quitting_ = at_once;
    leaving_ = true;
    stop();
}

} // namespace lcdqc::ui
