#include "inspection/text/dates.hpp"

#include "inspection/records/stamp.hpp"
#include "inspection/text/errors.hpp"
#include "inspection/text/local_time.hpp"
#include "inspection/text/words.hpp"

#include <algorithm>
#include <chrono>

namespace lcdqc {
namespace {

constexpr std::int64_t day_ms = 86'400'000;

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
    // English, and then German.
    static const Words names = split(
        "january february march april may june july august september october november december "
        "januar februar marz april mai juni juli august september oktober november dezember",
        " ");
    const auto found = std::ranges::find_if(
        names, [&](std::string_view name) { return word.size() >= 3 && name.starts_with(word); });
    return word == "mrz"          ? 3
           : found == names.end() ? 0
                                  : static_cast<int>(found - names.begin()) % 12 + 1;
}

bool is_weekday(const std::string& word) {
    constexpr std::array names{"monday", "tuesday",  "wednesday", "thursday",
                               "friday", "saturday", "sunday"};
    return std::ranges::any_of(
        names, [&](std::string_view name) { return word.size() >= 3 && name.starts_with(word); });
}

int full_year(const std::string& digits) {
    return std::stoi(digits) + (digits.size() == 2 ? 2000 : 0);
}

std::string iso_date(int year, int month, int day) {
    const std::chrono::year_month_day date = std::chrono::year(year) / month / day;
    if (year < 1970 || year > 2199 || month > 12 || day > 31 || !date.ok()) {
        return {};
    }
    return utc_text(std::chrono::sys_days(date).time_since_epoch().count() * day_ms).substr(0, 10);
}

/// What a date that gives its month by name, or its year in full and first, can only be.
std::string plain_date(const Words& digits, const std::vector<int>& n, int month) {
    if (month != 0) {
        return n.size() != 2          ? ""
               : digits[0].size() > 2 ? iso_date(n[0], month, n[1])
                                      : iso_date(full_year(digits[1]), month, n[0]);
    }
    if (n.size() == 1 && digits[0].size() == 8) {
        return iso_date(n[0] / 10'000, n[0] / 100 % 100, n[0] % 100);
    }
    if (n.size() == 1 && n[0] > 36'000 && n[0] < 80'000) {
        return date_of_day_number(n[0]);
    }
    return n.size() == 3 ? iso_date(n[0], n[1], n[2]) : "";
}

} // namespace

std::string date_of_day_number(int day) {
    return utc_text((day - 25'569) * day_ms).substr(0, 10); // Day 25569 is 1 January 1970.
}

std::map<DateOrder, std::string> dates_meant(std::string_view text) {
    const std::string whole = folded(text.substr(0, 100));
    const std::string clean = whole.substr(0, time_start(whole));
    Words digits;
    std::vector<int> n;
    int month = 0;
    for (const auto& token : tokens_of(substituted(clean, "ä", "a"))) {
        if (is_digit(token[0]) && token.size() <= 8) {
            digits.push_back(token);
            n.push_back(std::stoi(token));
        } else if (month == 0 && month_named(token) != 0) {
            month = month_named(token);
        } else if (!contains({"t", "st", "nd", "rd", "th"}, token) && !is_weekday(token)) {
            return {};
        }
    }
    using enum DateOrder;
    std::map<DateOrder, std::string> meant;
    if (month != 0 || n.size() != 3 || digits[0].size() > 2) {
        meant[day_first] = meant[month_first] = meant[year_first] = plain_date(digits, n, month);
    } else {
        meant[day_first] = iso_date(full_year(digits[2]), n[1], n[0]);
        // No country that puts the month first writes dates with points.
        meant[month_first] =
            clean.find('.') == std::string::npos ? iso_date(full_year(digits[2]), n[0], n[1]) : "";
        meant[year_first] = digits[2].size() <= 2 ? iso_date(full_year(digits[0]), n[1], n[2]) : "";
    }
    std::erase_if(meant, [](const auto& each) { return each.second.empty(); });
    return meant;
}

std::string parse_date_in(std::string_view text, const std::set<DateOrder>& orders) {
    const auto meant = dates_meant(text);
    const bool fits = std::ranges::any_of(orders, [&](auto each) { return meant.contains(each); });
    std::set<std::string> dates;
    Words options;
    for (const auto& [order, date] : meant) {
        if (!fits || orders.contains(order)) {
            dates.insert(date);
            options.push_back("--dates " + name_of(order));
        }
    }
    if (dates.size() > 1) {
        throw InputError(say("the date \"{}\" could be {}. Write it with the year first.",
                             trimmed(text), join({dates.begin(), dates.end()}, " or ")),
                         options);
    }
    if (dates.empty()) {
        throw InputError(
            say("\"{}\" is not a date. Write it like 2026-03-01.", trimmed(text.substr(0, 100))));
    }
    return *dates.begin();
}

std::string parse_date(std::string_view text) {
    return parse_date_in(text, {});
}

std::pair<std::string, std::string> parse_month(std::string_view text) {
    const Words fields = tokens_of(folded(text.substr(0, 100)));
    const bool fits = fields.size() == 2 && is_digits(fields[0] + fields[1]) &&
                      fields[0].size() == 4 && fields[1].size() <= 2;
    for (int last = 31; fits && last >= 28; --last) {
        if (const std::string day = iso_date(std::stoi(fields[0]), std::stoi(fields[1]), last);
            !day.empty()) {
            return {day.substr(0, 8) + "01", day};
        }
    }
    throw InputError(say("\"{}\" is not a month. Write it like 2026-03.", shortened(text, 40)));
}

std::string parse_time(std::string_view text) {
    if (text.substr(0, 3).find(':') != std::string_view::npos) {
        throw InputError(say("\"{}\" has no date. Write it like 2026-03-01 14:30.", trimmed(text)));
    }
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
    return utc_of_local(wall);
}

} // namespace lcdqc
