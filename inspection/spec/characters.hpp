#pragma once

#include "inspection/text/words.hpp"

#include <cstdint>
#include <map>
#include <optional>

namespace lcdqc {

constexpr int dots_across = 5;
constexpr int dots_down = 8;

/// A character's rows of dots, from the top. Bit 4 is the leftmost dot.
using Glyph = std::array<std::uint8_t, dots_down>;
constexpr Glyph solid_glyph{31, 31, 31, 31, 31, 31, 31, 31};

/// The codes below it show CGRAM.
constexpr int first_rom_code = 0x10;

/// Glyphs by their codes.
using Font = std::map<int, Glyph>;

/// A font file: a table with the columns `code` and `r0` to `r7`. Throws InputError.
Font read_font(const std::string& name, const std::string& text);
/// One that is `simulated` gets a column of that name.
std::string font_text(const Font& font, bool simulated = false);
/// Whether a font file was learnt from a simulated unit, whose characters may be invented.
bool is_simulated_font(std::string_view text);

enum class RomCode { a00, a02 };
template <>
struct Named<RomCode> {
    static constexpr std::array names{"A00", "A02"};
};

/// Whether every known ROM has the same character at this code, though not always in one shape.
/// A00 has a yen sign at 5C, and Cyrillic ROMs have other signs from 7B on.
constexpr bool is_shared_code(int code) {
    return code >= 0x20 && code <= 0x7A && code != 0x5C;
}

/// What a spec knows of the controller's character ROM.
struct CharacterSet {
    std::string name;           ///< As the datasheet calls it, or "".
    std::optional<RomCode> rom; ///< One whose dots are built in.
    std::string font_file;
    Font font; ///< From that file. It takes the place of `rom`.

    bool simulated_font = false;

    [[nodiscard]] bool has_dots() const { return rom || !font.empty(); }
    [[nodiscard]] bool judges(int code) const;
    /// Such as "ROM A00".
    [[nodiscard]] Phrase title() const;
    /// Says which codes are judged, unless all are.
    [[nodiscard]] Phrase reservation() const;
};

} // namespace lcdqc
