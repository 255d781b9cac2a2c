#pragma once

#include "db/plant/plant.hpp"
#include "db/sqlite/database.hpp"

namespace lcdqc {

struct SyncResult {
    std::int64_t sent = 0;
    std::int64_t received = 0;
    /// The plant had records under this station's code that this database lacks, as after a restore
    /// or cloning, so the station has taken a new code.
    bool renamed = false;
    std::vector<Phrase>
        damage; ///< Among the records that were sent or received, which went all the same.
};

/// Sends the station's records that the plant lacks, and fetches what the other stations share.
/// It can be cut off at any point and run again. `most` limits the records each way; 0 for all.
SyncResult synchronise(Database& station, Plant& plant, std::int64_t most = 0,
                       const Progress& progress = {});

struct Backlog {
    std::int64_t records = 0;
    std::string since; ///< When the oldest of them was stored.
    std::string heard; ///< When the station last had all that the plant shares, or "never".
};
/// From the station's own file, without asking the plant.
Backlog backlog_of(const Database& station);

} // namespace lcdqc
