#pragma once

#include "db/plant/plant.hpp"
#include "db/sqlite/database.hpp"

namespace lcdqc {

/// Stores what follows for the station's lots from the records that a sync has brought: a hold on a
/// delivery that was received twice, a new decision, and the lapse of a signing-off that did not
/// know of them. Every station that holds a lot comes to the same result.
void settle_lots(Database& station, const Plant& plant);

} // namespace lcdqc
