#pragma once

#include <string>
#include <string_view>

namespace lcdqc {

/// Whether a character commands a terminal, or turns the direction of the text after it.
bool is_control(char32_t character);

/// The text with each such character spelt out, as <U+202E>, and U+FFFD for each byte that is not
/// UTF-8. Line breaks and tabs stay.
std::string printable(std::string_view text);

/// JSON with each such character as its escape, which a program reads back unchanged.
std::string printable_json(std::string_view json);

/// Takes the first character off a text that is not empty. A byte that is not UTF-8 is U+FFFD.
char32_t take_character(std::string_view& text);

} // namespace lcdqc
