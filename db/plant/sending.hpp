#pragma once

#include "db/plant/sync.hpp"

namespace lcdqc {

/// The last of the station's records that it has noted as being at the plant.
std::int64_t noted_as_sent(const Database& station);
/// The last that the plant does have, with every one before it.
std::int64_t last_held(const Database& station, const Plant& plant);

/// Sends the station's chain from after the record `sent`. Returns whether that was all of it.
bool send_chain(Database& station, Plant& plant, std::int64_t sent, std::int64_t most,
                const Progress& progress, SyncResult& result);

/// Sends the copies that the plant has lost, in the order that it had them. Returns how many.
std::int64_t give_back_copies(const Database& station, Plant& plant);

} // namespace lcdqc
