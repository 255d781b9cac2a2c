#pragma once

#include <string>

namespace lcdqc {

/// A lock that goes with a database. It lasts as long as it lives, or until its process dies.
class Claim {
public:
    /// Keeps other programs from testing a lot or a qualification. Throws StorageError if one is.
    static Claim on_work(const std::string& database, const std::string& id);
    /// Says that the database is in use. Any number of programs may. Throws StorageError while it
    /// is being restored.
    static Claim on_use(const std::string& database);
    /// Throws StorageError if any program is using the database.
    static Claim on_whole(const std::string& database);

    Claim(Claim&& other) noexcept;
    Claim& operator=(Claim&&) = delete;
    ~Claim();

private:
    Claim(const std::string& database, bool must_open);
    [[nodiscard]] bool take(short type, long place) const;

    int descriptor_;
};

} // namespace lcdqc
