#pragma once

#include "inspection/text/words.hpp"

#include <optional>

namespace lcdqc {

/// In the order in which a unit goes through them. The names are a stored format.
enum class Step {
    power_up,
    logic_current,
    start_up_8_bit,
    busy_flag,
    ddram_address,
    cgram_address,
    home,
    execution_time,
    instruction_time,
    function_set,
    ddram,
    cgram,
    ram_isolation,
    clear,
    entry_mode,
    cursor_shift,
    start_up_4_bit,
    vdd_low,
    vdd_high,
    running_current,
    backlight,
    backlight_reverse,
    backlight_reset,
    retention,
    all_on,
    all_off,
    checkerboard,
    cursor,
    blink,
    display_shift,
    contrast,
    characters,
    backlight_end,
    cosmetic,
    optical,
    dimensions,
    empty_jig ///< Of a jig check only.
};
template <>
struct Named<Step> {
    static constexpr std::array names{"power-up",
                                      "logic-current",
                                      "start-up-8-bit",
                                      "busy-flag",
                                      "ddram-address",
                                      "cgram-address",
                                      "home",
                                      "execution-time",
                                      "instruction-time",
                                      "function-set",
                                      "ddram",
                                      "cgram",
                                      "ram-isolation",
                                      "clear",
                                      "entry-mode",
                                      "cursor-shift",
                                      "start-up-4-bit",
                                      "vdd-low",
                                      "vdd-high",
                                      "running-current",
                                      "backlight",
                                      "backlight-reverse",
                                      "backlight-reset",
                                      "retention",
                                      "all-on",
                                      "all-off",
                                      "checkerboard",
                                      "cursor",
                                      "blink",
                                      "display-shift",
                                      "contrast",
                                      "characters",
                                      "backlight-end",
                                      "cosmetic",
                                      "optical",
                                      "dimensions",
                                      "empty-jig"};
};

Phrase title_of(Step step);

/// The steps that run in the jig, in order.
const std::vector<Step>& test_steps();

constexpr bool is_picture(Step step) {
    return step >= Step::all_on && step <= Step::characters;
}
constexpr bool judges_backlight(Step step) {
    return step == Step::backlight || step == Step::backlight_reverse ||
           step == Step::backlight_end;
}
/// Its readings check the jig's supply, and say nothing about the module.
constexpr bool is_vdd_end(Step step) {
    return step == Step::vdd_low || step == Step::vdd_high;
}

/// What a defect that a step found has in place of a cosmetic criterion's id.
std::string criterion_of(Step step);
std::optional<Step> step_of(std::string_view criterion);

} // namespace lcdqc
