#pragma once

#include "inspection/text/phrase.hpp"

#include <array>
#include <string>
#include <string_view>
#include <vector>

namespace lcdqc {

using Words = std::vector<std::string>;

/// Without white space, including no-break and ideographic spaces, at either end.
std::string trimmed(std::string_view text);
Words split(std::string_view text, std::string_view separator);
std::string join(const Words& words, std::string_view separator = ", ");
bool contains(const Words& words, std::string_view word);
std::string substituted(std::string_view text, std::string_view from, std::string_view to);
// These three are of ASCII, whatever the locale.
bool is_digit(char c);
bool is_letter(char c);
bool is_ascii(char byte);
/// One digit or more, and nothing else.
bool is_digits(std::string_view text);
/// The columns that it takes in a terminal.
int display_width(std::string_view text);
/// Cut to that many columns of a terminal, with an ellipsis.
std::string shortened(std::string_view text, int columns);
/// As one word of a shell's command line, in quotation marks if it needs them.
std::string shell_word(std::string_view text);
/// Broken at spaces into lines that fit a terminal.
Words wrapped(std::string_view text, int columns);
/// Upper-case hexadecimal of two digits.
std::string hex(int byte);

/// The form in which two names are compared: case, width and spacing do not count.
std::string folded(std::string_view text);
/// A stricter fold for keywords: only letters and digits count, so "Length (mm)" is "length_mm".
std::string keyword(std::string_view text);

/// The choice of which `word` is a likely misspelling, or "".
std::string nearest_word(std::string_view word, const Words& choices);
/// "Did you mean …?" if one of `choices` is close to `word`; otherwise the list of choices.
Phrase suggestion(std::string_view word, const Words& choices);

/// The index of `word` among `choices`, compared as keywords. Throws InputError naming `what`.
std::size_t choose(std::string_view word, const Words& choices, const Phrase& what);

/// Trims a name that a person typed, and refuses control characters, bad UTF-8 and excess length.
std::string checked_text(std::string_view text, const Phrase& what, std::size_t most = 200);
/// As `checked_text`, and refuses an empty one.
std::string required_text(std::string_view text, const Phrase& what, std::size_t most = 200);

/// Specialised for each enum that has names in files: `static constexpr std::array names`.
template <typename Enum>
struct Named;

template <typename Enum>
std::string name_of(Enum value) {
    return Named<Enum>::names.at(static_cast<std::size_t>(value));
}

template <typename Enum>
Enum parse_name(std::string_view word, const Phrase& what) {
    const auto& names = Named<Enum>::names;
    return static_cast<Enum>(choose(word, Words(names.begin(), names.end()), what));
}

} // namespace lcdqc
