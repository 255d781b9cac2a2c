#include "db/sqlite/database.hpp"
#include "db/sqlite/guarded.hpp"
#include "inspection/text/digest.hpp"
#include "inspection/text/whole_file.hpp"

#include <SQLiteCpp/Backup.h>
#include <SQLiteCpp/SQLiteCpp.h>
#include <fmt/core.h>
#include <sqlite3.h>

#include <map>

namespace lcdqc {
namespace {

std::map<std::string, std::string> pairs_of(SQLite::Database& sql, const char* select) {
    std::map<std::string, std::string> pairs;
    for (SQLite::Statement rows(sql, select); rows.executeStep();) {
        pairs[rows.getColumn(0).getString()] = rows.getColumn(1).getString();
    }
    return pairs;
}

void add_schema_faults(SQLite::Database& sql, const Words& migrations,
                       std::vector<Phrase>& faults) {
    SQLite::Database pristine(":memory:", SQLite::OPEN_READWRITE);
    for (const auto& step : migrations) {
        pristine.exec(step);
    }
    const char* listing = "SELECT name, sql FROM sqlite_schema WHERE name NOT LIKE 'sqlite_%'";
    auto found = pairs_of(sql, listing);
    for (const auto& [name, definition] : pairs_of(pristine, listing)) {
        if (found[name] != definition) {
            faults.push_back(say("{} was removed from the schema or changed", name));
        }
        found.erase(name);
    }
    for (const auto& [name, definition] : found) {
        faults.push_back(say("{} was added to the schema", name));
    }
}

/// A stretch of records at a time, so that the station can store a unit in between.
bool differs_from_log(SQLite::Database& sql, const std::string& table, std::int64_t records) {
    constexpr std::int64_t stretch = 2000;
    const bool whole = table == "open_attempts";
    const std::int64_t first = sql.execAndGet("SELECT min(seq) FROM fetched_records").getInt64();
    for (std::int64_t from = first; from <= (whole ? first : records); from += stretch) {
        const std::string where =
            whole ? ""
                  : fmt::format("WHERE seq >= {} AND seq < {}", from == first ? -INT64_MAX : from,
                                from + stretch > records ? INT64_MAX : from + stretch);
        if (sql.execAndGet(
                   fmt::format("WITH logged AS MATERIALIZED (SELECT * FROM {0}_from_log {1}), "
                               "typed AS (SELECT * FROM {0} {1}) "
                               "SELECT EXISTS (SELECT * FROM logged EXCEPT SELECT * FROM typed) OR "
                               "EXISTS (SELECT * FROM typed EXCEPT SELECT * FROM logged)",
                               table, where))
                .getInt() != 0) {
            return true;
        }
    }
    return false;
}

} // namespace

std::vector<Phrase> Database::file_faults() const {
    std::vector<Phrase> faults;
    try {
        add_schema_faults(*sql_, options_.migrations, faults);
        for (SQLite::Statement check(*sql_, "PRAGMA integrity_check(10)"); check.executeStep();) {
            if (const std::string line = check.getColumn(0).getString(); line != "ok") {
                faults.push_back(say("The file is damaged: {}", line));
            }
        }
        SQLite::Statement ends(*sql_,
                               "SELECT (SELECT seq FROM sqlite_sequence WHERE name = 'records'), "
                               "(SELECT max(seq) FROM records), (SELECT min(seq) FROM records)");
        ends.executeStep();
        const std::int64_t written = ends.getColumn(0).getInt64();
        if (const std::int64_t last = ends.getColumn(1).getInt64(); last != written || last == 0) {
            faults.push_back(say("The records end at {}, but {} were written", last, written));
        }
        if (const std::int64_t lowest = ends.getColumn(2).getInt64(); lowest < 1) {
            faults.push_back(say("A record was inserted before the first, as number {}", lowest));
        }
        ends.reset();
        if (const auto end = lost_end()) {
            faults.push_back(say("The chain had reached record {}, by its head file. That record "
                                 "is missing, or is another",
                                 end->last));
        }
        for (const char* table : typed_tables) {
            if (differs_from_log(*sql_, table, written)) {
                faults.push_back(say("The table {} does not follow from the records. lcdqc db "
                                     "rebuild fills it afresh",
                                     table));
            }
        }
        auto secrets = pairs_of(*sql_, "SELECT digest, secret FROM secrets");
        for (const auto& [digest, name] :
             pairs_of(*sql_, "SELECT body ->> 'secret', subject FROM records "
                             "WHERE kind = 'account' AND json_valid(body)")) {
            if (!digest.empty() && sha256(secrets[digest]) != digest) {
                faults.push_back(say("The PIN of {} was altered", name));
            }
        }
        for (const RecordTable& copies :
             {RecordTable{"plant_records"}, RecordTable{"fetched_records", "", true}}) {
            pages({}, copies).visit([&](const Record& copy) {
                if (!copy.is_intact()) {
                    faults.push_back(say("The copy of the plant's {} was altered", copy.label()));
                }
                return true;
            });
        }
        if (number("SELECT min(seq) + count(*) FROM fetched_records") != 0) {
            faults.push_back(say("Records that were fetched from the plant were removed"));
        }
    } catch (const SQLite::Exception& error) {
        if (error.getErrorCode() != SQLITE_CORRUPT && error.getErrorCode() != SQLITE_ERROR) {
            throw storage_error(path_, error);
        }
        faults.push_back(say("The file is damaged: {}", error.what()));
    }
    return faults;
}

void Database::copy_to(const std::string& target,
                       const std::function<void(Database&)>& accept) const {
    WholeFile file(target);
    guarded(target, [&] {
        SQLite::Database copy(file.draft_path(), SQLite::OPEN_READWRITE);
        if (SQLite::Backup(copy, *sql_).executeStep() != SQLITE_DONE) {
            throw SQLite::Exception("database is locked", SQLITE_BUSY);
        }
    });
    if (accept) {
        Database copy(file.draft_path(), options_);
        accept(copy);
    }
    file.publish();
}

} // namespace lcdqc
