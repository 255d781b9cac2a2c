#include "db/record_sql.hpp"

#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include <algorithm>

namespace lcdqc {

RecordKind kind_named(const std::string& name) {
    const auto& names = Named<RecordKind>::names;
    const auto* const found = std::ranges::find(names, name);
    return found == names.end() ? RecordKind::damaged
                                : static_cast<RecordKind>(found - names.begin());
}

std::string topics_sql(std::string_view table) {
    return fmt::format(
        "WITH RECURSIVE found (name) AS (SELECT min(topic) FROM {0} WHERE topic <> '' UNION ALL "
        "SELECT (SELECT min(topic) FROM {0} WHERE topic <> '' AND topic > found.name) FROM found "
        "WHERE name IS NOT NULL) SELECT name FROM found WHERE name IS NOT NULL",
        table);
}

RecordPages::RecordPages(RecordQuery query, RecordTable table, Fetch fetch)
    : query_(std::move(query)), table_(std::move(table)), fetch_(std::move(fetch)),
      limit_(query_.page) {}

Select RecordPages::next_select() const {
    const RecordQuery& query = query_;
    Select select;
    const auto placeholder = [&](const std::string& value) {
        select.parameters.push_back(value);
        return "$" + std::to_string(select.parameters.size());
    };
    std::string where = table_.condition.empty() ? "true" : table_.condition;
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
    const std::string key = table_.by_turn ? "turn" : "seq";
    if (!page_.empty()) {
        const Record& last = page_.back();
        where +=
            fmt::format(" AND {} {} {}", key, query.newest_first ? '<' : '>',
                        placeholder(table_.by_turn ? last.turn() : std::to_string(last.order)));
    }
    if (table_.by_turn ? query.after > 0 : page_.empty() || query.newest_first) {
        where += " AND seq > " + placeholder(std::to_string(query.after));
    }
    const char* last_column = !query.keys_only                  ? "hash"
                              : table_.by_turn || table_.stamps ? "software"
                                                                : "topic";
    select.sql =
        fmt::format("SELECT seq, {}{} FROM {} r WHERE {} ORDER BY {} {} LIMIT {}",
                    record_columns.substr(0, record_columns.find(last_column)), last_column,
                    table_.name, where, key, query.newest_first ? "DESC" : "ASC", limit_);
    return select;
}

const Record* RecordPages::front() {
    if (at_ == page_.size() && !ended_) {
        page_ = fetch_(next_select());
        at_ = 0;
        ended_ = std::ssize(page_) < limit_;
        limit_ = query_.keys_only ? 4096 : std::min(limit_ * 8, 512);
    }
    return at_ < page_.size() ? &page_[at_] : nullptr;
}

bool RecordPages::visit(const std::function<bool(const Record&)>& visitor) {
    for (const Record* record = front(); record != nullptr; pop(), record = front()) {
        if (!visitor(*record)) {
            return false;
        }
    }
    return true;
}

std::string json_array(const Words& texts) {
    return nlohmann::json(texts).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

} // namespace lcdqc
