#pragma once

#include <map>
#include <memory>
#include <string>

namespace SQLite {
class Database;
class Statement;
} // namespace SQLite

namespace lcdqc {

/// Keeps the statements that a connection has prepared. Preparing an INSERT compiles its triggers,
/// which takes longer than running them.
class Statements {
public:
    /// A statement in use. Letting it go resets it, which gives up its lock.
    using InUse = std::unique_ptr<SQLite::Statement, void (*)(SQLite::Statement*)>;

    Statements();
    ~Statements();

    /// Only one may be in use at a time.
    InUse get(SQLite::Database& connection, const std::string& sql);
    void clear();

private:
    std::map<std::string, std::unique_ptr<SQLite::Statement>> prepared_;
};

} // namespace lcdqc
