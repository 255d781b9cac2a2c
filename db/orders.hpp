#pragma once

#include "db/record.hpp"
#include "inspection/production/line_tally.hpp"

namespace lcdqc {

Entry entry_for(const OrderEntry& entry);
// A unit's records are found again by its serial.
Entry order_entry_for(const AttemptNote& note);
Entry order_entry_for(const UnitRecord& test);
Entry entry_for(const Repair& repair);
Entry entry_for(const LineRules& rules);
Entry entry_for(const SocketStop& stop);

/// A line of a list of orders.
struct OrderListing {
    std::string id;
    std::string number;
    std::string module;
    std::string station;
    std::string opened_at;
    int quantity = 0;
    bool closed = false;
    FirstPass first; ///< These two are counted only by `list_orders`.
    int good = 0;
};
/// Every order, newest first.
std::vector<OrderListing> order_headings(const RecordSource& source);
std::vector<OrderListing> list_orders(const RecordSource& source, int most);

/// The order that was typed, by its id, its number or its running number, or "". Throws InputError
/// if that could be several.
std::string find_order_id(const RecordSource& source, std::string_view typed);
/// The same, and it throws InputError for an order that is not there.
std::string order_id_for(const RecordSource& source, std::string_view typed);
Order load_order(const RecordSource& source, const std::string& id);
/// The plant's latest, or the defaults.
LineRules load_line_rules(const RecordSource& source, const std::string& model);
/// What keeps a jig from testing, if it has not passed a check since.
std::optional<SocketStop> standing_stop(const RecordSource& source, const std::string& jig);
/// Says so if the socket that failed the unit was stopped before its next check.
Phrase doubt_of_jig(const RecordSource& source, const UnitRecord& failure);

/// The units that have this serial, one for each order.
std::vector<UnitLife> load_lives(const RecordSource& source, std::string_view serial);
UnitStory load_story(const RecordSource& source, const UnitLife& life);
/// A station's attempts in orders that have no end on record, with all that they have noted.
std::vector<OpenAttempt> open_order_attempts(const RecordSource& source);

} // namespace lcdqc
