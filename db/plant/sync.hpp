#pragma once

#include "db/plant/plant.hpp"
#include "db/sqlite/database.hpp"

namespace lcdqc {

struct SyncResult {
    std::int64_t sent = 0;
    std::int64_t received = 0;
    std::int64_t given_back = 0; ///< Copies of records that the plant had lost.
    /// The file is a restored, moved or copied one, so the station has taken a new code.
    bool renamed = false;
    bool complete = false; ///< Nothing was left to send or to fetch.
    std::vector<Phrase>
        damage; ///< Among the records that were sent or received, which went all the same.
};

/// Sends the records that the plant lacks, and fetches what the station lacks. It can be cut off at
/// any point and run again. `most` limits the records each way; 0 for all. It adds to `result`.
void exchange_records(Database& station, Plant& plant, std::int64_t most, const Progress& progress,
                      SyncResult& result);

/// This station's QA actions that the plant has refused, with the records that followed from them,
/// until QA adopts or dismisses them.
std::vector<Record> refused_records(const Database& station);

struct Backlog {
    std::int64_t records = 0;
    std::string since; ///< When the oldest of them was stored.
    std::string heard; ///< When the station last had all that the plant shares, or "never".
};
/// From the station's own file, without asking the plant.
Backlog backlog_of(const Database& station);

} // namespace lcdqc
