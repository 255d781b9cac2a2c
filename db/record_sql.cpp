#include "db/record_sql.hpp"

#include <fmt/core.h>

namespace lcdqc {
namespace {

Select select_for(const RecordQuery& query, std::string_view table, std::string_view condition,
                  std::optional<std::int64_t> last, int limit) {
    Select select;
    std::string where = fmt::format("seq > {}", query.after);
    const auto placeholder = [&](const std::string& value) {
        select.parameters.push_back(value);
        return "$" + std::to_string(select.parameters.size());
    };
    const auto among = [&](std::string_view column, const Words& values) {
        Words marks;
        for (const auto& value : values) {
            marks.push_back(placeholder(value));
        }
        where += marks.empty() ? "" : fmt::format(" AND {} IN ({})", column, join(marks));
    };
    const auto equal = [&](std::string_view column, const std::optional<std::string>& value) {
        among(column, value ? Words{*value} : Words{});
    };
    // With no statistics, SQLite would as soon walk every record of the kind. Hiding `kind` from
    // its indexes leaves it the selective one.
    const bool selective = query.id || query.lot || query.subject || !query.topics.empty();
    among(selective ? "kind || ''" : "kind", query.kinds);
    equal("id", query.id);
    equal("lot", query.lot);
    among(query.subject ? "topic || ''" : "topic", query.topics);
    equal("subject", query.subject);
    if (query.subject) {
        where += " AND subject <> ''";
    } else if (!query.topics.empty()) {
        where += " AND topic <> ''";
    }
    if (!query.from.empty()) {
        where += " AND at >= " + placeholder(query.from);
    }
    if (last) {
        where += fmt::format(" AND seq < {}", *last);
    }
    select.sql = fmt::format("SELECT seq, {} FROM {} WHERE {}{}{} ORDER BY seq {} LIMIT {}",
                             query.keys_only ? "kind, lot, subject" : record_columns, table, where,
                             condition.empty() ? "" : " AND ", condition,
                             query.newest_first ? "DESC" : "ASC", limit);
    return select;
}

} // namespace

bool visit_pages(const RecordQuery& query, std::string_view table, std::string_view condition,
                 const std::function<std::vector<Record>(const Select&)>& fetch,
                 const std::function<bool(const Record&)>& visit) {

    std::optional<std::int64_t> last;
    RecordQuery rest = query;
    for (int limit = query.page;; limit = query.keys_only ? 4096 : std::min(limit * 8, 512)) {
        const std::vector<Record> page = fetch(select_for(rest, table, condition, last, limit));
        for (const auto& record : page) {
            if (!visit(record)) {
                return false;
            }
        }
        if (std::ssize(page) < limit) {
            return true;
        }
        if (query.newest_first) {
            last = page.back().order;
        } else {
            rest.after = page.back().order;
        }
    }
}

} // namespace lcdqc
