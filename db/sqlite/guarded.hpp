#pragma once

#include "inspection/text/errors.hpp"

#include <SQLiteCpp/Exception.h>

namespace lcdqc {

/// SQLite's complaint as a message that says what to do.
StorageError storage_error(const std::string& path, const SQLite::Exception& error);

/// Throws std::logic_error on a thread that has a `NoDatabaseHere`.
void require_database_thread();

/// Runs `action`, and turns SQLite's exceptions into StorageError.
template <typename Action>
auto guarded(const std::string& path, Action action) {
    require_database_thread();
    try {
        return action();
    } catch (const SQLite::Exception& error) {
        throw storage_error(path, error);
    }
}

} // namespace lcdqc
