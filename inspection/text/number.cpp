#include "inspection/text/number.hpp"

#include "inspection/text/errors.hpp"
#include "inspection/text/words.hpp"

#include <algorithm>
#include <cstdlib>

namespace lcdqc {
namespace {

/// Removes a leading sign, and returns it as 1 or -1.
int take_sign(std::string& text) {
    for (const std::string_view sign : {"+", "-", "−"}) {
        if (text.starts_with(sign)) {
            text.erase(0, sign.size());
            return sign == "+" ? 1 : -1;
        }
    }
    return 1;
}

std::string without_grouping(const std::string& text) {
    for (const char* separator : {",", ".", " ", "'", "’"}) {
        const Words groups = split(text, separator);
        const auto is_thousands = [](const auto& g) { return g.size() == 3 && is_digits(g); };
        if (groups.size() > 1 && !groups[0].empty() && groups[0].size() <= 3 &&
            groups[0][0] != '0' && std::all_of(groups.begin() + 1, groups.end(), is_thousands)) {
            if (text.ends_with(".000") && groups.size() == 2) {
                throw InputError(say("\"{}\" could mean {} or {}. Write it without a point.", text,
                                     groups[0], join(groups, "")));
            }
            return join(groups, "");
        }
    }
    return text;
}

} // namespace

std::int64_t parse_decimal(std::string_view text) {
    std::string number = folded(text);
    std::ranges::replace(number, ',', '.');
    const int sign = take_sign(number);
    Words parts = split(number, "e");
    std::string exponent = parts.size() == 2 ? parts[1] : "0";
    const int exponent_sign = take_sign(exponent);
    const Words halves = split(parts[0], ".");
    std::string digits = join(halves, "");
    if (parts.size() > 2 || halves.size() > 2 || !is_digits(digits) || digits.size() > 40 ||
        exponent.size() > 2 || !is_digits(exponent)) {
        throw InputError(say("\"{}\" is not a number.", trimmed(text).substr(0, 100)));
    }
    const int kept = static_cast<int>(halves[0].size()) + exponent_sign * std::stoi(exponent) + 6;
    if (kept < 0) {
        return 0;
    }
    digits.resize(std::max<std::size_t>(digits.size(), kept + 1), '0');
    std::int64_t value = 0;
    for (int at = 0; at < kept; ++at) {
        value = value * 10 + (digits[at] - '0');
        if (value > 1'000'000'000 * million) {
            throw InputError(say("{} is too large.", trimmed(text)));
        }
    }
    return sign * (value + (digits[kept] >= '5' ? 1 : 0));
}

int parse_count(std::string_view text, int least, int most) {
    const std::int64_t value = parse_decimal(without_grouping(folded(text)));
    if (value % million != 0 || value < least * million || value > most * million) {
        throw InputError(
            say("{} is not a whole number from {} to {}.", trimmed(text), least, most));
    }
    return static_cast<int>(value / million);
}

bool parse_flag(std::string_view text) {
    const std::string word = folded(text);
    if (contains({"yes", "y", "true", "1", "x", "是"}, word)) {
        return true;
    }
    if (contains({"", "no", "n", "false", "0", "-", "否"}, word)) {
        return false;
    }
    throw InputError(say("\"{}\" is neither yes nor no.", trimmed(text).substr(0, 100)));
}

std::string decimal_text(std::int64_t millionths, int decimals) {
    const std::int64_t size = std::abs(millionths);
    std::string fraction = std::to_string(million + size % million).substr(1);
    while (static_cast<int>(fraction.size()) > decimals && fraction.back() == '0') {
        fraction.pop_back();
    }
    return (millionths < 0 ? "-" : "") + std::to_string(size / million) +
           (fraction.empty() ? "" : "." + fraction);
}

std::int64_t rounded_to(std::int64_t value, std::int64_t step) {
    return (value + (value < 0 ? -step : step) / 2) / step * step;
}

} // namespace lcdqc
