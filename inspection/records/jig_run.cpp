#include "inspection/records/jig_run.hpp"

#include "inspection/records/titles.hpp"

#include <algorithm>
#include <cstdlib>

namespace lcdqc {

Phrase title_of(Outcome outcome) {
    switch (outcome) {
    case Outcome::pass: return say("PASS");
    case Outcome::fail: return say("FAIL");
    case Outcome::error: return say("ERROR");
    case Outcome::aborted: return say("ABORTED");
    case Outcome::not_tested: return say("NOT TESTED");
    case Outcome::recorded: break;
    }
    return say("recorded");
}

Phrase Measurement::complaint() const {
    const Phrase words =
        say("{} is {}; it must be {}", measurement_title(name), value_text(), limit.range());
    return limit.admits(value) ? say("{}, with a guard band of {}", words,
                                     quantity_text(uncertainty, limit.dimension))
                               : words;
}

Measurement judged(std::string name, std::int64_t value, const Limit& limit,
                   std::int64_t uncertainty, bool guard_banded) {
    const auto near = [&](const std::optional<Bound>& bound) {
        return bound && uncertainty > 0 && std::abs(value - bound->value) <= uncertainty;
    };
    const bool inside = limit.admits(value, guard_banded ? uncertainty : 0);
    return {.name = std::move(name),
            .value = value,
            .limit = limit,
            .outcome = !limit.bounded() ? Outcome::recorded
                       : inside         ? Outcome::pass
                                        : Outcome::fail,
            .uncertainty = uncertainty,
            .marginal = near(limit.min) || near(limit.max)};
}

const Measurement* JigRun::reading(std::string_view name) const {
    for (const auto& step : steps) {
        const auto found = std::ranges::find(step.measurements, name, &Measurement::name);
        if (found != step.measurements.end()) {
            return &*found;
        }
    }
    return nullptr;
}

bool JigRun::failed_a_picture() const {
    return std::ranges::any_of(steps, [](const StepResult& step) {
        return is_picture(step.name) && step.outcome == Outcome::fail;
    });
}

bool JigRun::looks_like_poor_contact() const {
    // The backlight and the logic fail apart, and a contact must explain each that did.
    const auto explained = [&](const StepResult& step) {
        return step.outcome != Outcome::fail ||
               std::ranges::any_of(suspects, [&](const Fault& suspect) {
                   return suspect.like_poor_contact() &&
                          suspect.of_backlight() == judges_backlight(step.name);
               });
    };
    return outcome == Outcome::fail && std::ranges::all_of(steps, explained);
}

} // namespace lcdqc
