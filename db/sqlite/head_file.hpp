#pragma once

#include <cstdint>
#include <optional>
#include <string>

// The end of a station's chain, kept in a file beside the database. The database alone cannot show
// that its last records are gone. The file may lag behind it, and is never ahead.

namespace lcdqc {

struct ChainHead {
    std::int64_t order = 0;
    std::string hash;
};

/// A file that goes with a database, beside the file that any link leads to.
std::string companion_path(const std::string& database, const char* ending);

std::optional<ChainHead> read_head(const std::string& database);
/// False if it could not, which loses nothing but this check.
bool write_head(const std::string& database, const ChainHead& head);

} // namespace lcdqc
