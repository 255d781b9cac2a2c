#include "inspection/records/unit.hpp"

#include "inspection/cosmetic/judge.hpp"

#include <algorithm>

namespace lcdqc {
namespace {

const Words optical_readings{"luminance", "uniformity", "colour-x", "colour-y", "wavelength"};
const Words outline_readings{"width", "height", "depth"};

StepResult hand_step(Step name, const std::vector<Measurement>& measurements) {
    StepResult step{name, Outcome::not_tested, say("no reading was entered"), measurements};
    std::vector<Phrase> complaints;
    complaints.reserve(measurements.size());
    for (const auto& each : measurements) {
        complaints.push_back(each.outcome == Outcome::fail ? each.complaint() : Phrase());
    }
    if (!measurements.empty()) {
        step.detail = joined(complaints);
        step.outcome = std::ranges::count(measurements, Outcome::fail, &Measurement::outcome) > 0
                           ? Outcome::fail
                           : Outcome::pass;
    }
    if (!measurements.empty() && std::ranges::all_of(measurements, [](const auto& each) {
            return each.outcome == Outcome::recorded;
        })) {
        step.outcome = Outcome::not_tested;
        step.detail = say("the readings are recorded for trend, and no limit applies to them");
    }
    return step;
}

Limit through_panel(Limit limit, const std::string& name, const OpticalSpec& optical) {
    if (!optical.panel_transmission) {
        return {limit.dimension};
    }
    if (name == "luminance") {
        const std::int64_t share = optical.panel_transmission->millionths / 1000;
        for (auto* bound : {&limit.min, &limit.max}) {
            if (*bound) {
                (*bound)->value = (*bound)->value * share / 100'000;
            }
        }
        limit.typical.reset();
    }
    return limit;
}

void add_hand_defects(UnitRecord& unit) {
    for (const auto& step : unit.visual_steps) {
        for (const auto& each : step.measurements) {
            // Section 8 classes a board outside its drawing as Major, and excess height as Minor.
            if (each.outcome == Outcome::fail) {
                unit.defects.push_back(
                    {criterion_of(step.name),
                     each.name == "depth" ? DefectClass::minor : DefectClass::major,
                     each.complaint()});
            }
        }
    }
}

} // namespace

std::vector<TitledLimit> hand_reading_limits(const ModuleSpec& spec) {
    auto limits = limits_of(spec);
    std::erase_if(limits, [](const TitledLimit& each) {
        return !contains(optical_readings, each.name) && !contains(outline_readings, each.name);
    });
    return limits;
}

std::int64_t parse_hand_reading(std::string_view text, Dimension dimension) {
    const std::int64_t value = parse_reading(text, dimension);
    const int most = dimension == Dimension::plain ? 1 : 100'000; // A chromaticity has no unit.
    if (value < 0 || value > most * million) {
        throw InputError(say("{} is outside the possible 0 to {}.", trimmed(text), most));
    }
    return value;
}

std::vector<StepResult> judge_hand_readings(const ModuleSpec& spec, const HandReadings& readings) {
    std::vector<Measurement> optical;
    std::vector<Measurement> outline;
    for (const auto& [name, title, limit] : hand_reading_limits(spec)) {
        const auto value = readings.values.find(name);
        if (value == readings.values.end()) {
            continue;
        }
        const bool is_light = contains(optical_readings, name);
        Measurement reading =
            judged(name, value->second,
                   is_light && !readings.bare_backlight ? through_panel(limit, name, spec.optical)
                                                        : limit);
        reading.instrument = "typed";
        (is_light ? optical : outline).push_back(reading);
    }
    return {hand_step(Step::optical, optical), hand_step(Step::dimensions, outline)};
}

std::vector<StepResult> UnitRecord::steps() const {
    std::vector<StepResult> all = run.steps;
    all.insert(all.end(), visual_steps.begin(), visual_steps.end());
    return all;
}

const Measurement* UnitRecord::measurement(std::string_view name) const {
    for (const auto* list : {&run.steps, &visual_steps}) {
        for (const auto& step : *list) {
            const auto found = std::ranges::find(step.measurements, name, &Measurement::name);
            if (found != step.measurements.end()) {
                return &*found;
            }
        }
    }
    return nullptr;
}

bool UnitRecord::has(DefectClass defect_class) const {
    return std::ranges::count(defects, defect_class, &Defect::defect_class) > 0;
}

bool UnitRecord::has_evidence() const {
    return run.outcome == Outcome::fail || !findings.empty() || !defects.empty();
}

bool UnitRecord::only_poor_contact() const {
    return run.looks_like_poor_contact() && std::ranges::all_of(defects, [](const Defect& defect) {
               const auto step = step_of(defect.criterion);
               return step && std::ranges::count(test_steps(), *step) > 0;
           });
}

Phrase UnitRecord::reason() const {
    std::vector<Phrase> reasons;
    reasons.reserve(defects.size() + corrections.size() + 4);
    if (ending != Ending::stored) {
        reasons.push_back(ending == Ending::interrupted
                              ? say("Interrupted: the program ended or the power was cut")
                              : say("In progress or interrupted: no end is on record"));
    } else if (!is_verdict(outcome) && (defects.empty() || run.outcome != Outcome::fail)) {
        reasons.push_back(run.diagnosis.empty() ? say("stopped before the inspection was complete")
                                                : run.diagnosis);
    }
    reasons.push_back(run.jig_error);
    for (const auto& defect : defects) {
        reasons.push_back(defect.reason);
    }
    if (!is_verdict(outcome) && !findings.empty()) {
        reasons.push_back(say("Findings kept for the next attempt: {}", findings.size()));
    }
    for (const auto& taken_back : corrections) {
        reasons.push_back(say("Entered and then corrected: {}", taken_back));
    }
    return joined(reasons, ". ");
}

Phrase UnitRecord::label() const {
    return serial.empty() ? say("unit {}", position) : Phrase(serial);
}

bool fail_alike(const std::vector<UnitRecord>& units) {
    const auto in_all = [&](const auto& has) { return std::ranges::all_of(units, has); };
    const auto suspected = [&](const Fault& suspect) {
        return in_all([&](const UnitRecord& unit) {
            return std::ranges::count(unit.run.suspects, suspect) > 0;
        });
    };
    const auto found = [&](const Defect& defect) {
        return in_all([&](const UnitRecord& unit) {
            return unit.run.outcome == Outcome::pass &&
                   std::ranges::count(unit.defects, defect.criterion, &Defect::criterion) > 0;
        });
    };
    return !units.empty() && (std::ranges::any_of(units.front().run.suspects, suspected) ||
                              std::ranges::any_of(units.front().defects, found));
}

UnitRecord conclude_unit(const ModuleSpec& spec, const JigRun& run,
                         const VisualInspection& inspection) {
    UnitRecord unit{.run = run, .findings = inspection.findings, .readings = inspection.readings};
    for (const auto& step : run.steps) {
        if (step.outcome == Outcome::fail) {
            unit.defects.push_back({criterion_of(step.name), DefectClass::major, step.detail});
        }
    }
    const auto cosmetic = judge(spec.cosmetic, unit.findings);
    unit.defects.insert(unit.defects.end(), cosmetic.begin(), cosmetic.end());
    unit.no_round = inspection.round_only_every > 0;
    const bool complete = is_verdict(run.outcome) &&
                          (unit.no_round || inspection.confirmed.size() == all_areas.size());
    unit.visual_steps = judge_hand_readings(spec, inspection.readings);
    unit.visual_steps.insert(
        unit.visual_steps.begin(),
        unit.no_round
            ? StepResult{Step::cosmetic, Outcome::not_tested,
                         say("the round is made on one unit in {}", inspection.round_only_every)}
        : complete || !cosmetic.empty()
            ? StepResult{Step::cosmetic, cosmetic.empty() ? Outcome::pass : Outcome::fail}
            : StepResult{Step::cosmetic, Outcome::not_tested, say("the attempt ended early")});
    add_hand_defects(unit);
    if (complete) {
        unit.outcome = unit.defects.empty() ? run.outcome : Outcome::fail;
    } else {
        unit.outcome = !run.jig_error.empty()    ? Outcome::error
                       : is_verdict(run.outcome) ? Outcome::aborted
                                                 : run.outcome;
    }
    return unit;
}

} // namespace lcdqc
