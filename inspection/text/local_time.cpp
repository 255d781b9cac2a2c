#include "inspection/text/local_time.hpp"

#include "inspection/records/stamp.hpp"
#include "inspection/text/errors.hpp"
#include "inspection/text/words.hpp"

#include <cctz/time_zone.h>
#include <fmt/core.h>

#include <algorithm>
#include <chrono>
#include <ctime>
#include <mutex>
#include <optional>

namespace lcdqc {
namespace {

std::mutex zone_guard;
std::optional<cctz::time_zone> site_zone;

cctz::time_zone zone_in_use() {
    const std::lock_guard lock(zone_guard);
    return site_zone ? *site_zone : cctz::local_time_zone();
}

/// The library would open any path that it is given.
std::optional<cctz::time_zone> zone_named(const std::string& name) {
    const bool plain =
        !name.empty() && is_letter(name[0]) && name.size() < 64 &&
        std::ranges::all_of(name, [](char c) {
            return is_letter(c) || is_digit(c) || c == '/' || c == '_' || c == '-' || c == '+';
        });
    cctz::time_zone zone;
    return plain && cctz::load_time_zone(name, &zone) ? std::optional(zone) : std::nullopt;
}

/// In seconds east of UTC.
int offset_at(std::int64_t milliseconds) {
    return zone_in_use()
        .lookup(cctz::time_point<cctz::seconds>(cctz::seconds(milliseconds / 1000)))
        .offset;
}

/// A damaged record may have anything for its time, and that is shown as it is.
bool is_utc_text(const std::string& utc) {
    return utc.size() >= 16 &&
           std::ranges::all_of(std::array{0U, 5U, 8U, 11U, 14U, 17U, 20U}, [&](std::size_t at) {
               return at >= utc.size() || is_digit(utc[at]);
           });
}

} // namespace

std::string checked_time_zone(const std::string& name) {
    if (!name.empty() && !zone_named(name)) {
        throw InputError(say("\"{}\" is not a time zone. Give its region and city, such as "
                             "Asia/Shanghai or Europe/Berlin.",
                             shortened(name, 64)));
    }
    return name;
}

void use_time_zone(const std::string& name) {
    const auto zone = name.empty()
                          ? std::nullopt
                          : std::optional(zone_named(name).value_or(cctz::utc_time_zone()));
    const std::lock_guard lock(zone_guard);
    site_zone = zone;
}

bool has_site_time_zone() {
    const std::lock_guard lock(zone_guard);
    return site_zone.has_value();
}

std::string utc_now() {
    const auto now = std::chrono::system_clock::now().time_since_epoch();
    return utc_text(std::chrono::floor<std::chrono::milliseconds>(now).count());
}

std::string local_time(const std::string& utc) {
    if (!is_utc_text(utc)) {
        return utc;
    }
    const std::int64_t at = utc_milliseconds(utc);
    const std::string wall = utc_text(at + offset_at(at) * std::int64_t{1000});
    return wall.substr(0, 10) + " " + wall.substr(11, 5);
}

std::string local_date(const std::string& utc) {
    return local_time(utc).substr(0, 10);
}

std::string minute_text(const std::string& utc) {
    if (!is_utc_text(utc)) {
        return utc;
    }
    // Abbreviations will not do: CST is China's time, and Chicago's.
    const int offset = offset_at(utc_milliseconds(utc));
    const int minutes = std::abs(offset) / 60;
    return local_time(utc) + " UTC" +
           (offset == 0 ? "" : fmt::format("{}{}", offset < 0 ? '-' : '+', minutes / 60)) +
           (minutes % 60 == 0 ? "" : fmt::format(":{:02}", minutes % 60));
}

std::string utc_of_local(std::int64_t wall) {
    const auto at = cctz::convert(cctz::civil_second(1970, 1, 1, 0, 0, wall / 1000), zone_in_use());
    return utc_text(at.time_since_epoch().count() * 1000);
}

std::string local_day_in(int days) {
    return utc_text(utc_milliseconds(local_date(utc_now())) + days * std::int64_t{86'400'000})
        .substr(0, 10);
}

std::string local_midnight(int days) {
    return utc_of_local(utc_milliseconds(local_day_in(days)));
}

} // namespace lcdqc
