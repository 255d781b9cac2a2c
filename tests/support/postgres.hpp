#pragma once

#include "tests/support/process.hpp"

#include <optional>

namespace lcdqc::test {

/// A PostgreSQL server of its own, on a private socket, with the logins s1, s2 and s3 for stations.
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

    [[nodiscard]] std::string settings(const std::string& login = "owner") const;
    /// The first cell of the result, or "".
    std::string ask(const std::string& sql, const std::string& login = "owner") const;

private:
    Scratch folder_;
    std::string programs_;
    std::optional<Process> server_;
};

} // namespace lcdqc::test
