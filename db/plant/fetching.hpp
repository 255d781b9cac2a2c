#pragma once

#include "db/plant/sync.hpp"

// Every station copies the small records that all of them need. The attempts and photos of a lot
// are fetched only by the stations that hold it.

namespace lcdqc {

/// Reads on in the plant's order, until it has stored `most` records. Returns whether it reached
/// the end.
bool receive_news(Database& station, const Plant& plant, std::int64_t most, SyncResult& result);

/// Whether the station has the lot, and none of it is still to be fetched.
bool holds_whole_lot(const Database& station, const std::string& id);
/// Fetches all that the plant has of a lot, with its spec and photos. From then on the station
/// holds it. If this is cut off, the next sync finishes it. Returns how many records were new.
std::int64_t fetch_lot(Database& station, const Plant& plant, const std::string& id);

/// Stores another chain's record, unless the station has it. Returns whether it was new.
bool keep_fetched(const Database& station, Database::Transaction& transaction, Record record,
                  bool follows);

} // namespace lcdqc
