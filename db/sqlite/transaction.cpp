#include "db/logbook.hpp"
#include "db/sqlite/database.hpp"
#include "db/sqlite/guarded.hpp"
#include "db/sqlite/head_file.hpp"
#include "inspection/text/digest.hpp"

#include <SQLiteCpp/SQLiteCpp.h>
#include <fmt/core.h>
#include <sqlite3.h>

namespace lcdqc {
namespace {

void insert(SQLite::Database& sql, Statements& statements, std::string_view table,
            const Record& record) {
    const auto in_use =
        statements.get(sql, fmt::format("INSERT INTO {} (seq, {}) VALUES "
                                        "(?, ?, nullif(?, ''), ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                                        table, record_columns));
    SQLite::Statement& statement = *in_use;
    if (record.order != 0) {
        statement.bind(1, record.order);
    }
    int at = 1;
    for (const std::string* field : fields_of(record)) {
        statement.bindNoCopy(++at, *field);
    }
    statement.exec();
}

/// A plant finds the credential at the start of the body, without parsing that.
std::string with_credential(const std::string& body, const std::string& credential) {
    return fmt::format(R"({{"qa":"{}"{}{})", credential, body == "{}" ? "" : ",", body.substr(1));
}

// An id that was altered into something else must not stop the ids from rising.
constexpr const char* latest_id_sql = R"sql(SELECT max(id) FROM (
    SELECT max(id) AS id FROM records WHERE id < 'a'
    UNION ALL SELECT max(id) FROM fetched_records WHERE id < 'a'
    UNION ALL SELECT max(id) FROM plant_records WHERE id < 'a'))sql";

} // namespace

Database::Transaction::Transaction(Database& database) : database_(database) {
    guarded(database_.path_, [&] { database_.sql_->exec("BEGIN IMMEDIATE"); });
}

Database::Transaction::~Transaction() {
    if (open_) {
        // It fails if SQLite has already rolled back, as it does on a full disk.
        database_.sql_->tryExec("ROLLBACK");
    }
}

Record Database::Transaction::append(const Entry& entry, const Author& by) {
    return append_as(entry, by, {});
}

Record Database::Transaction::append_as(const Entry& entry, const Author& by,
                                        const std::string& station) {
    return guarded(database_.path_, [&] {
        SQLite::Database& sql = *database_.sql_;
        const std::int64_t time = database_.now();
        const std::string id = new_uuid(time, database_.select(latest_id_sql, {}).at(0).at(0));
        Record record{entry, 0, {id, utc_text(time), by.name, station, software_version()}};
        if (by.credential) {
            record.body = with_credential(entry.body, *by.credential);
        }
        for (const auto& last :
             database_.select("SELECT hash, station FROM records ORDER BY seq DESC LIMIT 1", {})) {
            record.previous = last[0];
            record.stamp.station = station.empty() ? last[1] : station;
        }
        record.kind_name = name_of(entry.kind);
        record.hash = record.computed_hash();
        insert(sql, database_.statements_, "records", record);
        record.order = last_order_ = sql.getLastInsertRowid();
        last_hash_ = record.hash;
        return record;
    });
}

std::string Database::Transaction::keep_secret(const std::string& secret) {
    std::string digest = sha256(secret);
    run("INSERT OR IGNORE INTO secrets VALUES ($1, $2)", {digest, secret});
    return digest;
}

void Database::Transaction::rename_station(const std::string& why, const Author& by,
                                           const Words& continues) {
    append_as(entry_for(Renaming{{}, continues}, why), by, random_code(10));
}

void Database::Transaction::copy(std::string_view table, const Record& record) {
    guarded(database_.path_,
            [&] { insert(*database_.sql_, database_.statements_, table, record); });
}

void Database::Transaction::run(const std::string& sql, const Words& parameters) {
    static_cast<void>(database_.select(sql, parameters));
}

void Database::Transaction::set_sync_state(const std::string& name, const std::string& value) {
    run("REPLACE INTO sync_state VALUES ($1, $2)", {name, value});
}

void Database::Transaction::rebuild_tables() {
    guarded(database_.path_, [&] { database_.sql_->exec(rebuilding_sql()); });
}

void Database::Transaction::commit() {
    // A head that the chain has lost stays in its file, as the proof of that.
    const bool moves_head = last_order_ > 0 && (accepts_end_ || !database_.lost_end()) &&
                            *sqlite3_db_filename(database_.sql_->getHandle(), "main") != 0;
    guarded(database_.path_, [&] { database_.sql_->exec("COMMIT"); });
    open_ = false;
    if (moves_head) {
        write_head(database_.path_, {last_order_, last_hash_});
    }
    if (accepts_end_) {
        database_.breaks_.reset();
    }
}

} // namespace lcdqc
