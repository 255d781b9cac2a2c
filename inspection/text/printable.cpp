#include "inspection/text/printable.hpp"

#include <fmt/core.h>
#include <utf8proc.h>

#include <algorithm>

namespace lcdqc {
namespace {

constexpr char32_t replacement_character = 0xFFFD;

template <typename Spell>
std::string with_controls_spelt(std::string_view text, Spell spell) {
    if (std::ranges::all_of(text, [](char c) { return c >= ' ' && c <= '~'; })) {
        return std::string(text);
    }
    std::string safe;
    while (!text.empty()) {
        const std::string_view before = text;
        const char32_t character = take_character(text);
        if (is_control(character) && character != '\n' && character != '\t') {
            safe += spell(static_cast<unsigned>(character));
        } else {
            safe += character == replacement_character
                        ? "\uFFFD"
                        : before.substr(0, before.size() - text.size());
        }
    }
    return safe;
}

} // namespace

bool is_control(char32_t character) {
    const auto within = [&](char32_t first, char32_t last) {
        return character >= first && character <= last;
    };
    // C0, delete and C1; then Unicode's line separators and all its direction controls.
    return character < ' ' || within(0x7F, 0x9F) || character == 0x061C || within(0x200E, 0x200F) ||
           within(0x2028, 0x202E) || within(0x2066, 0x2069);
}

std::string printable(std::string_view text) {
    return with_controls_spelt(text, [](unsigned code) { return fmt::format("<U+{:04X}>", code); });
}

std::string printable_json(std::string_view json) {
    return with_controls_spelt(json, [](unsigned code) { return fmt::format("\\u{:04x}", code); });
}

char32_t take_character(std::string_view& text) {
    utf8proc_int32_t code = 0;
    const auto length = utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(text.data()),
                                         static_cast<utf8proc_ssize_t>(text.size()), &code);
    text.remove_prefix(std::max<utf8proc_ssize_t>(length, 1));
    return length < 1 ? replacement_character : static_cast<char32_t>(code);
}

} // namespace lcdqc
