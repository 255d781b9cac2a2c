#include "inspection/records/stamp.hpp"

#include <fmt/core.h>

#include <chrono>

namespace lcdqc {

std::string utc_text(std::int64_t milliseconds) {
    namespace chrono = std::chrono;
    const chrono::sys_time<chrono::milliseconds> time{chrono::milliseconds(milliseconds)};
    const auto day = chrono::floor<chrono::days>(time);
    const chrono::year_month_day date(day);
    const chrono::hh_mm_ss clock(time - day);
    return fmt::format("{:04}-{:02}-{:02}T{:02}:{:02}:{:02}.{:03}Z", static_cast<int>(date.year()),
                       static_cast<unsigned>(date.month()), static_cast<unsigned>(date.day()),
                       clock.hours().count(), clock.minutes().count(), clock.seconds().count(),
                       clock.subseconds().count());
}

std::int64_t utc_milliseconds(const std::string& text) {
    namespace chrono = std::chrono;
    const auto field = [&](std::size_t at, std::size_t length) {
        return text.size() >= at + length ? std::stoi(text.substr(at, length)) : 0;
    };
    const chrono::sys_days day = chrono::year(field(0, 4)) / field(5, 2) / field(8, 2);
    return (day.time_since_epoch() + chrono::hours(field(11, 2)) + chrono::minutes(field(14, 2)) +
            chrono::seconds(field(17, 2)) + chrono::milliseconds(field(20, 3)))
        .count();
}

std::string date_in_days(int days) {
    return utc_text((std::int64_t{std::time(nullptr)} + std::int64_t{days} * 86'400) * 1000)
        .substr(0, 10);
}

} // namespace lcdqc
