#pragma once

#include "inspection/text/words.hpp"

namespace lcdqc {

/// "LCDQ", in the file's header.
constexpr int sqlite_application_id = 0x4C434451;

/// The SQL that takes a database from each format to the next. The first makes format 1 from
/// nothing. A released entry never changes: add another.
const Words& sqlite_migrations();

} // namespace lcdqc
