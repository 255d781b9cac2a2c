#include "inspection/receiving/amounts.hpp"

#include "inspection/text/number.hpp"

#include <algorithm>

namespace lcdqc {
namespace {

constexpr std::size_t longest_amount = 60;

/// The digits of a whole number whose thousands may be set apart, or "".
std::string ungrouped(const std::string& whole, const std::string& grouping) {
    for (const std::string& mark : {grouping, std::string(" "), std::string("'")}) {
        const Words groups = split(whole, mark);
        // India groups all but the last three digits in twos.
        const auto is_group = [&](const std::string& group) {
            return group.size() == 3 ||
                   (group.size() == 2 && mark == "," && &group != &groups.back());
        };
        if (groups.size() > 1 && !groups[0].empty() && groups[0].size() <= 3 &&
            groups[0][0] != '0' && std::all_of(groups.begin() + 1, groups.end(), is_group)) {
            return join(groups, "");
        }
    }
    return whole;
}

std::optional<std::int64_t> number_with(const std::string& text, DecimalMark mark) {
    const bool point = mark == DecimalMark::point;
    const Words halves = split(text, point ? "." : ",");
    const std::string whole = ungrouped(halves[0], point ? "," : ".");
    const std::string plain = halves.size() == 2 ? whole + "." + halves[1] : whole;
    if (halves.size() > 2 || whole.find_first_of(".,") != std::string::npos ||
        plain.find_first_not_of("0123456789.e+") != std::string::npos) {
        return std::nullopt;
    }
    try {
        return parse_decimal(plain);
    } catch (const InputError&) {
        return std::nullopt;
    }
}

} // namespace

Amount::Amount(const SheetCell& cell) {
    const auto first = cell.text.size() > longest_amount || cell.kind == SheetCell::Kind::date
                           ? std::string()
                           : folded(cell.text);
    std::string text = substituted(substituted(first, "’", "'"), "−", "-");
    const auto start = text.find_first_of("0123456789");
    if (start == std::string::npos) {
        return;
    }
    auto end = std::min(text.find_first_not_of("0123456789.,' ", start), text.size());
    if (text.compare(end, 2, "e+") == 0) {
        end = std::min(text.find_first_not_of("0123456789", end + 2), text.size());
    }
    before = text.substr(0, start);
    after = text.substr(end);
    // SAP puts the minus last, and accountants write brackets. Some exports write ="165" or '165.
    const bool negative = before.find_first_of("-(") != std::string::npos || after.starts_with('-');
    std::erase_if(before, [](char c) {
        return std::string_view("-+(=\"' ").find(c) != std::string_view::npos;
    });
    after = trimmed(after.substr(std::min(after.find_first_not_of("-)\""), after.size())));
    const std::string number = trimmed(text.substr(start, end - start));
    for (const DecimalMark mark : {DecimalMark::point, DecimalMark::comma}) {
        const bool stored = cell.kind == SheetCell::Kind::number;
        if (const auto value = number_with(number, stored ? DecimalMark::point : mark)) {
            readings[mark] = negative ? -*value : *value;
        }
    }
}

bool Amount::is_count() const {
    return !readings.empty() && before.empty() && (after.empty() || counting_unit(after));
}

std::optional<CountingUnit> counting_unit(std::string_view text) {
    // With the codes of SAP and of UN/ECE Recommendation 20. M is left out: it is a thousand to
    // some and a million to others.
    static const std::vector<std::pair<CountingUnit, Words>> units{
        {{1},
         split("pc pcs pce piece pieces ea each unit units un no nos set sets item items st stk "
               "stck stück stueck c62 h87 个 個 片 只 隻 块 塊 件 台 套 颗 顆",
               " ")},
        {{12}, split("dozen dozens doz dz dzn 打", " ")},
        {{1000},
         split("k kpc kpcs kea th thousand thousands tsd tst mil 千 千个 千個 千片 千只 千件",
               " ")},
        {{10'000}, split("万 萬 万个 萬個 万片 萬片", " ")},
        {{0, true},
         split("ctn ctns ct carton cartons car box boxes bx case cases cs pack packs pk pkg pac "
               "tray trays kar krt karton kartons 箱 盒 包 盘 盤",
               " ")}};
    // "Box of 50" and "CTN (200 pcs)" give their size.
    const std::string word = keyword(text.substr(0, longest_amount));
    const auto digits_at = std::min(word.find_first_of("0123456789"), word.size());
    std::string name = word.substr(0, digits_at);
    name.resize(name.size() - (digits_at < word.size() && name.ends_with("of") ? 2 : 0));
    const auto size_end = std::min(word.find_first_not_of("0123456789", digits_at), word.size());
    const std::string size = word.substr(digits_at, size_end - digits_at);
    const bool sized =
        is_digits(size) && size.size() < 7 &&
        (size_end == word.size() || contains(units[0].second, word.substr(size_end)));
    for (const auto& [unit, names] : units) {
        if (std::ranges::count(names, word, keyword) > 0) {
            return unit;
        }
        if (unit.is_carton && sized && contains(names, name)) {
            return CountingUnit{std::stoi(size), true};
        }
    }
    return std::nullopt;
}

} // namespace lcdqc
