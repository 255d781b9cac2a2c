#include "inspection/receiving/keyboard_layout.hpp"

#include "inspection/text/errors.hpp"
#include "inspection/text/printable.hpp"
#include "inspection/text/words.hpp"

#include <algorithm>

namespace lcdqc {
namespace {

/// What the keys 0 to 9 of a US scanner give under French, Belgian and Czech layouts, and those of
/// a French scanner under a US one.
constexpr std::array<std::u32string_view, 4> digit_rows{U"à&é\"'(-è_ç", U"à&é\"'(§è!ç",
                                                        U"é+ěščřžýáí", U")!@#$%^&*("};

/// Whether it has no digit, and where a code has them it has what this row of keys gives.
bool has_digits_as(std::u32string_view text, std::u32string_view row) {
    const auto is_sign = [&](char32_t c) {
        return row.find(c) != std::u32string_view::npos && c != '-' && c != '_';
    };
    const auto is_lower = [](char32_t c) { return c >= 'a' && c <= 'z'; };
    const auto count = std::ranges::count_if(text, is_sign);
    // A word such as "Société" has such letters too, but among small ones.
    return std::ranges::none_of(text,
                                [](char32_t c) { return (c >= '0' && c <= '9') || c == ' '; }) &&
           count > std::ranges::count_if(text, is_lower) &&
           (count > 1 ||
            std::ranges::any_of(text, [&](char32_t c) { return is_sign(c) && c > 0x7F; }));
}

} // namespace

void require_right_layout(std::string_view scan) {
    std::u32string text;
    for (std::string_view rest = scan; !rest.empty();) {
        text += take_character(rest);
    }
    const bool digits =
        std::ranges::any_of(digit_rows, [&](auto row) { return has_digits_as(text, row); });
    // A German layout has ß for the dash, and turns the "[)>" that a label starts with into "ü=:".
    const bool german = scan.starts_with("ü=:") || (text.find(U'ß') != std::u32string::npos &&
                                                    std::ranges::any_of(scan, is_digit));
    const bool cyrillic =
        std::ranges::any_of(text, [](char32_t c) { return c >= 0x400 && c < 0x500; });
    if (digits || german || cyrillic) {
        throw InputError(
            say("\"{}\" looks like a scan through the wrong keyboard layout. Set the scanner "
                "to this computer's layout, and scan it again.",
                shortened(scan, 40)));
    }
}

} // namespace lcdqc
