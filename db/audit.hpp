#pragma once

#include "db/record.hpp"

namespace lcdqc {

class Database;
class Plant;

struct Audit {
    std::int64_t records = 0;
    std::string head; ///< The last record's hash.
    std::vector<Phrase> faults;
    Words altered;                ///< The ids of the records that do not match their hashes.
    std::vector<Phrase> warnings; ///< Such as a clock that ran backwards.
};

/// Checks every record against its hash and the one before it, and the file around them.
Audit audit(const Database& database, const Progress& progress = {});

/// The same for a plant, in which the stations' chains interleave and may fork.
Audit audit(const Plant& plant, const Progress& progress = {});

/// Adds a fault if the plant has records under this station's code that the station lacks, and
/// a warning if the plant awaits any station.
void compare_ends(const Database& database, const Plant& plant, Audit& result);

/// Writes a copy and audits it. A damaged database is copied as it is. Throws StorageError if the
/// copy has a fault that the database has not.
Audit back_up(const Database& database, const std::string& target);

} // namespace lcdqc
