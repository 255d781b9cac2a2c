#include "db/sqlite/database.hpp"

#include "db/sqlite/guarded.hpp"
#include "db/sqlite/head_file.hpp"
#include "inspection/text/digest.hpp"

#include <SQLiteCpp/Backup.h>
#include <SQLiteCpp/SQLiteCpp.h>
#include <fmt/core.h>
#include <sqlite3.h>
#include <unistd.h>

#include <ctime>
#include <filesystem>
#include <fstream>

namespace lcdqc {
namespace {

namespace fs = std::filesystem;

// Longer than a backup or an integrity check of a large file holds its lock.
constexpr int lock_wait_ms = 60'000;
constexpr int hasty_lock_wait_ms = 200;
constexpr std::uintmax_t smallest_sqlite_file = 512;

std::optional<std::string> single_text(SQLite::Database& sql, const char* select,
                                       const std::string& key) {
    SQLite::Statement statement(sql, select);
    statement.bind(1, key);
    return statement.executeStep() ? std::optional(statement.getColumn(0).getString())
                                   : std::nullopt;
}

} // namespace

std::int64_t system_time() {
    // Not system_clock, whose nanoseconds overflow in the year 2262.
    timespec now{};
    ::clock_gettime(CLOCK_REALTIME, &now);
    return std::int64_t{now.tv_sec} * 1000 + now.tv_nsec / 1'000'000;
}

Database::Database(std::string path, DatabaseOptions options)
    : path_(std::move(path)), options_(std::move(options)) {
    using enum DatabaseOptions::IfMissing;
    std::error_code error;
    // An absolute path also keeps SQLite from reading ":memory:" or "file:" as anything but a name.
    const fs::path file = fs::absolute(path_, error);
    const bool missing = is_missing();
    if (path_.empty() || (missing && options_.if_missing == refuse)) {
        throw StorageError(say("{}: there is no database here.", path_));
    }
    const bool in_memory = missing && options_.if_missing == read_as_empty;
    if (missing && !in_memory) {
        fs::create_directories(file.parent_path(), error);
        if (!fs::exists(file, error)) {
            fs::remove(companion_path(path_, "-head"), error);
        }
    }
    guarded(path_, [&] {
        sql_ = std::make_unique<SQLite::Database>(in_memory ? ":memory:" : file.string(),
                                                  SQLite::OPEN_READWRITE | SQLite::OPEN_CREATE,
                                                  lock_wait_ms);
        prepare();
    });
}

Database::~Database() = default;

bool Database::is_missing() const {
    const auto head = read_head(path_);
    std::error_code error;
    const std::uintmax_t size = fs::file_size(path_, error);
    const bool absent = error && !fs::exists(path_, error);
    // SQLite would take a file of one byte for an empty database.
    if (head && (absent ? options_.if_missing != DatabaseOptions::IfMissing::create
                        : size < smallest_sqlite_file)) {
        throw StorageError(
            say("{} had {} records, and they are missing: the file was emptied or "
                "removed. Restore a backup, or move it and its -head file away to start afresh.",
                path_, head->order));
    }
    if (size > 0 && size < smallest_sqlite_file) {
        throw StorageError(say(
            "{} is not an lcdqc database, or its records are missing: it has only {} {byte|bytes}.",
            path_, size));
    }
    return absent || size == 0;
}

Database::Haste::Haste(Database& database) : database_(database) {
    sqlite3_busy_timeout(database_.sql_->getHandle(), hasty_lock_wait_ms);
}

Database::Haste::~Haste() {
    sqlite3_busy_timeout(database_.sql_->getHandle(), lock_wait_ms);
}

int Database::checked_format() const {
    // One statement, so that a file that another process is creating is seen whole or not at all.
    SQLite::Statement header(*sql_,
                             "SELECT application_id, user_version, (SELECT count(*) FROM "
                             "sqlite_schema) FROM pragma_application_id, pragma_user_version");
    header.executeStep();
    const int application = header.getColumn(0);
    const int format = header.getColumn(1);
    if (application == 0 && format == 0 && header.getColumn(2).getInt() == 0) {
        return 0;
    }
    if (application != sqlite_application_id || format < 1) {
        throw StorageError(say("{} is not an lcdqc database, and was left as it is. Name another "
                               "file with --db.",
                               path_));
    }
    if (format > std::ssize(options_.migrations)) {
        throw StorageError(say("{} has format {}, from a newer lcdqc; this one reads up to format "
                               "{}. Install the newer version.",
                               path_, format, options_.migrations.size()));
    }
    return format;
}

void Database::prepare() {
    const int found = checked_format();
    sql_->exec(
        "PRAGMA foreign_keys = ON; PRAGMA journal_mode = DELETE; PRAGMA synchronous = EXTRA");
    const auto newest = static_cast<int>(options_.migrations.size());
    if (found == newest) {
        return;
    }
    const std::string folder = fs::path(companion_path(path_, "")).parent_path().string();
    const bool in_copy = found > 0 && (options_.leave_as_is || ::access(path_.c_str(), W_OK) != 0 ||
                                       ::access(folder.c_str(), W_OK) != 0);
    if (in_copy) {
        // With no name, SQLite makes a temporary file.
        auto copy =
            std::make_unique<SQLite::Database>("", SQLite::OPEN_READWRITE | SQLite::OPEN_CREATE);
        if (SQLite::Backup(*copy, *sql_).executeStep() != SQLITE_DONE) {
            throw SQLite::Exception("database is locked", SQLITE_BUSY);
        }
        statements_.clear();
        sql_ = std::move(copy);
    } else if (found > 0) {
        copy_to(fmt::format("{}.format-{}.{}.backup", path_, found, random_code(4)), {});
    }
    Transaction transaction(*this);
    const int format = checked_format(); // Another process may have got there first.
    for (int step = format; step < newest; ++step) {
        sql_->exec(options_.migrations[step]);
    }
    sql_->exec(fmt::format("PRAGMA application_id = {}; PRAGMA user_version = {}",
                           sqlite_application_id, newest));
    if (format == 0) {
        transaction.rename_station("created", {}, {});
    }
    if (format < 2) {
        transaction.set_sync_state("home", home_of(path_));
    }
    transaction.commit();
    if (in_copy) {
        sql_->exec("PRAGMA query_only = ON");
    }
}

std::vector<Words> Database::select(const std::string& sql, const Words& parameters) const {
    return guarded(path_, [&] {
        const auto in_use = statements_.get(*sql_, sql);
        SQLite::Statement& statement = *in_use;
        for (std::size_t at = 0; at < parameters.size(); ++at) {
            statement.bind("$" + std::to_string(at + 1), parameters[at]);
        }
        std::vector<Words> rows;
        while (statement.executeStep()) {
            Words& row = rows.emplace_back();
            for (int at = 0; at < statement.getColumnCount(); ++at) {
                row.push_back(statement.getColumn(at).getString());
            }
        }
        return rows;
    });
}

std::string Database::station() const {
    const auto last = select("SELECT station FROM records ORDER BY seq DESC LIMIT 1", {});
    return last.empty() ? "" : last[0][0];
}

std::string Database::home_of(const std::string& path) {
    std::string computer;
    std::ifstream("/etc/machine-id") >> computer;
    return sha256_of_fields({computer, companion_path(path, "")});
}

std::optional<std::string> Database::secret(const std::string& digest) const {
    return guarded(path_, [&] {
        return single_text(*sql_, "SELECT secret FROM secrets WHERE digest = ?", digest);
    });
}

std::string Database::sync_state(const std::string& name) const {
    return guarded(path_, [&] {
        return single_text(*sql_, "SELECT value FROM sync_state WHERE name = ?", name).value_or("");
    });
}

} // namespace lcdqc
