#pragma once

#include "inspection/production/line_tally.hpp"
#include "reports/data/json_output.hpp"

// Keys may be added; none is ever renamed or removed. A yield is from 0 to 1, or null with no
// units.

namespace lcdqc {

Json order_json(const OrderFile& file);
Json shift_json(const Shift& shift);
Json rules_json(const LineRules& rules);
/// A test or a repair. `event` says which.
Json event_json(const UnitRecord& test);
Json event_json(const Repair& repair);
Json story_json(const UnitStory& story);

} // namespace lcdqc
