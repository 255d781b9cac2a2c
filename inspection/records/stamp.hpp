#pragma once

#include <cstdint>
#include <string>

namespace lcdqc {

/// What the database adds to a record when it stores it.
struct Stamp {
    std::string id; ///< A UUID.
    std::string at; ///< UTC, as 2026-03-01T08:30:00.000Z. Order never depends on it.
    std::string person;
    std::string station;
    std::string software; ///< The version of lcdqc that wrote it.

    [[nodiscard]] bool of_release_1_0() const { return software == "1.0.0"; }
};

/// Milliseconds since 1970 in the form of `Stamp::at`, and back.
std::string utc_text(std::int64_t milliseconds);
std::int64_t utc_milliseconds(const std::string& text);

/// The UTC date that many days from now, as 2026-03-01.
std::string date_in_days(int days);

} // namespace lcdqc
