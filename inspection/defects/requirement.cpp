#include "inspection/defects/requirement.hpp"

#include "inspection/defects/defect_rules.hpp"
#include "inspection/records/titles.hpp"

#include <algorithm>

namespace lcdqc {
namespace {

Requirement within(const Phrase& title, const Limit& limit) {
    return {say("{}: {}", title, limit.range()), limit.origins()};
}

Requirement of_criterion(const CosmeticStandard& standard, const std::string& id) {
    if (id == other_defect) {
        return {say("No defect that makes the module unfit for use"),
                say("the inspector's judgement")};
    }
    const Criterion& criterion = standard.criterion(id);
    std::vector<Phrase> rules = criterion.rules();
    for (const auto& likeness : criterion.judge_as) {
        rules.push_back(say("{}: {}", term(standard.criterion(likeness).name),
                            of_criterion(standard, likeness).words));
    }
    return {joined(rules), origin_phrase(criterion.origin)};
}

/// The name of the limit that a defect is beyond, where no reading could be taken.
std::string limit_behind(const ModuleSpec& spec, const std::string& code, Step step) {
    // Of three colours, the record does not say by a reading which one it was.
    if (judges_backlight(step) && !contains({"L01", "L02", "L03", "L09"}, code)) {
        return step == Step::backlight_reverse
                   ? "reverse-current"
                   : judged_reading(spec.backlight(LightColour::single)).name;
    }
    if (code == "C05") {
        return step == Step::execution_time ? "execution-time" : "instruction-time";
    }
    return code == "E01" || code == "E02" ? "idd" : code == "E03" ? "vdd" : "";
}

Requirement of_function(const ModuleSpec& spec, const std::string& code) {
    const auto cited = [](const std::string& section, const Phrase& otherwise) {
        return section.empty() ? otherwise : origin_phrase(section);
    };
    if (code == "C08" || code == "C09") {
        return {say("{} ({})", say("Every character is as in the character table"),
                    spec.characters.title()),
                cited(spec.sections.characters, say("the datasheet's character table"))};
    }
    if (code.starts_with('E')) {
        return {say("Every pin carries its own signal, with no open or short circuit"),
                cited(spec.sections.pins, say("the datasheet's pin table"))};
    }
    if (code.starts_with('C')) {
        return {say("The controller carries out every instruction, and keeps its data"),
                cited(spec.sections.instructions, say("the datasheet's instruction table"))};
    }
    if (code.starts_with('L') && !spec.backlights.empty()) {
        return {say("The backlight lights the whole glass at its rated drive"),
                origin_phrase(spec.main_backlight()->drive_origin)};
    }
    if (code == "D09") {
        const Requirement range = within(measurement_title("vop"), spec.logic.vop);
        return {say("The picture is clear throughout {}", range.words), range.source};
    }
    // Section 8 rejects any open or short circuit, and those of the glass show as wrong dots.
    const auto criterion =
        std::ranges::find(spec.cosmetic.criteria, "electric.open", &Criterion::id);
    return {say("Every dot switches on and off, with no open or short circuit"),
            criterion != spec.cosmetic.criteria.end()
                ? origin_phrase(criterion->origin)
                : cited(spec.sections.instructions, say("the datasheet's instruction table"))};
}

} // namespace

Requirement requirement_of(const ModuleSpec& spec, const UnitRecord& unit, const Defect& defect) {
    const auto step = step_of(defect.criterion);
    if (!step) {
        return of_criterion(spec.cosmetic, defect.criterion);
    }
    if (const auto reading = failed_reading(unit, defect)) {
        return within(measurement_title(reading->name), reading->limit);
    }
    const std::string code = kind_of(unit, defect).code;
    const auto limits = limits_of(spec);
    const auto limit =
        std::ranges::find(limits, limit_behind(spec, code, *step), &TitledLimit::name);
    return limit != limits.end() ? within(limit->title, limit->limit) : of_function(spec, code);
}

} // namespace lcdqc
