#include "db/sqlite/database.hpp"
#include "db/sqlite/guarded.hpp"
#include "db/stations.hpp"

#include <SQLiteCpp/SQLiteCpp.h>
#include <fmt/core.h>

// A station reads three tables as one: its own chain, the records that it has fetched, and its copy
// of what the plant's stations share.

namespace lcdqc {
namespace {

// A station in touch with its plant hears from it far more often.
constexpr std::int64_t fresh_ms = 120'000;

void visit_by_turns(RecordPages own, RecordPages fetched, bool newest_first,
                    const std::function<bool(const Record&)>& visit) {
    while (own.front() != nullptr && fetched.front() != nullptr) {
        RecordPages& next =
            (own.front()->turn() < fetched.front()->turn()) != newest_first ? own : fetched;
        if (!visit(*next.front())) {
            return;
        }
        next.pop();
    }
    (own.front() != nullptr ? own : fetched).visit(visit);
}

} // namespace

RecordPages Database::pages(const RecordQuery& query, const RecordTable& table) const {
    const auto fetch = [this](const Select& select) {
        const auto in_use = statements_.get(*sql_, select.sql);
        SQLite::Statement& statement = *in_use;
        for (int at = 0; at < std::ssize(select.parameters); ++at) {
            statement.bind("$" + std::to_string(at + 1), select.parameters[at]);
        }
        std::vector<Record> page;
        while (statement.executeStep()) {
            Record& record = page.emplace_back();
            record.order = statement.getColumn(0).getInt64();
            const auto fields = fields_of(record);
            for (int at = 1; at < statement.getColumnCount(); ++at) {
                *fields[at - 1] = statement.getColumn(at).getString();
            }
            record.kind = kind_named(record.kind_name);
        }
        return page;
    };
    return {query, table, [this, fetch](const Select& select) {
                return guarded(path_, [&] { return fetch(select); });
            }};
}

void Database::each(const RecordQuery& query,
                    const std::function<bool(const Record&)>& visit) const {
    if (query.scope == Scope::chain) {
        pages(query, {"records"}).visit(visit);
        return;
    }
    const Words any = select("SELECT EXISTS (SELECT 1 FROM refused), "
                             "EXISTS (SELECT 1 FROM fetched_records), "
                             "EXISTS (SELECT 1 FROM fetched_records WHERE NOT placed), "
                             "EXISTS (SELECT 1 FROM plant_records)",
                             {})
                          .at(0);
    const bool with_shared = query.scope == Scope::plant && any[3] == "1";
    const bool with_fetched = query.after == 0 && any[with_shared ? 2 : 1] == "1";
    const std::string standing =
        any[0] == "1" ? "NOT EXISTS (SELECT 1 FROM refused x WHERE x.id = r.id)" : "true";
    const std::string here =
        standing +
        (with_shared ? " AND NOT EXISTS (SELECT 1 FROM plant_records p WHERE p.id = r.id)" : "");
    if (with_shared && !query.newest_first &&
        !pages(query, {"plant_records", standing}).visit(visit)) {
        return;
    }
    bool wanted = true;
    const auto take = [&](const Record& record) { return wanted = visit(record); };
    if (with_fetched) {
        visit_by_turns(pages(query, {"records", here, false, true}),
                       pages(query, {"fetched_records", here, true}), query.newest_first, take);
    } else {
        pages(query, {"records", here}).visit(take);
    }
    if (with_shared && query.newest_first && wanted) {
        pages(query, {"plant_records", standing}).visit(visit);
    }
}

Words Database::topics() const {
    Words all;
    for (const auto& row :
         select(fmt::format("SELECT * FROM ({}) UNION SELECT * FROM ({}) UNION SELECT * FROM ({})",
                            topics_sql("records"), topics_sql("fetched_records"),
                            topics_sql("plant_records")),
                {})) {
        all.push_back(row[0]);
    }
    return all;
}

bool Database::holds(const std::string& id) const {
    return !select("SELECT 1 FROM log WHERE id = $1", {id}).empty();
}

bool Database::is_own(const std::string& code) const {
    return code == station() || own_codes(*this).contains(code);
}

std::int64_t Database::revision_of(const std::string& lot) const {
    const auto rows = select("SELECT revision FROM lot_news WHERE lot_id = $1", {lot});
    return rows.empty() ? 0 : std::stoll(rows[0][0]);
}

std::string Database::offline_since() const {
    std::string heard = sync_state("heard");
    const bool current = heard.empty() || (heard != "never" && sync_state("error").empty() &&
                                           std::abs(now() - utc_milliseconds(heard)) < fresh_ms);
    return current ? "" : heard;
}

} // namespace lcdqc
