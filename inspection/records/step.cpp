#include "inspection/records/step.hpp"

#include <algorithm>

namespace lcdqc {
namespace {

constexpr std::string_view step_prefix = "test.";

} // namespace

Phrase title_of(Step step) {
    switch (step) {
    case Step::power_up: return say("Power-up");
    case Step::logic_current: return say("Logic current");
    case Step::start_up_8_bit: return say("Start-up, 8-bit");
    case Step::busy_flag: return say("Busy flag and address");
    case Step::ddram_address: return say("Set DDRAM address");
    case Step::cgram_address: return say("Set CGRAM address");
    case Step::home: return say("Return home");
    case Step::execution_time: return say("Execution time");
    case Step::instruction_time: return say("Instruction times");
    case Step::function_set: return say("Function set");
    case Step::ddram: return say("Write and read DDRAM");
    case Step::cgram: return say("Write and read CGRAM");
    case Step::ram_isolation: return say("RAM isolation");
    case Step::clear: return say("Clear display");
    case Step::entry_mode: return say("Entry mode");
    case Step::cursor_shift: return say("Cursor shift");
    case Step::start_up_4_bit: return say("Start-up, 4-bit");
    case Step::vdd_low: return say("Bus at lowest VDD");
    case Step::vdd_high: return say("Bus at highest VDD");
    case Step::running_current: return say("Running current");
    case Step::backlight: return say("Backlight");
    case Step::backlight_reverse: return say("Backlight in reverse");
    case Step::backlight_reset: return say("Logic with the light on");
    case Step::retention: return say("RAM retention");
    case Step::all_on: return say("All dots on");
    case Step::all_off: return say("All dots off");
    case Step::checkerboard: return say("Checkerboards");
    case Step::cursor: return say("Cursor");
    case Step::blink: return say("Blink");
    case Step::display_shift: return say("Display shift");
    case Step::contrast: return say("Contrast range");
    case Step::characters: return say("Character set");
    case Step::backlight_end: return say("Backlight when warm");
    case Step::cosmetic: return say("Cosmetic inspection");
    case Step::optical: return say("Luminance and colour");
    case Step::dimensions: return say("Outline dimensions");
    case Step::empty_jig: break;
    }
    return say("Empty jig");
}

const std::vector<Step>& test_steps() {
    static const std::vector<Step> all = [] {
        std::vector<Step> steps(static_cast<std::size_t>(Step::cosmetic));
        std::ranges::generate(steps, [next = 0]() mutable { return static_cast<Step>(next++); });
        return steps;
    }();
    return all;
}

std::string criterion_of(Step step) {
    return std::string(step_prefix) + name_of(step);
}

std::optional<Step> step_of(std::string_view criterion) {
    if (!criterion.starts_with(step_prefix)) {
        return std::nullopt;
    }
    const auto& names = Named<Step>::names;
    const auto* found = std::ranges::find(names, criterion.substr(step_prefix.size()));
    return found == names.end() ? std::nullopt
                                : std::optional(static_cast<Step>(found - names.begin()));
}

} // namespace lcdqc
