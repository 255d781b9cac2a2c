#pragma once

#include "inspection/text/words.hpp"

#include <map>
#include <set>

namespace lcdqc {

/// A date as 2026-03-01. Takes 2026/3/1, 2026年3月1日, 20260301, 1 Mar 2026, March 1, 2026,
/// 13/03/2026, 1.3.2026 and a spreadsheet's day number, and ignores a time after it. Throws
/// InputError for one that could be two dates, such as 01/03/2026.
std::string parse_date(std::string_view text);

/// The first and the last day of a month such as 2026-03. Throws InputError.
std::pair<std::string, std::string> parse_month(std::string_view text);

enum class DateOrder { day_first, month_first, year_first };
template <>
struct Named<DateOrder> {
    static constexpr std::array names{"day-first", "month-first", "year-first"};
};

/// What the text means in each order that makes a date of it. 2026-03-01 means the same in all.
std::map<DateOrder, std::string> dates_meant(std::string_view text);
/// As `parse_date`, in one of these orders if any of them fits.
std::string parse_date_in(std::string_view text, const std::set<DateOrder>& orders);
/// From a spreadsheet's count of days since 30 December 1899.
std::string date_of_day_number(int day);

/// A date and a time of day, as a UTC time like `Stamp::at`. It is local time unless it ends in Z,
/// UTC or an offset such as +08:00.
std::string parse_time(std::string_view text);

} // namespace lcdqc
