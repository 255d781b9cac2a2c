#pragma once

#include "inspection/text/words.hpp"

// The parts of a module in which a fault can lie.

namespace lcdqc {

/// A signal of the bus. Its value is its bit in a mask of levels.
enum class Line { db0, db1, db2, db3, db4, db5, db6, db7, rs, rw, e };
template <>
struct Named<Line> {
    static constexpr std::array names{"DB0", "DB1", "DB2", "DB3", "DB4", "DB5",
                                      "DB6", "DB7", "RS",  "RW",  "E"};
};

/// The first eight are in the order of the highest bit that is set in their codes.
enum class Instruction {
    clear,
    home,
    entry_mode,
    display_control,
    shift,
    function_set,
    cgram_address,
    ddram_address,
    busy_flag,
    write,
    read
};
template <>
struct Named<Instruction> {
    static constexpr std::array names{
        "clear",         "home",          "entry-mode", "display-control", "shift", "function-set",
        "cgram-address", "ddram-address", "busy-flag",  "write",           "read"};
};
constexpr int instruction_count = 11;

/// An option bit of an instruction.
enum class Option {
    increment,
    shift,
    display,
    cursor,
    blink,
    whole,
    right,
    eight,
    two_lines,
    font
};
template <>
struct Named<Option> {
    static constexpr std::array names{"entry-mode.id",     "entry-mode.s",      "display-control.d",
                                      "display-control.c", "display-control.b", "shift.sc",
                                      "shift.rl",          "function-set.dl",   "function-set.n",
                                      "function-set.f"};
};
constexpr int option_count = 10;

enum class Memory { ddram, cgram };
template <>
struct Named<Memory> {
    static constexpr std::array names{"DDRAM", "CGRAM"};
};

struct RamBit {
    int address = 0;
    int bit = 0;
    bool operator==(const RamBit&) const = default;
};

/// A character ROM. The two forms of A00 differ in six glyphs, and either is a good one.
enum class Rom { a00, a00_later, a02 };
template <>
struct Named<Rom> {
    static constexpr std::array names{"A00", "A00-later", "A02"};
};

/// One circuit of a backlight: its only one, or one of the three of an RGB backlight.
enum class LightColour { single, red, green, blue };
template <>
struct Named<LightColour> {
    static constexpr std::array names{"", "red", "green", "blue"};
};
inline constexpr std::array rgb_colours{LightColour::red, LightColour::green, LightColour::blue};

/// A dot's column and row on the whole glass, from 0 at the top left.
struct Dot {
    int column = 0;
    int row = 0;
    auto operator<=>(const Dot&) const = default;
};

} // namespace lcdqc
