#pragma once

#include "tests/support/process.hpp"

#include <optional>

namespace lcdqc::test {

/// A PostgreSQL server of its own, on a private socket, with the logins s1 to s4 for stations and
/// office for a reader.
class Postgres {
public:
    /// With `dump`, it holds that SQL's plant before it is initialised.
    explicit Postgres(bool for_training = true, const std::string& dump = {});
    Postgres(const Postgres&) = delete;
    Postgres& operator=(const Postgres&) = delete;
    ~Postgres();

    void start();
    /// Stops it without a checkpoint, so that it has to recover as from a crash.
    void crash();

    /// With pg_dump, and back into an empty database with pg_restore.
    void dump(const std::string& name) const;
    void restore(const std::string& name) const;
    /// As a copy of its files, which comes back with no sign of having been away.
    void snapshot(const std::string& name) const;
    void roll_back(const std::string& name) const;

    [[nodiscard]] std::string settings(const std::string& login = "owner") const;
    /// The first cell of the result, or "".
    std::string ask(const std::string& sql, const std::string& login = "owner") const;

private:
    void run(const std::string& program, Words arguments) const;
    /// Replaces the plant's database with a copy of another.
    void recreate_from(const std::string& model) const;

    Scratch folder_;
    std::string programs_;
    std::optional<Process> server_;
};

} // namespace lcdqc::test
