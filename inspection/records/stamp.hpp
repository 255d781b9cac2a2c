#pragma once

#include <cstdint>
#include <string>

namespace lcdqc {

/// What the database adds to a record when it stores it.
struct Stamp {
    /// A UUID. Since release 1.0 it sorts after that of every record which its station knew.
    std::string id;
    std::string at; ///< UTC, as 2026-03-01T08:30:00.000Z. Order never depends on it.
    std::string person;
    std::string station;
    std::string software; ///< The version of lcdqc that wrote it.

    [[nodiscard]] bool of_release_1_0() const { return software == "1.0.0"; }
    /// Whether its id says that it comes first. The ids of release 1.0 say nothing of each other.
    [[nodiscard]] bool precedes(const Stamp& other) const {
        return !other.id.empty() && !other.of_release_1_0() && (of_release_1_0() || id < other.id);
    }
};

/// Milliseconds since 1970 in the form of `Stamp::at`, and back.
std::string utc_text(std::int64_t milliseconds);
std::int64_t utc_milliseconds(const std::string& text);

/// The UTC date that many days from now, as 2026-03-01.
std::string date_in_days(int days);

} // namespace lcdqc
