#pragma once

#include "inspection/text/words.hpp"

#include <atomic>
#include <memory>

struct pg_conn;

namespace lcdqc {

/// A connection to PostgreSQL whose every wait has an end. Failures are StorageErrors, and none
/// repeats the connection string, which may hold a password.
class PlantConnection {
public:
    /// Any libpq connection string or URI. `stop`, if given, ends a wait early.
    PlantConnection(const std::string& settings, const std::atomic<bool>* stop,
                    int patience_seconds);

    /// The rows, with "" for NULL. With no parameters, `sql` may hold several statements.
    std::vector<Words> run(const std::string& sql, const Words& parameters = {}) const;

private:
    void await(short events) const;
    [[noreturn]] void fail(const char* message) const;

    std::unique_ptr<pg_conn, void (*)(pg_conn*)> connection_;
    const std::atomic<bool>* stop_;
    int patience_;
};

} // namespace lcdqc
