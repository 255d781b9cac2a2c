#pragma once

#include "db/record.hpp"

namespace lcdqc {

/// A record's columns after its order, as both SQLite and PostgreSQL name them.
constexpr std::string_view record_columns =
    "kind, lot, subject, topic, id, station, at, person, software, body, previous, hash";

/// The record's fields in the order of `record_columns`.
template <typename R>
auto fields_of(R& record) {
    return std::array{&record.kind_name, &record.lot,          &record.subject,
                      &record.topic,     &record.stamp.id,     &record.stamp.station,
                      &record.stamp.at,  &record.stamp.person, &record.stamp.software,
                      &record.body,      &record.previous,     &record.hash};
}

/// A SELECT of the order and `record_columns`, with parameters $1, $2 and so on.
struct Select {
    std::string sql;
    Words parameters;
};

/// A query for each topic in a table, once. It steps through the index instead of reading it all.
std::string topics_sql(std::string_view table);

/// Runs a query a page at a time, so that no lock is held while records are visited. `table` has
/// the column `seq`; `condition` is further SQL, or "". Returns false if `visit` stopped it.
bool visit_pages(const RecordQuery& query, std::string_view table, std::string_view condition,
                 const std::function<std::vector<Record>(const Select&)>& fetch,
                 const std::function<bool(const Record&)>& visit);

} // namespace lcdqc
