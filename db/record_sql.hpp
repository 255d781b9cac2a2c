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

/// `damaged` for a name that is no kind's.
RecordKind kind_named(const std::string& name);

/// A SELECT of the order and `record_columns`, with parameters $1, $2 and so on.
struct Select {
    std::string sql;
    Words parameters;
};

/// A query for each topic in a table, once. It steps through the index instead of reading it all.
std::string topics_sql(std::string_view table);

/// Where a query looks, and how.
struct RecordTable {
    std::string_view name;
    std::string condition; ///< Further SQL, in which the table is `r`.
    bool by_turn = false;  ///< It has the column `turn`, and that gives the order.
    bool stamps = false;   ///< Even a query for keys needs the stamps.
};

/// Runs a query a page at a time, so that no lock is held while records are visited.
class RecordPages {
public:
    using Fetch = std::function<std::vector<Record>(const Select&)>;

    RecordPages(RecordQuery query, RecordTable table, Fetch fetch);

    /// The next record, or null at the end.
    const Record* front();
    void pop() { ++at_; }
    /// Visits the rest. Returns false if `visitor` stopped it.
    bool visit(const std::function<bool(const Record&)>& visitor);

private:
    [[nodiscard]] Select next_select() const;

    RecordQuery query_;
    RecordTable table_;
    Fetch fetch_;
    std::vector<Record> page_;
    std::size_t at_ = 0;
    int limit_;
    bool ended_ = false;
};

/// A JSON array of texts, which both databases take as one parameter.
std::string json_array(const Words& texts);

} // namespace lcdqc
