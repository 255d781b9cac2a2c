#include "db/sqlite/database.hpp"
#include "db/sqlite/guarded.hpp"
#include "inspection/text/digest.hpp"
#include "inspection/text/whole_file.hpp"

#include <SQLiteCpp/Backup.h>
#include <SQLiteCpp/SQLiteCpp.h>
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
        auto secrets = pairs_of(*sql_, "SELECT digest, secret FROM secrets");
        for (const auto& [digest, name] :
             pairs_of(*sql_, "SELECT body ->> 'secret', subject FROM records "
                             "WHERE kind = 'account' AND json_valid(body)")) {
            if (!digest.empty() && sha256(secrets[digest]) != digest) {
                faults.push_back(say("The PIN of {} was altered", name));
            }
        }
        each_in("plant_records", {}, {}, [&](const Record& copy) {
            if (copy.hash != copy.computed_hash()) {
                faults.push_back(say("The copy of the plant's {} was altered", copy.label()));
            }
            return true;
        });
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
