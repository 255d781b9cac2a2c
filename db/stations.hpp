#pragma once

#include "db/sqlite/database.hpp"

#include <set>

// A station takes a new code whenever its chain may have forked. Its record of that names the codes
// that it goes on from, and so ties them into one station.

namespace lcdqc {

/// Every code that is tied to this one, itself included.
std::set<std::string> codes_tied_to(const RecordSource& source, const std::string& code);
std::set<std::string> own_codes(const Database& station);
/// The codes that a station's own chain has had.
std::set<std::string> chain_codes(const Database& station);

/// The code of the station that QA has put in the place of the one with `code`, or "".
std::string successor_of(const Database& station, const std::string& code);

/// If the file is no longer where it was, it may be a copy, so it takes a new code and the original
/// keeps the old one. Returns whether it did.
bool rename_if_moved(Database& station);

} // namespace lcdqc
