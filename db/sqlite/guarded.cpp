#include "db/sqlite/guarded.hpp"

#include "db/sqlite/database.hpp"

#include <sqlite3.h>

namespace lcdqc {
namespace {

int& bans_on_this_thread() {
    thread_local int bans = 0;
    return bans;
}

} // namespace

NoDatabaseHere::NoDatabaseHere() {
    ++bans_on_this_thread();
}

NoDatabaseHere::~NoDatabaseHere() {
    --bans_on_this_thread();
}

void require_database_thread() {
    if (bans_on_this_thread() > 0) {
        throw std::logic_error("a database call on the window's thread");
    }
}

StorageError storage_error(const std::string& path, const SQLite::Exception& error) {
    Phrase advice;
    switch (error.getErrorCode() & 0xFF) {
    case SQLITE_FULL: advice = say("The disk is full. Free some space and try again."); break;
    case SQLITE_IOERR: advice = say("The disk is full or failing. Check it and try again."); break;
    case SQLITE_READONLY:
    case SQLITE_CANTOPEN:
    case SQLITE_PERM: advice = say("Check that the file and its folder can be written."); break;
    case SQLITE_BUSY:
        advice = say("Another program has it locked. Close that and try again.");
        break;
    case SQLITE_NOTADB: advice = say("It is not an lcdqc database, and was left as it is."); break;
    case SQLITE_CORRUPT: advice = say("It is damaged. Keep it, and restore a backup."); break;
    default: break;
    }
    return StorageError(joined({say("{}: {}.", path, error.what()), advice}, " "));
}

} // namespace lcdqc
