#pragma once

#include <string>
#include <string_view>

namespace lcdqc {

/// A date as 2026-03-01. Takes 2026/3/1, 2026年3月1日, 20260301, 1 Mar 2026, March 1, 2026,
/// 13/03/2026, 1.3.2026 and a spreadsheet's day number, and ignores a time after it. Throws
/// InputError for one that could be two dates, such as 01/03/2026.
std::string parse_date(std::string_view text);

/// A date and a time of day, as a UTC time like `Stamp::at`. It is local time unless it ends in Z,
/// UTC or an offset such as +08:00.
std::string parse_time(std::string_view text);

} // namespace lcdqc
