#include "inspection/receiving/packing.hpp"

#include <algorithm>

namespace lcdqc {
namespace {

constexpr int most_listed_cartons = 5000;

/// The digits that it ends in, if they are few enough for a person to find the carton by.
int last_number(const std::string& text) {
    const std::string digits = text.substr(text.find_last_not_of("0123456789") + 1);
    return is_digits(digits) && digits.size() <= 6 ? std::stoi(digits) : 0;
}

} // namespace

Packing Packing::marked(std::string_view mark) {
    std::string text = folded(mark);
    for (const char* through : {"~", "–", "—", " to ", " bis ", "至"}) {
        text = substituted(text, through, "-");
    }
    std::erase_if(text, [](char c) { return c == ' ' || c == '#'; });
    text = split(split(text, "/").front(), "of").front();
    const Words ends = split(text, "-");
    const int from = ends.size() == 2 ? last_number(ends[0]) : 0;
    const int to = last_number(text);
    if (from > 0 && to > from && to - from < most_listed_cartons) {
        return {from, to - from + 1, 0, true};
    }
    return {to, mark.empty() ? 0 : 1};
}

void Packing::fill(Receipt& receipt, int pieces) const {
    const bool even = count == 1 || (alike && count > 0 && pieces % count == 0);
    const int each = count == 1 || (even && size == 0) ? pieces / count : size;
    if (each <= 0 || pieces <= 0 || pieces / each > most_listed_cartons) {
        return;
    }
    for (int left = pieces; left > 0; left -= each) {
        if (first > 0) {
            receipt.carton_numbers.push_back(first + static_cast<int>(receipt.cartons.size()));
        }
        receipt.cartons.push_back(std::min(left, each));
    }
}

void add_cartons(Receipt& delivery, const Receipt& row) {
    auto& sizes = delivery.cartons;
    auto& numbers = delivery.carton_numbers;
    if (sizes.empty() || row.cartons.empty() ||
        sizes.size() + row.cartons.size() > most_listed_cartons) {
        sizes.clear();
        numbers.clear();
        return;
    }
    // One carton takes two rows when it holds two date codes.
    if (row.carton_numbers.size() == 1 && !numbers.empty() &&
        numbers.back() == row.carton_numbers[0]) {
        sizes.back() += row.cartons[0];
        return;
    }
    const bool numbered = !numbers.empty() && !row.carton_numbers.empty() &&
                          std::ranges::find_first_of(numbers, row.carton_numbers) == numbers.end();
    sizes.insert(sizes.end(), row.cartons.begin(), row.cartons.end());
    numbers.insert(numbers.end(), row.carton_numbers.begin(), row.carton_numbers.end());
    numbers.resize(numbered ? numbers.size() : 0);
}

} // namespace lcdqc
