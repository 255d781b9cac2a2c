#include "inspection/text/dates.hpp"

#include "inspection/records/stamp.hpp"
#include "inspection/text/errors.hpp"
#include "inspection/text/words.hpp"

#include <algorithm>
#include <chrono>
#include <ctime>

namespace lcdqc {
namespace {

constexpr std::int64_t day_ms = 86'400'000;

bool is_digit(char c) {
    return c >= '0' && c <= '9';
}

/// Runs of digits and runs of ASCII letters.
Words tokens_of(std::string_view text) {
    Words tokens;
    int before = 0;
    for (const char c : text) {
        const int kind = is_digit(c) ? 1 : c >= 'a' && c <= 'z' ? 2 : 0;
        if (kind != 0 && kind != before) {
            tokens.emplace_back();
        }
        if (kind != 0) {
            tokens.back() += c;
        }
        before = kind;
    }
    return tokens;
}

/// Where the time of day starts, or the end.
std::size_t time_start(const std::string& text) {
    std::size_t at = text.find(':');
    if (at == std::string::npos) {
        return text.size();
    }
    while (at > 0 && is_digit(text[at - 1])) {
        --at;
    }
    return at;
}

int month_named(const std::string& word) {
    constexpr std::array names{"january",   "february", "march",    "april",
                               "may",       "june",     "july",     "august",
                               "september", "october",  "november", "december"};
    const auto* found = std::ranges::find_if(
        names, [&](std::string_view name) { return word.size() >= 3 && name.starts_with(word); });
    return found == names.end() ? 0 : static_cast<int>(found - names.begin()) + 1;
}

std::string iso_date(int year, int month, int day) {
    const std::chrono::year_month_day date = std::chrono::year(year) / month / day;
    if (year < 1970 || year > 2199 || month > 12 || day > 31 || !date.ok()) {
        return {};
    }
    return utc_text(std::chrono::sys_days(date).time_since_epoch().count() * day_ms).substr(0, 10);
}

/// Every date that the text could mean.
Words dates_meant(const std::string& text) {
    Words digits;
    int month = 0;
    for (const auto& token : tokens_of(text)) {
        if (is_digit(token[0]) && token.size() <= 8) {
            digits.push_back(token);
        } else if (month == 0 && month_named(token) != 0) {
            month = month_named(token);
        } else if (!contains({"t", "st", "nd", "rd", "th"}, token)) {
            return {};
        }
    }
    std::vector<int> n;
    std::ranges::transform(digits, std::back_inserter(n),
                           [](const auto& each) { return std::stoi(each); });
    const auto year = [&](int at) { return digits[at].size() == 2 ? 2000 + n[at] : n[at]; };
    if (month != 0) {
        return n.size() != 2          ? Words{}
               : digits[0].size() > 2 ? Words{iso_date(n[0], month, n[1])}
                                      : Words{iso_date(year(1), month, n[0])};
    }
    if (n.size() == 1 && digits[0].size() == 8) {
        return {iso_date(n[0] / 10'000, n[0] / 100 % 100, n[0] % 100)};
    }
    if (n.size() == 1 && n[0] > 36'000 && n[0] < 80'000) {
        return {utc_text((n[0] - 25'569) * day_ms).substr(0, 10)}; // Day 25569 is 1 January 1970.
    }
    if (n.size() != 3 || digits[0].size() > 2) {
        return n.size() == 3 ? Words{iso_date(n[0], n[1], n[2])} : Words{};
    }
    // Only countries that put the day first write dates with points.
    Words meant{iso_date(year(2), n[1], n[0]),
                text.find('.') == std::string::npos ? iso_date(year(2), n[0], n[1]) : ""};
    if (digits[2].size() <= 2) {
        meant.push_back(iso_date(year(0), n[1], n[2]));
    }
    return meant;
}

} // namespace

std::string parse_date(std::string_view text) {
    const std::string clean = folded(text.substr(0, 100));
    Words meant = dates_meant(clean.substr(0, time_start(clean)));
    std::erase(meant, "");
    std::ranges::sort(meant);
    meant.erase(std::unique(meant.begin(), meant.end()), meant.end());
    if (meant.size() > 1) {
        throw InputError(say("the date \"{}\" could be {}. Write it with the year first.",
                             trimmed(text), join(meant, " or ")));
    }
    if (meant.empty()) {
        throw InputError(
            say("\"{}\" is not a date. Write it like 2026-03-01.", trimmed(text.substr(0, 100))));
    }
    return meant.front();
}

std::string parse_time(std::string_view text) {
    const std::int64_t midnight = utc_milliseconds(parse_date(text));
    const std::string clean = folded(text.substr(0, 100));
    const std::string rest = clean.substr(time_start(clean));
    const std::size_t zone_at = std::min(rest.find_first_not_of("0123456789:. "), rest.size());
    const auto minutes_in = [&](const std::string& part) {
        const Words fields = tokens_of(part);
        if (fields.size() < 2 || fields[0].size() > 2 || fields[1].size() != 2 ||
            !is_digit(fields[0][0]) || !is_digit(fields[1][0]) || std::stoi(fields[0]) > 23 ||
            std::stoi(fields[1]) > 59) {
            throw InputError(say("\"{}\" has no time of day that can be read. Write it like "
                                 "2026-03-01 14:30.",
                                 trimmed(text)));
        }
        return std::stoi(fields[0]) * 60 + std::stoi(fields[1]);
    };
    const std::int64_t wall = midnight + minutes_in(rest.substr(0, zone_at)) * std::int64_t{60'000};
    const std::string zone = rest.substr(zone_at);
    if (zone == "z" || zone == "utc") {
        return utc_text(wall);
    }
    if (!zone.empty()) {
        return utc_text(wall -
                        (zone[0] == '-' ? -60'000 : 60'000) * std::int64_t{minutes_in(zone)});
    }
    const auto seconds = static_cast<std::time_t>(wall / 1000);
    std::tm fields{};
    ::gmtime_r(&seconds, &fields);
    fields.tm_isdst = -1;
    return utc_text(std::int64_t{std::mktime(&fields)} * 1000);
}

} // namespace lcdqc
