#pragma once

#include "db/record.hpp"

namespace lcdqc {

class Database;
class Plant;

struct Audit {
    std::int64_t records = 0;
    std::string head; ///< The last record's hash.
    std::vector<Phrase> faults;
    std::vector<Phrase> warnings; ///< Such as a clock that ran backwards.
};

/// Checks every record against its hash and the one before it, and the file around them.
Audit audit(const Database& database, const Progress& progress = {});

/// The same for a plant, in which the stations' chains interleave and may fork.
Audit audit(const Plant& plant, const Progress& progress = {});

/// Writes a copy that has passed its own audit. Throws StorageError otherwise.
Audit back_up(const Database& database, const std::string& target);

} // namespace lcdqc
