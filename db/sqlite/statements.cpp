#include "db/sqlite/statements.hpp"

#include <SQLiteCpp/SQLiteCpp.h>

namespace lcdqc {

Statements::Statements() = default;
Statements::~Statements() = default;

Statements::InUse Statements::get(SQLite::Database& connection, const std::string& sql) {
    constexpr std::size_t most_kept = 200;
    if (prepared_.size() > most_kept) {
        clear();
    }
    auto& statement = prepared_[sql];
    statement =
        statement ? std::move(statement) : std::make_unique<SQLite::Statement>(connection, sql);
    statement->clearBindings();
    return {statement.get(), [](SQLite::Statement* used) { used->tryReset(); }};
}

void Statements::clear() {
    prepared_.clear();
}

} // namespace lcdqc
