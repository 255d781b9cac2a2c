#include "inspection/text/words.hpp"

#include "inspection/text/encoding.hpp"
#include "inspection/text/errors.hpp"
#include "inspection/text/printable.hpp"

#include <utf8proc.h>

#include <algorithm>
#include <cstdlib>
#include <memory>
#include <numeric>

namespace lcdqc {
namespace {

std::size_t edit_distance(std::string_view a, std::string_view b) {
    std::vector<std::size_t> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const char letter : a) {
        std::size_t diagonal = row[0]++;
        for (std::size_t j = 1; j <= b.size(); ++j) {
            const std::size_t changed = diagonal + (letter == b[j - 1] ? 0 : 1);
            diagonal = row[j];
            row[j] = std::min({changed, row[j] + 1, row[j - 1] + 1});
        }
    }
    return row.back();
}

std::string case_folded(std::string_view text) {
    if (std::ranges::all_of(text, is_ascii)) {
        std::string lower(text);
        for (char& letter : lower) {
            letter = letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter + 32) : letter;
        }
        return lower;
    }
    const std::string terminated(text);
    const std::unique_ptr<utf8proc_uint8_t, void (*)(void*)> mapped(
        utf8proc_NFKC_Casefold(reinterpret_cast<const utf8proc_uint8_t*>(terminated.c_str())),
        std::free);
    return mapped ? std::string(reinterpret_cast<const char*>(mapped.get())) : terminated;
}

} // namespace

std::string trimmed(std::string_view text) {
    // Windows puts the last three, which are marks of left-to-right text, round what is copied.
    constexpr std::array<std::string_view, 11> blanks{
        " ",      "\t",     "\r",     "\n",           "\u00A0",      "\u3000",
        "\u200B", "\uFEFF", "\u200E", "\xE2\x80\xAA", "\xE2\x80\xAC"};
    for (std::size_t before = 0; before != text.size();) {
        before = text.size();
        for (const auto blank : blanks) {
            text.remove_prefix(text.starts_with(blank) ? blank.size() : 0);
            text.remove_suffix(text.ends_with(blank) ? blank.size() : 0);
        }
    }
    return std::string(text);
}

Words split(std::string_view text, std::string_view separator) {
    Words words;
    for (auto end = text.find(separator); end != std::string_view::npos;
         end = text.find(separator)) {
        words.emplace_back(text.substr(0, end));
        text.remove_prefix(end + separator.size());
    }
    words.emplace_back(text);
    return words;
}

std::string join(const Words& words, std::string_view separator) {
    std::string text;
    for (const auto& word : words) {
        text.append(&word == words.data() ? "" : separator).append(word);
    }
    return text;
}

bool contains(const Words& words, std::string_view word) {
    return std::ranges::find(words, word) != words.end();
}

int display_width(std::string_view text) {
    int width = 0;
    while (!text.empty()) {
        width += utf8proc_charwidth(static_cast<utf8proc_int32_t>(take_character(text)));
    }
    return width;
}

std::string shortened(std::string_view text, int columns) {
    std::size_t fits = 0;
    int width = 0;
    for (std::string_view rest = text; !rest.empty();) {
        width +=
            std::max(1, utf8proc_charwidth(static_cast<utf8proc_int32_t>(take_character(rest))));
        if (width > columns) {
            return std::string(text.substr(0, fits)) + "…";
        }
        fits = width < columns ? text.size() - rest.size() : fits;
    }
    return std::string(text);
}

std::string shell_word(std::string_view text) {
    const bool plain = !text.empty() && std::ranges::all_of(text, [](char c) {
        return !is_ascii(c) || is_letter(c) || is_digit(c) ||
               std::string_view("=._-/").find(c) != std::string_view::npos;
    });
    return plain ? std::string(text) : "'" + substituted(text, "'", "'\\''") + "'";
}

Words wrapped(std::string_view text, int columns) {
    Words lines{""};
    for (const auto& word : split(text, " ")) {
        if (lines.back().empty()) {
            lines.back() = word;
        } else if (display_width(lines.back()) + 1 + display_width(word) <= columns) {
            lines.back() += " " + word;
        } else {
            lines.push_back(word);
        }
    }
    return lines;
}

bool is_digit(char c) {
    return c >= '0' && c <= '9';
}

bool is_letter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

bool is_ascii(char byte) {
    return static_cast<unsigned char>(byte) < 0x80;
}

bool is_digits(std::string_view text) {
    return !text.empty() && std::ranges::all_of(text, is_digit);
}

std::string substituted(std::string_view text, std::string_view from, std::string_view to) {
    return join(split(text, from), to);
}

std::string hex(int byte) {
    constexpr std::string_view digits = "0123456789ABCDEF";
    return {digits[(byte >> 4) & 15], digits[byte & 15]};
}

std::string folded(std::string_view text) {
    std::string lower = case_folded(text);
    std::ranges::replace(lower, '\t', ' ');
    Words words = split(lower, " ");
    std::erase(words, "");
    return join(words, " ");
}

std::string keyword(std::string_view text) {
    std::string letters = case_folded(text);
    std::erase_if(letters, [](char c) { return is_ascii(c) && !is_letter(c) && !is_digit(c); });
    return letters;
}

std::string nearest_word(std::string_view word, const Words& choices) {
    const std::string wanted = keyword(word.substr(0, 100));
    std::size_t best = std::clamp<std::size_t>((wanted.size() + 1) / 3, 1, 3) + 1;
    std::string nearest;
    for (const auto& choice : choices) {
        if (const auto distance = edit_distance(wanted, keyword(choice)); distance < best) {
            best = distance;
            nearest = choice;
        }
    }
    return nearest;
}

Phrase suggestion(std::string_view word, const Words& choices) {
    const std::string nearest = nearest_word(word, choices);
    return nearest.empty() ? say("Use one of: {}.", join(choices))
                           : say("Did you mean \"{}\"?", nearest);
}

std::size_t choose(std::string_view word, const Words& choices, const Phrase& what) {
    auto found = std::ranges::find(choices, word);
    if (found == choices.end()) {
        const std::string wanted = keyword(word);
        found = std::ranges::find_if(choices, [&](const auto& c) { return keyword(c) == wanted; });
    }
    if (found == choices.end()) {
        throw InputError(
            say("unknown {} \"{}\". {}", what, word.substr(0, 100), suggestion(word, choices)));
    }
    return found - choices.begin();
}

std::string checked_text(std::string_view text, const Phrase& what, std::size_t most) {
    std::string clean = trimmed(text);
    if (!is_utf8(clean)) {
        throw InputError(say("{} is not UTF-8 text. Check the terminal's encoding.", what));
    }
    const auto starts_character = [](char c) { return (c & 0xC0) != 0x80; };
    if (static_cast<std::size_t>(std::ranges::count_if(clean, starts_character)) > most) {
        throw InputError(say("{} is longer than {} characters.", what, most));
    }
    for (std::string_view rest = clean; !rest.empty();) {
        if (is_control(take_character(rest))) {
            throw InputError(
                say("{} holds a line break or another control character: \"{}\".", what, clean));
        }
    }
    return clean;
}

std::string required_text(std::string_view text, const Phrase& what, std::size_t most) {
    std::string clean = checked_text(text, what, most);
    if (clean.empty()) {
        throw InputError(say("{} is empty.", what));
    }
    return clean;
}

} // namespace lcdqc
