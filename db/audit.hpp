#pragma once

#include "db/record.hpp"

namespace lcdqc {

class Database;

struct Audit {
    std::int64_t records = 0;
    std::string head; ///< The last record's hash.
    std::vector<Phrase> faults;
    std::vector<Phrase> warnings; ///< Such as a clock that ran backwards.
};

/// Told how many records have been read so far.
using Progress = std::function<void(std::int64_t)>;

/// Checks every record against its hash and the one before it, and the file around them.
Audit audit(const Database& database, const Progress& progress = {});

/// As `audit`, for a source in which several stations' chains interleave and may fork.
Audit audit_chains(const RecordSource& source, const Progress& progress = {});

/// Writes a copy that has passed its own audit. Throws StorageError otherwise.
Audit back_up(const Database& database, const std::string& target);

} // namespace lcdqc
