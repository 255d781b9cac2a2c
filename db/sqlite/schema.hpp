#pragma once

#include "inspection/text/words.hpp"

namespace lcdqc {

/// "LCDQ", in the file's header.
constexpr int sqlite_application_id = 0x4C434451;

/// The SQL that takes a database from each format to the next. The first makes format 1 from
/// nothing. A released entry never changes: add another.
const Words& sqlite_migrations();

/// The tables that follow from the records, in the order in which they are filled. Each has a view,
/// named with _from_log, of its rows.
inline constexpr std::array typed_tables{
    "lot_rows",    "decision_rows", "action_rows", "unit_rows",   "measurement_rows",
    "defect_rows", "open_attempts", "order_rows",  "repair_rows", "packed_rows"};
/// The SQL that fills them afresh.
std::string rebuilding_sql();

} // namespace lcdqc
