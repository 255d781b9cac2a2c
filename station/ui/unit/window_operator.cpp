#include "station/ui/unit/window_operator.hpp"

#include "fixtures/sim/simulated_module.hpp"
#include "station/workflow/stand.hpp"

#include <utility>

namespace lcdqc::ui {

WindowOperator::WindowOperator(JigListener& listener, Post post, const Stand& stand,
                               double time_scale)
    : listener_(listener), post_(std::move(post)), stand_(stand), time_scale_(time_scale) {}

template <typename Value>
std::optional<Value> WindowOperator::take(std::optional<Value>& slot, Duration patience) {
    std::unique_lock lock(mutex_);
    if (patience > Duration{}) {
        changed_.wait_for(lock, std::chrono::nanoseconds(patience.millionths),
                          [&] { return slot.has_value() || stopped; });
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
    page_ = -1;
    post_([this, step] { listener_.step_finished(step); });
}

void WindowOperator::show(const Showing& showing) {
    if (std::exchange(page_, showing.page_index) != showing.page_index) {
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
                            showing.page.question,
                            showing.page.step == Step::characters,
                            showing.frame().also_right.has_value(),
                            showing.frame().expected,
                            module != nullptr ? std::optional(module->glass()) : std::nullopt};
    post_([this, frame] { listener_.frame_shown(frame); });
}

std::optional<Answer> WindowOperator::await_answer(Duration patience) {
    // Only the rest of a movement that has been confirmed is ever hurried.
    auto given = take(answer_, matched_ ? milliseconds(patience.units() * time_scale_) : patience);
    matched_ = given ? given->kind == Answer::Kind::matches : matched_;
    page_ = given && given->kind == Answer::Kind::back ? -1 : page_;
    return given;
}

void WindowOperator::ask_reading(const Phrase& what, Dimension dimension) {
    take(reading_, {});
    post_([this, what, dimension] { listener_.reading_wanted(what, dimension); });
}

std::optional<std::int64_t> WindowOperator::await_reading(Duration patience) {
    return take(reading_, patience);
}

bool WindowOperator::agrees(const Phrase& question, const Phrase& yes) {
    take(reply_, {});
    post_([this, question, yes] { listener_.question_asked(question, yes); });
    return take(reply_, milliseconds(1e9)).value_or(false) && !stopped;
}

bool WindowOperator::vouches_for_module() {
    return agrees(
        say("Nothing in the socket shows any sign of life. Is a module properly seated in it?"),
        {});
}

bool WindowOperator::inspect(const ModuleSpec& /*spec*/, const JigRun& run, GlassLamp& lamp,
                             VisualInspection& found) {
    post_([this, run, found, can_light = lamp.available()] {
        listener_.round_wanted(run, found, can_light);
    });
    for (Phrase state = lamp.state(); !stopped;) {
        if (auto inspection = take(inspection_, milliseconds(20))) {
            found = *inspection;
            return true;
        }
        if (const auto to_off = take(lamp_off_, {})) {
            lamp.set(*to_off ? GlassLamp::Mode::off : GlassLamp::after(lamp.mode()));
        }
        lamp.watch();
        if (lamp.state() != state) {
            state = lamp.state();
            post_([this, state] { listener_.lamp_changed(state); });
        }
    }
    const std::lock_guard lock(mutex_);
    found.findings = findings_.value_or(found.findings);
    return false;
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

void WindowOperator::note_findings(const std::vector<Finding>& findings) {
    leave(findings_, findings);
}

void WindowOperator::finish_round(const VisualInspection& inspection) {
    leave(inspection_, inspection);
}

void WindowOperator::stop() {
    const std::lock_guard lock(mutex_);
    stopped = true;
    changed_.notify_all();
}

} // namespace lcdqc::ui
