#pragma once

#include "inspection/faults/module_parts.hpp"

#include <cstdint>
#include <optional>

namespace lcdqc {

enum class FaultKind {
    line_stuck,
    vdd_open,
    v0_open,
    line_open,
    bridge,
    bridge_or,
    power_intermittent,
    line_intermittent,
    bit_stuck,
    cell, ///< Something is wrong with this cell of RAM.
    transition,
    coupling_flips,
    coupling,
    decoder_none,
    decoder_other,
    decoder_both,
    forgets,
    read_upset,
    clear_crosstalk,
    cell_crosstalk,
    crosstalk,
    dead,
    ignored,
    busy_stuck,
    four_bit,
    oscillator,
    slow_ordinary,
    slow,
    reset_by_light,
    rom,
    glyph,
    dot,
    row_open,
    row_short,
    column_open,
    column_short,
    weak_dot,
    ghosting,
    uneven_contrast,
    black_spot,
    white_spot,
    fibre,
    camera_covered, ///< These are the simulated jig's, and not the module's.
    camera_blurred,
    camera_clipped,
    camera_overexposed,
    camera_glare,
    camera_speck,
    camera_frozen,
    camera_unplugged,
    backlight_open,
    backlight_short,
    backlight_reversed,
    backlight_resistance,
    backlight_flicker,
    backlight_dies,
    backlight_dark,
    backlight_miscoloured,
    backlight_contact,
    led,
    forward_voltage,
    forward_current,
    reverse_current,
    logic_current,
    running_current,
    vdd_min,
    vdd_max,
    no_power_on_reset,
    absent
};

/// Something that can be wrong with a module. The simulator is given one, and a diagnosis names
/// those that fit, as its suspects. Each kind uses only the members that its notation shows.
struct Fault {
    FaultKind kind = FaultKind::absent;
    Line line = Line::db0;
    Line other_line = Line::db0;
    Memory memory = Memory::ddram;
    RamBit at;
    RamBit other; ///< The bit or the address that acts on `at`, or that `at` reaches.
    Instruction instruction = Instruction::clear;
    Option option = Option::increment;
    Dot dot;
    int code = 0; ///< Of a character.
    bool level = false;
    bool on_rise = false;
    std::optional<Rom> rom;
    std::optional<std::int64_t> amount; ///< In millionths of the unit that its notation uses.
    /// Which circuit of an RGB backlight the simulator gives it to. Its notation then begins
    /// "red:".
    LightColour colour = LightColour::single;

    /// Whether a pin that does not touch properly has the same effect.
    [[nodiscard]] bool like_poor_contact() const;
    [[nodiscard]] bool of_backlight() const {
        return kind >= FaultKind::backlight_open && kind <= FaultKind::reverse_current;
    }
    /// Whether the simulator shows it to a camera only.
    [[nodiscard]] bool needs_camera() const {
        return kind >= FaultKind::weak_dot && kind <= FaultKind::camera_unplugged;
    }
    bool operator==(const Fault&) const = default;
};

using Faults = std::vector<Fault>;

/// The fault of an option bit that always acts as `level`.
inline Fault always(Option option, bool level) {
    return {.kind = FaultKind::ignored, .option = option, .level = level};
}

/// As `--fault` takes it and records hold it, such as "stuck:DB3=0".
std::string notation_of(const Fault& fault);
Words notations_of(const Faults& faults);
/// Throws InputError.
Fault parse_fault(std::string_view notation);

/// One of each form that the simulator can be given.
Words example_faults();

} // namespace lcdqc
