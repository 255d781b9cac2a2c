#include "inspection/receiving/gs1.hpp"

#include "inspection/receiving/data_identifiers.hpp"
#include "inspection/text/errors.hpp"

#include <algorithm>

namespace lcdqc {
namespace {

using Element = std::pair<std::string, std::string>;

bool has_right_check_digit(std::string_view digits) {
    int sum = 0;
    for (std::size_t at = 0; at < digits.size(); ++at) {
        sum += (digits[at] - '0') * ((digits.size() - at) % 2 == 0 ? 3 : 1);
    }
    return is_digits(digits) && sum % 10 == 0;
}

// An application identifier's first two digits say how long it is, and whether its value has a
// set length. Any other value ends at a separator (GS1 General Specifications, 7.8).

std::size_t identifier_length(int start) {
    const bool is_four = (start >= 31 && start <= 36) || start == 39 || start == 43 ||
                         (start >= 70 && start <= 89 && start != 71);
    const bool is_three =
        (start >= 23 && start <= 25) || (start >= 40 && start <= 42) || start == 71;
    return is_four ? 4 : is_three ? 3 : 2;
}

std::size_t set_length(int start) {
    return start == 0                                                     ? 18
           : start <= 3                                                   ? 14
           : start == 20                                                  ? 2
           : start == 41                                                  ? 13
           : (start >= 11 && start <= 19) || (start >= 31 && start <= 36) ? 6
                                                                          : 0;
}

[[noreturn]] void refuse_gs1(std::string_view rest) {
    throw InputError(
        say("This GS1 label cannot be read from \"{}\" on. Scan it again.", shortened(rest, 30)));
}

std::vector<Element> scanned_elements(std::string_view rest) {
    std::vector<Element> elements;
    while (!rest.empty()) {
        if (rest[0] == group_separator) {
            rest.remove_prefix(1);
            continue;
        }
        const int start = rest.size() > 2 && is_digits(rest.substr(0, 2))
                              ? std::stoi(std::string(rest.substr(0, 2)))
                              : -1;
        const std::size_t head = identifier_length(start);
        const std::size_t end = start < 0 ? 0
                                : set_length(start) > 0
                                    ? head + set_length(start)
                                    : std::min(rest.find(group_separator), rest.size());
        if (end <= head || end > rest.size() ||
            !is_digits(rest.substr(0, set_length(start) > 0 ? end : head))) {
            refuse_gs1(rest);
        }
        elements.emplace_back(rest.substr(0, head), rest.substr(head, end - head));
        rest.remove_prefix(end);
    }
    return elements;
}

std::vector<Element> printed_elements(std::string_view text) {
    std::vector<Element> elements;
    for (const auto& part : split(text.substr(1), "(")) {
        const auto close = part.find(')');
        if (close >= 2 && close <= 4 && is_digits(part.substr(0, close))) {
            elements.emplace_back(part.substr(0, close), trimmed(part.substr(close + 1)));
        } else if (elements.empty()) {
            refuse_gs1(part);
        } else {
            elements.back().second += "(" + part;
        }
    }
    return elements;
}

/// Whether a value could end in a count that lost the separator before it.
bool may_hide_count(const std::string& value) {
    for (std::size_t at = 1; at + 2 < value.size(); ++at) {
        if ((value.compare(at, 2, "30") == 0 || value.compare(at, 2, "37") == 0) &&
            is_digits(value.substr(at))) {
            return true;
        }
    }
    return false;
}

} // namespace

bool looks_like_gs1(std::string_view text) {
    if (text.starts_with('(')) {
        const auto close = text.find(')');
        return close >= 3 && close <= 5 && is_digits(text.substr(1, close - 1));
    }
    const std::size_t length = text.starts_with("00")                             ? 18
                               : text.starts_with("01") || text.starts_with("02") ? 14
                                                                                  : 0;
    return length > 0 && text.size() >= length + 2 && has_right_check_digit(text.substr(2, length));
}

Gs1Items gs1_items(std::string_view text) {
    static const std::map<std::string, LabelField> fields{
        {"01", LabelField::part},     {"02", LabelField::part},
        {"240", LabelField::part},    {"241", LabelField::part},
        {"10", LabelField::lot},      {"11", LabelField::date_code},
        {"21", LabelField::serial},   {"30", LabelField::quantity},
        {"37", LabelField::quantity}, {"400", LabelField::purchase_order}};
    const bool printed = text.starts_with('(');
    const auto elements = printed ? printed_elements(text) : scanned_elements(text);
    Gs1Items read;
    for (const auto& [identifier, value] : elements) {
        if ((identifier == "01" || identifier == "02") &&
            (value.size() != 14 || !has_right_check_digit(value))) {
            throw InputError(
                say("The GTIN {} has a wrong check digit or length. Scan it again.", value));
        }
        if (const auto field = fields.find(identifier); field != fields.end() && !value.empty()) {
            read.items.emplace_back(field->second, value);
        }
    }
    if (!printed && !elements.empty() && text.find(group_separator) == std::string_view::npos &&
        set_length(std::stoi(elements.back().first.substr(0, 2))) == 0 &&
        std::ranges::count(read.items, LabelField::quantity, &LabelItem::first) == 0 &&
        may_hide_count(elements.back().second)) {
        read.doubt = say("Check \"{}\" against the label. If it has run into the quantity, set the "
                         "scanner to send GS.",
                         elements.back().second);
        // GS1 allows 02 only with a count, so here one has certainly been lost.
        if (text.starts_with("02")) {
            throw InputError(read.doubt);
        }
    }
    return read;
}

} // namespace lcdqc
