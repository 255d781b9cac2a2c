#include "inspection/spec/spec_pages.hpp"

#include "inspection/records/titles.hpp"

#include <algorithm>

namespace lcdqc {
namespace {

template <typename Enum>
Words names_of() {
    return {Named<Enum>::names.begin(), Named<Enum>::names.end()};
}

Phrase advice_on_limits() {
    return say("Leave empty what the datasheet does not give. Put * after a limit of your own.");
}

SpecPage module_page(const SpecEntries& make) {
    return {"module",
            say("Module"),
            say("Leave empty what the datasheet does not give."),
            2,
            {make.text({"model"}, say("Model")), make.text({"revision"}, say("Revision")),
             make.text({"description"}, say("Description")),
             make.choice({"display", "glass"}, say("Glass"), names_of<GlassColour>()),
             make.figure({"display", "columns"}, say("Characters in a row")),
             make.figure({"display", "rows"}, say("Rows")),
             make.figure({"display", "lines"}, say("Lines addressed: 1 if the duty is 1/8")),
             make.text({"display", "rom"}, say("ROM: A00, A02 or another name")),
             make.text({"display", "font"}, say("Font file")),
             make.text({"serial_pattern"}, say("Serial pattern")),
             make.list({"notes"}, say("Notes, with | between them"), '|')}};
}

SpecPage connector_page(const SpecEntries& make) {
    return {
        "connector",
        say("Connector"),
        say("List every pin from pin 1, as the datasheet names it. Write NC for the pins of a "
            "backlight that is not fitted, and R, G and B for those of three colours."),
        1,
        {make.list({"connector", "pins"}, say("Pins"), ','),
         make.text({"connector", "pinout"}, say("Name of the jig's adapter, if it has its own")),
         make.text({"sections", "pin_table"}, say("Section"))}};
}

SpecPage logic_page(const SpecEntries& make) {
    return {"logic",
            say("Logic"),
            joined({advice_on_limits(), say("Give VOP or V0, which may be negative.")}, " "),
            4,
            {make.limit({"logic", "vdd"}, "VDD", "V"), make.limit({"logic", "idd"}, "IDD", "mA"),
             make.limit({"logic", "vop"}, "VDD − V0", "V"), make.limit({"logic", "v0"}, "V0", "V"),
             make.limit({"logic", "vdd_absolute"}, say("Absolute VDD"), "V")}};
}

SpecPage controller_page(const SpecEntries& make) {
    const auto time = [&](const char* key, const Phrase& label, const char* unit = "ns") {
        return make.figure({"controller", "timing", key}, label, unit);
    };
    return {"controller",
            say("Controller"),
            say("A grey time is the one in force. Give the datasheet's own for this module's VDD."),
            4,
            {make.part("controller.part", say("Known controller"), {"splc780d1", "st7066u"}),
             make.text({"controller", "name"}, say("Controller")),
             make.text({"controller", "timing", "origin"}, say("Section")),
             time("enable_cycle", say("E cycle")), time("enable_pulse", say("E pulse")),
             time("address_setup", say("Address set-up")),
             time("address_hold", say("Address hold")), time("data_setup", say("Data set-up")),
             time("data_hold", say("Data hold")), time("read_delay", say("Read delay")),
             time("power_up", say("Power-up"), "ms"),
             time("busy_read_delay", say("Wait after busy"), "us"),
             make.limit({"controller", "execution"}, say("Clear"), "ms"),
             make.limit({"controller", "ordinary_execution"}, say("Others"), "us")}};
}

SpecPage backlight_page(const SpecEntries& make, LightColour colour) {
    const Words table =
        colour == LightColour{} ? Words{"backlight"} : Words{"backlight", name_of(colour)};
    const auto at = [&](const Words& keys) {
        Words path = table;
        path.insert(path.end(), keys.begin(), keys.end());
        return path;
    };
    return {join(table, "."),
            with_colour(say("Backlight"), colour),
            joined({say("The drive is the datasheet's test condition, such as 3.3 V or 20 mA."),
                    advice_on_limits()},
                   " "),
            4,
            {make.text(at({"drive"}), say("Drive")), make.text(at({"origin"}), say("Section")),
             make.figure(at({"absolute_max", "current"}), say("Absolute maximum"), "mA"),
             make.figure(at({"absolute_max", "power"}), say("Absolute maximum"), "mW"),
             make.limit(at({"current"}), say("Current"), "mA"),
             make.limit(at({"voltage"}), say("Voltage"), "V"),
             make.limit(at({"reverse_current"}), say("Reverse"), "uA"),
             make.figure(at({"reverse_voltage"}), say("Reverse"), "V"),
             make.figure(at({"derating_per_degree", "current"}), say("Derating"), "mA"),
             make.figure(at({"derating_per_degree", "power"}), say("Derating"), "mW"),
             make.figure(at({"voltage_ceiling"}), say("Source's ceiling"), "V")}};
}

SpecPage optical_page(const SpecEntries& make) {
    return {"optical",
            say("Light"),
            advice_on_limits(),
            4,
            {make.limit({"optical", "luminance"}, say("Luminance"), "cd/m2"),
             make.limit({"optical", "uniformity"}, say("Uniformity"), "%"),
             make.limit({"optical", "colour_x"}, "CIE x", ""),
             make.limit({"optical", "colour_y"}, "CIE y", ""),
             make.limit({"optical", "wavelength"}, say("Wavelength"), "nm"),
             make.figure({"optical", "panel_transmission"}, say("Panel's transmission"), "%")}};
}

SpecPage size_page(const SpecEntries& make) {
    const auto size = [&](const char* key, const Phrase& label) {
        return make.size({"mechanical", key}, label);
    };
    return {"size",
            say("Size"),
            joined({advice_on_limits(),
                    say("A tolerance, such as +-0.5, goes in place of the maximum.")},
                   " "),
            4,
            {make.limit({"mechanical", "width"}, say("Width"), "mm"),
             make.limit({"mechanical", "height"}, say("Height"), "mm"),
             make.limit({"mechanical", "depth"}, say("Depth"), "mm"),
             size("viewing_area", say("Viewing area")), size("dot", say("Dot")),
             size("dot_pitch", say("Dot pitch")), size("character_size", say("Character")),
             size("character_pitch", say("Character pitch"))}};
}

SpecPage inspection_page(const SpecEntries& make) {
    return {"inspection",
            say("Inspection"),
            say("What is grey is in force. With no section of this datasheet, it is shown as "
                "in-house."),
            2,
            {make.choice({"sampling", "method"}, say("Sampling"), names_of<SamplingMethod>()),
             make.choice({"sampling", "type"}, say("Type of plan"), names_of<PlanType>()),
             make.choice({"sampling", "level"}, say("Level"), names_of<Level>()),
             make.text({"sampling", "major"}, say("{} ({})", title_of(DefectClass::major), "AQL")),
             make.text({"sampling", "minor"}, say("{} ({})", title_of(DefectClass::minor), "AQL")),
             make.text({"sampling", "critical"},
                       say("{} ({})", title_of(DefectClass::critical), "AQL")),
             make.text({"sampling", "origin"}, say("Section")),
             make.flag({"cosmetic", "only_own"}, say("Only this spec's own criteria")),
             make.part("reliability.part", say("Shared reliability tests"), {"section-9"}),
             make.list({"cosmetic", "construction"}, say("Construction"), ','),
             make.text({"cosmetic", "viewing"}, say("Viewing conditions"))}};
}

SpecPage criterion_page(const SpecEntries& make, const std::string& id) {
    const auto at = [&](const char* key) { return Words{"criteria", id, key}; };
    return {
        "criteria",
        say("Criteria"),
        say("A finding falls in the first band that fits, such as phi <= 0.2. The last band has no "
            "condition. Allow a number, any, or 3/cm2."),
        4,
        {make.text(at("name"), say("Defect")),
         make.choice(at("class"), say("Class"), names_of<DefectClass>()),
         make.choice(at("area"), say("Area"), names_of<Area>()),
         make.text(at("origin"), say("Section")),
         make.list(at("reject_if"), say("Rejects if"), ';'),
         make.list(at("ignore_if"), say("Ignored if"), ';'),
         make.text(at("spacing"), say("Spacing")),
         make.figure(at("allow_total"), say("Allowed in all")), make.bands(id)}};
}

} // namespace

void SpecPage::write(SettingsDraft& keys,
                     const std::function<std::string(const SpecBlank&)>& typed) const {
    for (const auto& entry : entries) {
        Words now(entry.blanks.size());
        std::ranges::transform(entry.blanks, now.begin(), typed);
        if (!std::ranges::equal(now, entry.blanks, {}, {},
                                [](const SpecBlank& each) { return trimmed(each.value); })) {
            entry.write(keys, now);
        }
    }
}

const SpecBlank* SpecPage::blank_of(const Mistake& mistake) const {
    const std::string key = substituted(substituted(mistake.key, "house_", ""), "tolerance", "max");
    const SpecBlank* near = nullptr;
    for (const auto& entry : entries) {
        for (const auto& blank : entry.blanks) {
            if (blank.name == key) {
                return &blank;
            }
            const bool within = blank.name.starts_with(key + ".");
            near = near == nullptr && within ? &blank : near;
        }
    }
    // A mistake in a band goes to the first blank of the bands.
    const std::string parent = key.substr(0, key.rfind('.'));
    const bool in_band = key.find(".bands.") != std::string::npos;
    return near == nullptr && in_band ? blank_of({.key = parent}) : near;
}

std::vector<SpecPage> spec_pages(const SpecDraft& draft, const std::string& criterion) {
    const ModuleSpec spec = draft.read().spec;
    const SpecEntries make(draft, spec.source);
    std::vector<SpecPage> pages{module_page(make), connector_page(make), logic_page(make),
                                controller_page(make), backlight_page(make, {})};
    const bool has_colours = contains(spec.pins, "R");
    for (const LightColour colour : rgb_colours) {
        if (has_colours || make.in_force().find({"backlight", name_of(colour)}) != nullptr) {
            pages.push_back(backlight_page(make, colour));
        }
    }
    pages.insert(pages.end(), {optical_page(make), size_page(make), inspection_page(make),
                               criterion_page(make, criterion)});
    return pages;
}

} // namespace lcdqc
