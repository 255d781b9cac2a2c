#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace lcdqc {

constexpr std::int64_t million = 1'000'000;

/// A decimal number in millionths, exactly. Takes a point or a comma, and an exponent. Digits past
/// the sixth decimal, a spreadsheet's rounding noise, are rounded. Throws InputError.
std::int64_t parse_decimal(std::string_view text);

/// A whole number from `least` to `most`. Takes "1,200", "1 200" and "165.0". Throws InputError.
int parse_count(std::string_view text, int least, int most);

/// Yes or no as people write it; empty is no. Throws InputError.
bool parse_flag(std::string_view text);

/// Millionths as a decimal number with every significant digit, and at least `decimals` places.
std::string decimal_text(std::int64_t millionths, int decimals = 0);

/// The nearest multiple of `step`.
std::int64_t rounded_to(std::int64_t value, std::int64_t step);

} // namespace lcdqc
