#include "inspection/defects/defect_rules.hpp"

#include <fnmatch.h>

#include <algorithm>

namespace lcdqc {
namespace {

/// Clues, and the code that any of them gives.
using Signs = std::vector<std::pair<Words, const char*>>;

// A reading beyond its limit is certain, so it comes before the causes that might explain it.
const Signs backlight_signs{{{"backlight:short"}, "L02"},
                            {{"backlight:open"}, "L01"},
                            {{"ir", "*reverse-current>"}, "L08"},
                            {{"backlight:reversed"}, "L03"},
                            {{"backlight:flicker", "backlight:dies"}, "L09"},
                            {{"*backlight-voltage>"}, "L04"},
                            {{"*backlight-voltage<"}, "L05"},
                            {{"*backlight-current>"}, "L06"},
                            {{"*backlight-current<"}, "L07"},
                            {{"backlight:resistance"}, "L10"},
                            {{"if"}, "L06"}};

// An open line may float to either level, so it has one code with a stuck one.
const Signs logic_signs{{{"open:VDD"}, "E01"},
                        {{"idd*"}, "E02"},
                        {{"vdd-m*"}, "E03"},
                        {{"four-bit:*"}, "C06"},
                        {{"stuck:DB*", "open:DB*"}, "E04"},
                        {{"stuck:*", "open:R*", "open:E"}, "E05"},
                        {{"bridge*"}, "E06"},
                        {{"intermittent:*"}, "E07"},
                        {{"busy:*"}, "C04"},
                        {{"fosc", "slow:*"}, "C05"},
                        {{"reset:*"}, "C07"},
                        {{"dead:*", "ignored:*"}, "C03"},
                        {{"*cgram*", "crosstalk:clear"}, "C02"},
                        {{"*ddram*"}, "C01"}};

const Signs picture_signs{{{"open:V0"}, "D01"},
                          {{"row:*=open", "column:*=open"}, "D02"},
                          {{"row:*=short", "column:*=short"}, "D03"},
                          {{"dot:*=off"}, "D04"},
                          {{"dot:*=on"}, "D05"},
                          {{"weak:*"}, "D06"},
                          {{"ghost"}, "D07"},
                          {{"fade"}, "D08"},
                          {{"rom"}, "C08"},
                          {{"glyph:*"}, "C09"},
                          {{"backlight:dark"}, "L01"},
                          {{"led"}, "L11"},
                          {{"backlight:miscoloured"}, "L14"}};

const Signs hand_signs{{{"uniformity*"}, "L11"},
                       {{"luminance<"}, "L12"},
                       {{"luminance>"}, "L13"},
                       {{"depth*"}, "M02"}};

/// What a step's failure is if no clue says more.
const char* code_without_clue(Step step) {
    using enum Step;
    switch (step) {
    case all_on: return "D04";
    case all_off: return "D05";
    case contrast: return "D09";
    case optical: return "L14";
    case dimensions: return "M01";
    default: return is_picture(step) ? "D10" : judges_backlight(step) ? "L15" : "E08";
    }
}

DefectKind kind_by_clues(std::string_view criterion, const Words& clues) {
    const auto rule = std::ranges::find_if(defect_rules(), [&](const DefectRule& each) {
        return each.criterion == criterion &&
               (each.clue.empty() || std::ranges::any_of(clues, [&](const std::string& clue) {
                    return fnmatch(each.clue.c_str(), clue.c_str(), 0) == 0;
                }));
    });
    return rule == defect_rules().end() ? unlisted_defect() : defect_kind(rule->code);
}

/// A guard band can fail a reading that is inside its limits, so the nearer one gives its side.
bool is_high(const Measurement& reading) {
    const Limit& limit = reading.limit;
    return limit.max && (!limit.min || 2 * reading.value > limit.min->value + limit.max->value);
}

} // namespace

const std::vector<DefectRule>& defect_rules() {
    static const std::vector<DefectRule> all = [] {
        std::vector<DefectRule> rules;
        const auto add = [&](Step step, const Signs& signs) {
            for (const auto& [clues, code] : signs) {
                for (const auto& clue : clues) {
                    rules.push_back({criterion_of(step), clue, code});
                }
            }
        };
        for (const Step step : test_steps()) {
            if (is_picture(step)) {
                add(step, picture_signs);
            }
            add(step, judges_backlight(step) ? backlight_signs : logic_signs);
            add(step, {{{""}, code_without_clue(step)}});
        }
        for (const Step step : {Step::optical, Step::dimensions}) {
            add(step, hand_signs);
            add(step, {{{""}, code_without_clue(step)}});
        }
        for (const auto& kind : defect_list()) {
            if (!kind.criterion.empty()) {
                rules.push_back({kind.criterion, "", kind.code});
            }
        }
        return rules;
    }();
    return all;
}

std::optional<Measurement> failed_reading(const UnitRecord& unit, const Defect& defect) {
    // A step of hand readings has a defect for each that failed, in their order.
    auto earlier =
        std::ranges::count(unit.defects.data(), &defect, defect.criterion, &Defect::criterion);
    const auto name = step_of(defect.criterion);
    for (const auto* steps : {&unit.run.steps, &unit.visual_steps}) {
        for (const auto& step : *steps) {
            for (const auto& reading : step.measurements) {
                if (step.name == name && reading.outcome == Outcome::fail && earlier-- == 0) {
                    return reading;
                }
            }
        }
    }
    return std::nullopt;
}

DefectKind kind_of(const UnitRecord& unit, const Defect& defect) {
    if (!step_of(defect.criterion)) {
        return kind_of(defect.criterion);
    }
    Words clues = notations_of(unit.run.suspects);
    if (const auto reading = failed_reading(unit, defect)) {
        clues.push_back(reading->name + (is_high(*reading) ? ">" : "<"));
    }
    return kind_by_clues(defect.criterion, clues);
}

DefectKind kind_of(std::string_view criterion) {
    return kind_by_clues(criterion, {});
}

} // namespace lcdqc
