#pragma once

#include <SQLiteCpp/SQLiteCpp.h>

namespace lcdqc::test {

inline void run_sql(const std::string& path, const std::string& sql) {
    SQLite::Database(path, SQLite::OPEN_READWRITE | SQLite::OPEN_CREATE).exec(sql);
}

inline std::string ask_sql(const std::string& path, const std::string& sql) {
    return SQLite::Database(path).execAndGet(sql).getString();
}

/// As someone would who knows to put the triggers back afterwards.
inline void tamper(const std::string& path, const std::string& sql) {
    const std::string triggers = ask_sql(
        path, "SELECT group_concat(sql, ';') FROM sqlite_schema WHERE name LIKE 'records_no%'");
    run_sql(path, "DROP TRIGGER records_no_update; DROP TRIGGER records_no_delete; DROP TRIGGER "
                  "records_no_replace;" +
                      sql + ";" + triggers);
}

} // namespace lcdqc::test
