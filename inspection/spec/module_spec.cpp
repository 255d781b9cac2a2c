#include "inspection/spec/module_spec.hpp"

#include "inspection/records/titles.hpp"
#include "inspection/text/digest.hpp"

#include <algorithm>

namespace lcdqc {

int DisplayLayout::address_of(int cell) const {
    // One row is wired as two half rows; rows three and four carry on from rows one and two.
    const int width = rows == 1 ? columns / 2 : columns;
    const int row = cell / width;
    return (row % 2) * 0x40 + (row / 2) * width + cell % width;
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

std::vector<TitledLimit> limits_of(const ModuleSpec& spec) {
    std::vector<TitledLimit> all;
    const auto add = [&](const char* name, const Limit& limit, const Phrase& title = {}) {
        if (limit.bounded() || limit.typical) {
            all.push_back({name, title.empty() ? measurement_title(name) : title, limit});
        }
    };
    const BacklightSpec& light = spec.backlight;
    const auto rating = [&](const char* name, const Phrase& title, const auto& most) {
        if (most) {
            add(name, {most->dimension, {}, Bound{most->millionths, light.max_origin}}, title);
        }
    };
    const BusTiming& bus = spec.controller.timing;
    const auto at_least = [&](const char* name, const Phrase& title, Duration least) {
        add(name, {Dimension::time, Bound{least.millionths, bus.origin}}, title);
    };

    add("vdd", spec.logic.vdd);
    add("vdd-absolute-max", {Dimension::voltage, {}, spec.logic.vdd_absolute_max},
        say("VDD, absolute maximum"));
    add("vop", spec.logic.vop);
    add("idd", spec.logic.idd);
    add("execution-time", spec.controller.execution, say("Clear and Home time"));
    add("instruction-time", spec.controller.ordinary_execution);
    if (light.regulation == Regulation::voltage) {
        add("backlight-current", light.current);
    } else {
        add("backlight-voltage", light.voltage);
    }
    rating("backlight-max-current", say("Backlight current, absolute maximum"), light.max_current);
    rating("backlight-max-power", say("Backlight power, absolute maximum"), light.max_power);
    add("reverse-current", light.reverse_current);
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
    add("read-delay", {Dimension::time, {}, Bound{bus.read_delay.millionths, bus.origin}},
        say("Read delay"));
    return all;
}

} // namespace lcdqc
