#include "inspection/spec/module_spec.hpp"

#include "inspection/records/titles.hpp"
#include "inspection/text/digest.hpp"

#include <algorithm>

namespace lcdqc {

int DisplayLayout::address_of(int cell) const {
    // With two lines, one row is wired as two half rows. Rows three and four carry on from rows one
    // and two.
    const int width = rows == 1 ? columns / lines : columns;
    const int row = cell / width;
    return (row % 2) * 0x40 + (row / 2) * width + cell % width;
}

std::string BacklightSpec::named(std::string_view reading) const {
    return (colour == LightColour::single ? "" : name_of(colour) + "-") + std::string(reading);
}

std::string BacklightSpec::judged_name() const {
    return named(regulation == Regulation::voltage ? "backlight-current" : "backlight-voltage");
}

const Limit& BacklightSpec::judged_limit() const {
    if (regulation == Regulation::voltage) {
        return current;
    }
    return voltage;
}

Size Mechanics::character() const {
    return {dot_pitch.width * (dots_across - 1) + dot.width,
            dot_pitch.height * (dots_down - 1) + dot.height};
}

Size Mechanics::active_area(const DisplayLayout& layout) const {
    return {character_pitch.width * (layout.columns - 1) + character().width,
            character_pitch.height * (layout.rows - 1) + character().height};
}

Size Mechanics::outline() const {
    const auto side = [](const Range<Length>& stated, Length window) {
        return stated.nominal() > Length{} ? stated.nominal() : window + millimetres(16);
    };
    return {side(width, viewing_area.width), side(height, viewing_area.height)};
}

std::string SpecSource::digest() const {
    std::string parts;
    for (const auto& file : files) {
        parts += sha256(file.text);
    }
    return sha256(parts);
}

int ModuleSpec::pin_of(std::string_view signal) const {
    return static_cast<int>(std::ranges::find(pins, signal) - pins.begin()) + 1;
}

const BacklightSpec* ModuleSpec::backlight(LightColour colour) const {
    const auto found = std::ranges::find(backlights, colour, &BacklightSpec::colour);
    return found == backlights.end() ? nullptr : &*found;
}

const BacklightSpec* ModuleSpec::main_backlight() const {
    return backlight(backlights.size() > 1 ? LightColour::green : LightColour::single);
}

Words ModuleSpec::backlight_signals() const {
    Words signals;
    std::ranges::copy_if(Words{"A", "K", "R", "G", "B"}, std::back_inserter(signals),
                         [&](const std::string& each) { return contains(pins, each); });
    return signals;
}

TitledLimit judged_reading(const BacklightSpec* light) {
    if (light == nullptr) {
        return {};
    }
    return {light->judged_name(), measurement_title(light->judged_name()), light->judged_limit()};
}

std::vector<TitledLimit> limits_of(const ModuleSpec& spec) {
    std::vector<TitledLimit> all;
    const auto add = [&](const std::string& name, const Limit& limit, const Phrase& title = {}) {
        if (limit.bounded() || limit.typical) {
            all.push_back({name, title.empty() ? measurement_title(name) : title, limit});
        }
    };
    const BusTiming& bus = spec.controller.timing;
    const auto timed = [&](const char* name, Duration time) {
        return Bound{time.millionths, bus.origins.at(substituted(name, "-", "_"))};
    };
    const auto at_least = [&](const char* name, const Phrase& title, Duration least) {
        add(name, {Dimension::time, timed(name, least)}, title);
    };

    add("vdd", spec.logic.vdd);
    add("vdd-absolute-max", {Dimension::voltage, {}, spec.logic.vdd_absolute_max},
        say("VDD, absolute maximum"));
    add("vop", spec.logic.vop);
    add("idd", spec.logic.idd);
    add("execution-time", spec.controller.execution, say("Clear and Home time"));
    add("instruction-time", spec.controller.ordinary_execution);
    for (const auto& light : spec.backlights) {
        const auto rating = [&](const char* name, const Phrase& title, const auto& most) {
            if (most) {
                add(light.named(name),
                    {most->dimension, {}, Bound{most->millionths, light.max_origin}},
                    with_colour(title, light.colour));
            }
        };
        add(light.judged_name(), light.judged_limit());
        rating("backlight-max-current", say("Backlight current, absolute maximum"),
               light.states_max_current ? light.max_current : std::nullopt);
        rating("backlight-max-power", say("Backlight power, absolute maximum"), light.max_power);
        add(light.named("reverse-current"), light.reverse_current);
    }
    add("luminance", spec.optical.luminance);
    add("uniformity", spec.optical.uniformity);
    add("colour-x", spec.optical.colour_x);
    add("colour-y", spec.optical.colour_y);
    add("wavelength", spec.optical.wavelength);
    add("dot-strength", spec.glass_limits.dot_strength);
    add("ghosting", spec.glass_limits.ghosting);
    add("contrast-evenness", spec.glass_limits.contrast_evenness);
    add("light-evenness", spec.glass_limits.light_evenness);
    add("width", spec.mechanics.width);
    add("height", spec.mechanics.height);
    add("depth", spec.mechanics.depth);
    at_least("enable-cycle", say("E cycle"), bus.enable_cycle);
    at_least("enable-pulse", say("E pulse"), bus.enable_pulse);
    at_least("address-setup", say("Address set-up"), bus.address_setup);
    at_least("address-hold", say("Address hold"), bus.address_hold);
    at_least("data-setup", say("Data set-up"), bus.data_setup);
    at_least("data-hold", say("Data hold"), bus.data_hold);
    add("read-delay", {Dimension::time, {}, timed("read-delay", bus.read_delay)},
        say("Read delay"));
    return all;
}

} // namespace lcdqc
