#include "reports/content/spec_sheet.hpp"

#include "inspection/defects/defect_rules.hpp"
#include "inspection/records/decision.hpp"
#include "inspection/records/titles.hpp"
#include "inspection/spec/backlight_drive.hpp"
#include "reports/drawings/module_drawings.hpp"

#include <algorithm>

namespace lcdqc {
namespace {

Phrase drive_words(const BacklightSpec& light) {
    return light.regulation == Regulation::voltage ? Phrase(light.voltage.high())
                                                   : Phrase(light.current.high());
}

void add_backlights(Facts& facts, const ModuleSpec& spec) {
    facts.add(say("Backlight"), spec.backlights.empty() ? say("none") : Phrase());
    for (const auto& light : spec.backlights) {
        const BacklightDrives drives = backlight_drives(light, rated_temperature);
        facts
            .add(with_colour(say("Backlight"), light.colour),
                 say("{} at {}",
                     say("{} ({})", light.judged_limit().range(), light.judged_limit().origins()),
                     say("{} ({})", drive_words(light), origin_phrase(light.drive_origin))))
            .add(say("Source limits"),
                 say("{} and {} to measure; {} while someone looks", drives.measurement.voltage,
                     drives.measurement.current, drives.viewing.current));
    }
}

void add_criteria(Document& sheet, const std::vector<Criterion>& criteria) {
    const bool one_origin = std::ranges::all_of(
        criteria, [&](const Criterion& each) { return each.origin == criteria.front().origin; });
    Table table{{{say("Criterion"), 24}, {say("Code"), 8}, {say("Class"), 10}, {say("Rule"), 58}}};
    for (const auto& criterion : criteria) {
        const Phrase rules = joined(criterion.rules(), ". ");
        table.add({criterion.id, kind_of(criterion.id).code, title_of(criterion.defect_class),
                   one_origin ? rules : say("{} ({})", rules, origin_phrase(criterion.origin))});
    }
    sheet.add_section(one_origin && !criteria.empty()
                          ? say("Cosmetic criteria ({})", origin_phrase(criteria.front().origin))
                          : say("Cosmetic criteria"),
                      table);
}

} // namespace

Phrase backlight_summary(const ModuleSpec& spec) {
    std::vector<Phrase> each(spec.backlights.size());
    std::ranges::transform(spec.backlights, each.begin(), [](const BacklightSpec& light) {
        return with_colour(say("{} at {}", light.judged_limit().range(), drive_words(light)),
                           light.colour);
    });
    return each.empty() ? say("none") : joined(each);
}

Phrase seating_words(const ModuleSpec& spec) {
    const BacklightSpec* light = spec.backlight(LightColour::single);
    return light == nullptr
               ? say("Seat the {}. Its VSS is on pin {}.", spec.model, spec.pin_of("VSS"))
               : say("Seat the {}. Its backlight is A on pin {} and K on pin {}.", spec.model,
                     spec.pin_of(light->anode), spec.pin_of(light->cathode));
}

void add_assumptions(Document& sheet, const ModuleSpec& spec) {
    if (!spec.assumptions.empty()) {
        sheet.add(Heading{say("What the spec leaves out")});
    }
    for (const auto& each : spec.assumptions) {
        sheet.add(Paragraph{say("- {}.", each)});
    }
}

Table differences_table(const std::vector<SpecDifference>& differences) {
    Table table{{{say("Key"), 34}, {say("Was"), 33}, {say("Is now"), 33}}};
    for (const auto& [key, before, after] : differences) {
        table.add({key, before.empty() ? "–" : before, after.empty() ? "–" : after});
    }
    return table;
}

Document font_sheet(const ModuleSpec& spec, const Font& font) {
    return {
        .title = say("Characters of {}", spec.model),
        .blocks = {Paragraph{say("Compare every character with the datasheet's table before this "
                                 "font is approved. Units will be failed by it.")},
                   font_drawing(spec, font)}};
}

Document spec_sheet(const ModuleSpec& spec) {
    Document sheet{say("{}, revision {}", spec.model, spec.revision)};
    Words pins;
    for (const auto& signal : spec.pins) {
        pins.push_back(std::to_string(pins.size() + 1) + ":" + signal);
    }
    std::vector<Phrase> classes;
    classes.reserve(spec.sampling.classes.size());
    for (const auto& each : spec.sampling.classes) {
        classes.push_back(say("{} AQL {}", title_of(each.defect_class), each.aql.text()));
    }
    Facts facts;
    facts.add(say("Description"), spec.description)
        .add(say("Display"),
             joined({std::to_string(spec.layout.columns) + "x" + std::to_string(spec.layout.rows),
                     spec.layout.lines == 1 ? say("addressed as one line") : Phrase(),
                     name_of(spec.glass), spec.characters.title()},
                    ", "))
        .add(say("Serials"), spec.serial_pattern)
        .add(say("Controller"), spec.controller.name)
        .add(say("Pinout"), say("{}: {}", spec.pinout, join(pins, " ")));
    add_backlights(facts, spec);
    sheet.add(facts
                  .add(say("Sampling"), say("{}, level {}, {} ({})",
                                            joined({name_of(spec.sampling.method),
                                                    spec.sampling.type == PlanType::single
                                                        ? Phrase()
                                                        : title_of(spec.sampling.type)},
                                                   ", "),
                                            name_of(spec.sampling.level), joined(classes, ", "),
                                            origin_phrase(spec.sampling.origin)))
                  .add(say("Construction"), join(spec.cosmetic.construction)));
    add_assumptions(sheet, spec);

    Table limits{
        {{say("Limit"), 32}, {say("Range"), 24}, {say("Typical"), 14}, {say("Origin"), 30}}};
    for (const auto& [name, title, limit] : limits_of(spec)) {
        limits.add({title, limit.range(),
                    limit.typical ? quantity_text(*limit.typical, limit.dimension) : "",
                    limit.origins()});
    }
    sheet.add_section(say("Limits"), limits);

    add_criteria(sheet, spec.cosmetic.criteria);

    Table tests{{{say("Test"), 20},
                 {say("Conditions"), 60},
                 {say("Hours"), 10, true},
                 {say("Units"), 10, true}}};
    for (const auto& test : spec.reliability.tests) {
        tests.add({test.id, term(test.conditions),
                   test.duration ? decimal_text(test.duration->millionths / 3'600'000) : "",
                   test.units});
    }
    sheet.add_section(say("Reliability tests ({})", origin_phrase(spec.reliability.origin)), tests);

    if (!spec.characters.font.empty()) {
        sheet.add(font_drawing(spec, spec.characters.font));
    }
    if (!spec.notes.empty()) {
        sheet.add(Heading{say("Where the datasheet is silent or contradicts itself")});
    }
    for (const auto& note : spec.notes) {
        sheet.add(Paragraph{"- " + note});
    }
    return sheet;
}

} // namespace lcdqc
