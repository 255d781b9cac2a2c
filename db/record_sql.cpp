#include "db/record_sql.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace lcdqc {
namespace {

Select select_for(const RecordQuery& query, std::string_view table, std::string_view condition,
                  std::optional<std::int64_t> last, int limit) {
    Select select;

    const auto placeholder = [&](const std::string& value) {
        select.parameters.push_back(value);
        return "$" + std::to_string(select.parameters.size());
    };
    std::string where = "seq > " + placeholder(std::to_string(query.after));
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
    const bool selective =
        query.id || (query.lot && query.kinds.size() > 1) || query.subject || !query.topics.empty();
    Words kinds;
    std::ranges::transform(query.kinds, std::back_inserter(kinds), name_of<RecordKind>);
    among(selective ? "kind || ''" : "kind", kinds);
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
        where += " AND seq < " + placeholder(std::to_string(*last));
    }
    select.sql = fmt::format("SELECT seq, {} FROM {} WHERE {}{}{} ORDER BY seq {} LIMIT {}",
                             query.keys_only ? "kind, lot, subject, topic" : record_columns, table,
                             where, condition.empty() ? "" : " AND ", condition,
                             query.newest_first ? "DESC" : "ASC", limit);
    return select;
}

RecordKind kind_named(const std::string& name) {
    const auto& names = Named<RecordKind>::names;
    const auto* const found = std::ranges::find(names, name);
    return found == names.end() ? RecordKind::damaged
                                : static_cast<RecordKind>(found - names.begin());
}

} // namespace

std::string topics_sql(std::string_view table) {
    return fmt::format(
        "WITH RECURSIVE found (name) AS (SELECT min(topic) FROM {0} WHERE topic <> '' UNION ALL "
        "SELECT (SELECT min(topic) FROM {0} WHERE topic <> '' AND topic > found.name) FROM found "
        "WHERE name IS NOT NULL) SELECT name FROM found WHERE name IS NOT NULL",
        table);
}

bool visit_pages(const RecordQuery& query, std::string_view table, std::string_view condition,
                 const std::function<std::vector<Record>(const Select&)>& fetch,
                 const std::function<bool(const Record&)>& visit) {
    std::optional<std::int64_t> last;
    RecordQuery rest = query;
    for (int limit = query.page;; limit = query.keys_only ? 4096 : std::min(limit * 8, 512)) {
        std::vector<Record> page = fetch(select_for(rest, table, condition, last, limit));
        for (auto& record : page) {
            record.kind = kind_named(record.kind_name);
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
