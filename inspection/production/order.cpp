#include "inspection/production/order.hpp"

#include "inspection/text/number.hpp"

#include <fmt/core.h>

namespace lcdqc {

void Order::add(const OrderEntry& entry) {
    switch (entry.kind) {
    case OrderEntry::Kind::open:
        id = entry.order;
        number = entry.number;
        quantity = entry.units;
        scanned_only = entry.scanned_only;
        opened = entry.stamp;
        break;
    case OrderEntry::Kind::labels: labels[entry.units] = entry.first; break;
    case OrderEntry::Kind::close: closed = entry.stamp; break;
    }
}

bool Order::has_label(int position) const {
    const auto run = labels.lower_bound(position);
    return run != labels.end() && run->second <= position;
}

std::string Order::issued_serial(int position) const {
    // An id is WO, the station, a running number and a random tail.
    const Words parts = split(id, "-");
    return fmt::format("{}{}-{:05}", parts.at(1), parts.back(), position);
}

int Order::position_issued(std::string_view serial) const {
    const std::string digits = split(serial, "-").back();
    const int position = is_digits(digits) && digits.size() < 9 ? std::stoi(digits) : 0;
    return folded(serial) == folded(issued_serial(position)) ? position : 0;
}

Phrase LineRules::round_words() const {
    return round_every == 1 ? say("on every unit") : say("on one unit in {}", round_every);
}

int parse_order_units(std::string_view text) {
    return parse_count(text, 1, most_order_units);
}

int parse_round_every(std::string_view text) {
    return parse_count(text, 1, 1000);
}

int parse_retests(std::string_view text) {
    return parse_count(text, 0, 20);
}

} // namespace lcdqc
