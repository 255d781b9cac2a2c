#include "inspection/receiving/conventions.hpp"

#include "inspection/sampling/plan.hpp"
#include "inspection/text/number.hpp"

#include <algorithm>

namespace lcdqc {
namespace {

/// Whether its cells are amounts, and not codes that happen to have points in them.
bool may_witness(const ColumnHeading& heading) {
    return heading.says(sense::quantity | sense::counted | sense::aside) &&
           !heading.says(sense::date | sense::number | sense::name);
}

bool in_pieces(const Amount& amount, const SheetCell& unit) {
    const std::string& name = amount.after.empty() ? unit.text : amount.after;
    return name.empty() || counting_unit(name) == CountingUnit{};
}

} // namespace

ListConventions::ListConventions(const ListTable& table, const ListColumns& columns,
                                 const ListChoices& choices) {
    if (choices.decimal) {
        marks_ = {*choices.decimal};
    } else {
        settle_marks(table, columns);
    }
    if (choices.dates) {
        orders_ = {*choices.dates};
    } else {
        settle_orders(table, columns);
    }
}

void ListConventions::settle_marks(const ListTable& table, const ListColumns& columns) {
    const auto found = columns.of.find(ListField::quantity);
    const std::size_t quantity = found == columns.of.end() ? SIZE_MAX : found->second;
    for (std::size_t at = 0; at < table.headings.size(); ++at) {
        if (at != quantity && !may_witness(table.meanings[at])) {
            continue;
        }
        const bool scaled = table.meanings[at].says(sense::thousands);
        for (const auto& row : table.rows) {
            const SheetCell& cell = row.cells->at(at);
            Amount amount(cell);
            if (at == quantity && !scaled &&
                in_pieces(amount, columns.cell(*row.cells, ListField::unit))) {
                // There is no such thing as 1.2 modules.
                std::erase_if(amount.readings,
                              [](const auto& each) { return each.second % million != 0; });
                // A column that writes 165 has no three decimals in 5,000.
                comma_groups_ =
                    comma_groups_ || (is_digits(cell.text) && cell.kind == SheetCell::Kind::text);
            }
            if (amount.readings.size() == 1 && amount.before.size() + amount.after.size() <= 6) {
                marks_.insert(amount.readings.begin()->first);
            }
        }
    }
    // Where the decimal mark is a comma, cells are set apart by something else.
    const bool is_german =
        quantity != SIZE_MAX && folded(table.headings[quantity]).find("menge") != std::string::npos;
    comma_groups_ = !is_german && (comma_groups_ || table.sheets.front()->separator == ',');
    const auto is_chinese = [](char byte) { return (byte & 0xFF) >= 0xE4; };
    if (marks_.empty() && quantity != SIZE_MAX &&
        std::ranges::any_of(table.headings[quantity], is_chinese)) {
        marks_ = {DecimalMark::point};
    }
}

void ListConventions::narrow_orders(const ListTable& table, std::size_t column) {
    std::set<DateOrder> left = orders_;
    std::map<DateOrder, std::set<std::string>> years;
    for (const auto& row : table.rows) {
        const SheetCell& cell = row.cells->at(column);
        const auto meant = dates_meant(cell.kind == SheetCell::Kind::date ? "" : cell.text);
        std::erase_if(left,
                      [&](DateOrder order) { return !meant.empty() && !meant.contains(order); });
        for (const auto& [order, date] : meant) {
            years[order].insert(date.substr(0, 4));
        }
    }
    // Of 13/03/26 and 25/03/26, the field that stays the same is the year.
    if (std::ranges::any_of(left, [&](DateOrder order) { return years[order].size() == 1; })) {
        std::erase_if(left, [&](DateOrder order) { return years[order].size() > 1; });
    }
    orders_ = left;
}

void ListConventions::settle_orders(const ListTable& table, const ListColumns& columns) {
    if (!columns.has(ListField::received)) {
        return;
    }
    narrow_orders(table, columns.of.at(ListField::received));
    for (std::size_t at = 0; at < table.headings.size() && orders_.size() > 1; ++at) {
        if (table.meanings[at].says(sense::date)) {
            narrow_orders(table, at);
        }
    }
}

int ListConventions::pieces(const SheetCell& cell, int each) const {
    const auto whole = [&](std::int64_t millionths) {
        return millionths % million * each % million == 0;
    };
    const auto count = [&](std::int64_t millionths) {
        if (std::abs(millionths) > LotSize::most * million / each || !whole(millionths)) {
            throw InputError(say("{} is not a whole number of pieces, up to {}.",
                                 shortened(cell.text, 60), LotSize::most));
        }
        return static_cast<int>(millionths * each / million);
    };
    const auto readings = Amount(cell).readings;
    if (readings.empty()) {
        throw InputError(say("\"{}\" is not a number.", shortened(cell.text, 60)));
    }
    const std::int64_t by_point = readings.begin()->second;
    const std::int64_t by_comma = readings.rbegin()->second;
    if (by_point == by_comma || !whole(by_point) || !whole(by_comma)) {
        return count(whole(by_point) ? by_point : by_comma);
    }
    if (marks_.size() == 1) {
        return count(readings.at(*marks_.begin()));
    }
    const bool has_comma = cell.text.find(',') != std::string::npos;
    // No lot is of one piece, so 1.000 is a thousand.
    const bool is_one = each == 1 && std::min(by_point, by_comma) == million;
    if (marks_.empty() && ((has_comma && comma_groups_) || is_one)) {
        return count(has_comma ? by_point : by_comma);
    }
    throw InputError(say("\"{}\" is {} if the decimal mark is a point, and {} if it is a "
                         "comma. The file does not show which.",
                         cell.text, decimal_text(by_point), decimal_text(by_comma)),
                     {"--decimal point", "--decimal comma"});
}

std::string ListConventions::date(const SheetCell& cell) const {
    return cell.kind == SheetCell::Kind::date ? date_of_day_number(cell.day)
                                              : parse_date_in(cell.text, orders_);
}

} // namespace lcdqc
