#include "inspection/spec/characters.hpp"

#include "inspection/tables/table.hpp"

#include <algorithm>
#include <charconv>

namespace lcdqc {
namespace {

std::string row_heading(int row) {
    return "r" + std::to_string(row);
}

int parse_character_code(const std::string& text) {
    const std::string digits = substituted(folded(text), "0x", "");
    const char* end = digits.data() + digits.size();
    int code = -1;
    if (digits.size() > 2 || std::from_chars(digits.data(), end, code, 16).ptr != end || code < 0) {
        throw InputError(say("\"{}\" is not two hexadecimal digits.", text));
    }
    return code;
}

std::uint8_t parse_dot_row(const std::string& text) {
    // A spreadsheet turns three full stops into one sign.
    const std::string dots = substituted(text, "…", "...");
    if (dots.size() != dots_across || dots.find_first_not_of("#.") != std::string::npos) {
        throw InputError(say("\"{}\" is not a row of five dots, such as .###.", text));
    }
    int bits = 0;
    for (const char dot : dots) {
        bits = bits * 2 + (dot == '#' ? 1 : 0);
    }
    return static_cast<std::uint8_t>(bits);
}

} // namespace

Font read_font(const std::string& name, const std::string& text) {
    TableLayout layout{{{"code"}, {"unicode"}}, {"code"}, 256};
    layout.drawn_in_hashes = true;
    for (int row = 0; row < 10; ++row) { // The two further rows of tall glyphs never show.
        layout.columns.push_back({row_heading(row)});
    }
    Font font;
    for (const auto& line : read_table({name, text}, layout).rows) {
        const int code = line.parse("code", parse_character_code);
        Glyph glyph{};
        for (int row = 0; row < dots_down; ++row) {
            glyph.at(row) = line.parse(row_heading(row), parse_dot_row);
        }
        if (code >= first_rom_code && !font.emplace(code, glyph).second) {
            throw InputError(say("{}: the code {} is there twice.", line.place(), hex(code)));
        }
    }
    if (std::ranges::all_of(font, [](const auto& each) { return each.second == Glyph{}; })) {
        throw InputError(say("{} has no character with any dots, from code 10 on.", name));
    }
    return font;
}

bool is_simulated_font(std::string_view text) {
    return folded(text).find("simulated") != std::string::npos;
}

std::string font_text(const Font& font, bool simulated) {
    std::string text = "code";
    for (int row = 0; row < dots_down; ++row) {
        text += "," + row_heading(row);
    }
    text += simulated ? ",simulated" : "";
    for (const auto& [code, glyph] : font) {
        text += "\n" + hex(code);
        for (const int row : glyph) {
            text += ',';
            for (int dot = 16; dot > 0; dot /= 2) {
                text += (row & dot) != 0 ? '#' : '.';
            }
        }
        text += simulated ? ",yes" : "";
    }
    return text + "\n";
}

bool CharacterSet::judges(int code) const {
    return !font.empty() ? font.contains(code)
           : rom         ? code >= first_rom_code && code <= 0xFF
                         : is_shared_code(code);
}

Phrase CharacterSet::title() const {
    return joined({name.empty() ? Phrase() : say("ROM {}", name),
                   !font.empty() ? say("font file {}", font_file)
                   : rom         ? Phrase()
                                 : say("no font file")},
                  ", ");
}

Phrase CharacterSet::reservation() const {
    constexpr std::size_t rom_codes = 0x100 - first_rom_code;
    if (!has_dots()) {
        return say("the spec has no font, so only the codes that all ROMs share are judged: 20 to "
                   "7A, but for 5C");
    }
    return font.empty() || font.size() == rom_codes
               ? Phrase()
               : say("only the {} codes that the font file has are judged", font.size());
}

} // namespace lcdqc
