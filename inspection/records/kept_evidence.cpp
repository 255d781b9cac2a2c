#include "inspection/records/kept_evidence.hpp"

#include "inspection/cosmetic/judge.hpp"

#include <algorithm>

namespace lcdqc {
namespace {

bool completes(const Finding& now, const Finding& kept) {
    Finding filled = kept;
    filled.measures.insert(now.measures.begin(), now.measures.end());
    filled.position = kept.position ? kept.position : now.position;
    filled.judge_as = kept.judge_as.empty() ? now.judge_as : kept.judge_as;
    filled.photo = kept.photo.empty() ? now.photo : kept.photo;
    return filled == now;
}

std::vector<Measurement> failed_readings(const ModuleSpec& spec, const HandReadings& readings) {
    std::vector<Measurement> failed;
    for (const auto& step : judge_hand_readings(spec, readings)) {
        std::ranges::copy_if(step.measurements, std::back_inserter(failed),
                             [](const Measurement& each) { return each.outcome == Outcome::fail; });
    }
    return failed;
}

} // namespace

void require_enterable(const ModuleSpec& spec, const VisualInspection& kept,
                       const VisualInspection& now) {
    if (now.findings.size() > most_findings_per_unit) {
        throw InputError(say("A unit can have at most {} findings.", most_findings_per_unit));
    }
    if (now.findings.size() < kept.findings.size() ||
        !std::equal(
            kept.findings.begin(), kept.findings.end(), now.findings.begin(),
            [](const Finding& before, const Finding& after) { return completes(after, before); })) {
        throw InputError(say(
            "That finding is from an earlier attempt. It stands unless QA voids that attempt."));
    }
    const auto failing = failed_readings(spec, now.readings);
    for (const auto& reading : failed_readings(spec, kept.readings)) {
        if (std::ranges::count(failing, reading) == 0) {
            throw InputError(say("{}. That reading is from an earlier attempt. It stands unless QA "
                                 "voids that attempt.",
                                 reading.complaint()));
        }
    }
}

std::vector<Phrase> defects_taken_back(const ModuleSpec& spec, const VisualInspection& before,
                                       const VisualInspection& now) {
    const auto were = conclude_unit(spec, {}, before).defects;
    const auto are = conclude_unit(spec, {}, now).defects;
    std::vector<Phrase> gone;
    for (const auto& defect : were) {
        const auto alike = [&](const Defect& other) {
            return other.criterion == defect.criterion && other.defect_class == defect.defect_class;
        };
        if (std::ranges::count_if(are, alike) < std::ranges::count_if(were, alike) &&
            std::ranges::count(are, defect.reason, &Defect::reason) == 0) {
            gone.push_back(defect.reason);
        }
    }
    return gone;
}

} // namespace lcdqc
