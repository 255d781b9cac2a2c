#pragma once

#include "db/record.hpp"
#include "inspection/production/line_tally.hpp"

// An order's figures, from the typed tables. What decides a unit's fate is read from its records.

namespace lcdqc {

/// Adds the order's events that the tally has not had.
void read_events(const RecordSource& source, const std::string& order, LineTally& tally);
/// Of all its events, and of the units that have since failed or been scrapped in outgoing lots.
LineTally load_tally(const RecordSource& source, const std::string& order);
OrderFile load_order_file(const RecordSource& source, const std::string& id);
/// From one UTC time up to another. An empty `to` is now, and an empty `from` is 8 hours before it.
/// With an order's id, of that order alone.
Shift load_shift(const RecordSource& source, const std::string& from, const std::string& to,
                 const std::string& order = {});

/// The serials of the order's good units that no outgoing lot holds, in the order in which they
/// passed.
Words serials_to_gather(const RecordSource& source, const std::string& order);

/// Visits the order's tests and repairs, oldest first, holding one at a time.
void each_order_record(const RecordSource& source, const std::string& order,
                       const std::function<void(const UnitRecord&)>& on_test,
                       const std::function<void(const Repair&)>& on_repair);

} // namespace lcdqc
