#include "inspection/receiving/list_columns.hpp"

#include "inspection/text/number.hpp"

#include <algorithm>
#include <unordered_map>

namespace lcdqc {
namespace {

class ColumnChooser {
public:
    ColumnChooser(const ListTable& table, const ModuleNames& modules, const ListChoices& choices)
        : table_(table), modules_(modules), choices_(choices) {}

    ListColumns choose_all() {
        using enum ListField;
        for (const auto& [field, name] : choices_.columns) {
            if (!name.empty()) {
                columns_.of[field] = table_.column_called(name);
            }
        }
        if (is_open(module)) {
            choose_module();
        }
        keep_rows_of_modules();
        choose(received, [&](std::size_t at) { return names(at, received) && holds_dates(at); });
        choose(carton_size,
               [&](std::size_t at) { return names(at, carton_size) && holds_counts(at); });
        choose(cartons, [&](std::size_t at) { return names(at, cartons) && holds_counts(at); });
        choose(loose, [&](std::size_t at) { return names(at, loose) && holds_counts(at); });
        choose_quantity();
        question_quantity_of_each_carton();
        choose_unit();
        choose(lot, [](std::size_t) { return true; });
        choose(supplier,
               [&](std::size_t at) { return names(at, supplier) || choices_.supplier.empty(); });
        prefer_supplier_name();
        // SAP heads its mark of debit or credit "D/C", as others do a date code.
        const auto is_sign = [](const SheetCell& cell) {
            return cell.text == "S" || cell.text == "H";
        };
        for (const ListField field : {po, date_code, carton, status}) {
            choose(field,
                   [&](std::size_t at) { return names(at, field) && count(at, is_sign) == 0; });
        }
        choose(movement, [&](std::size_t at) {
            return most(at, [&](const SheetCell& cell) {
                return is_sign(cell) || (is_digits(cell.text) && cell.text.size() == 3);
            });
        });
        return columns_;
    }

private:
    [[nodiscard]] bool is_open(ListField field) const { return !choices_.columns.contains(field); }
    [[nodiscard]] bool names(std::size_t at, ListField field) const {
        return table_.meanings[at].names(field);
    }

    template <typename Test>
    [[nodiscard]] std::ptrdiff_t count(std::size_t at, Test test) const {
        return std::ranges::count_if(rows_, [&](const SheetRow* row) {
            return !row->at(at).text.empty() && test(row->at(at));
        });
    }
    [[nodiscard]] std::ptrdiff_t filled(std::size_t at) const {
        return count(at, [](const SheetCell&) { return true; });
    }
    /// Whether it holds of half the cells that are filled, so that one slip is named as a slip.
    template <typename Test>
    [[nodiscard]] bool most(std::size_t at, Test test) const {
        return 2 * count(at, test) >= filled(at);
    }
    [[nodiscard]] bool holds_counts(std::size_t at) const {
        return most(
            at, [](const SheetCell& cell) { return cell.text == "-" || Amount(cell).is_count(); });
    }

    /// "Received" alone heads dates or quantities. A spreadsheet's day number is a date only where
    /// it is far more than the list's own quantity.
    [[nodiscard]] bool holds_dates(std::size_t at) const {
        // A column of another date may hold the likes of "week 12", and is then of no use.
        if (const ColumnHeading& heading = table_.meanings[at];
            heading.says(sense::date) &&
            !heading.says(sense::shipped | sense::posting | sense::document)) {
            return true;
        }
        const auto plain = std::ranges::find_if(table_.meanings, [](const ColumnHeading& each) {
            return each.names(ListField::quantity) && !each.names(ListField::received);
        });
        const auto is_date = [&](const SheetRow* row) {
            const SheetCell& cell = row->at(at);
            const Amount own(cell);
            const Amount other(plain == table_.meanings.end()
                                   ? SheetCell{}
                                   : row->at(plain - table_.meanings.begin()));
            const bool could_be_count =
                own.is_count() && !(is_digits(cell.text) && cell.text.size() == 8);
            const bool is_far_more =
                could_be_count && other.is_count() &&
                own.readings.begin()->second > 2 * other.readings.rbegin()->second;
            return cell.kind == SheetCell::Kind::date ||
                   (!dates_meant(cell.text).empty() && (!could_be_count || is_far_more));
        };
        return 2 * std::ranges::count_if(rows_, is_date) >= std::max<std::ptrdiff_t>(filled(at), 1);
    }

    [[nodiscard]] bool differ(std::size_t one, std::size_t other, ListField field) const {
        return std::ranges::any_of(rows_, [&](const SheetRow* row) {
            return field == ListField::quantity
                       ? Amount(row->at(one)).readings != Amount(row->at(other)).readings
                       : folded(row->at(one).text) != folded(row->at(other).text);
        });
    }

    void doubt(ListField field, std::size_t one, std::size_t other) {
        columns_.doubts.emplace_back(
            say("{}: the {} could be in column \"{}\" or in column \"{}\", and they differ.",
                table_.sheets.front()->file, name_of(field), table_.label(one),
                table_.label(other)),
            Words{table_.option(field, one), table_.option(field, other)});
        columns_.of.erase(field);
    }

    /// The free columns that could give a field, best first. One that is empty comes last.
    template <typename Fits>
    [[nodiscard]] std::vector<std::size_t> candidates(ListField field, Fits fits) const {
        std::vector<std::size_t> all;
        for (std::size_t at = 0; is_open(field) && at < table_.headings.size(); ++at) {
            if (!columns_.uses(at) && table_.meanings[at].rank(field) > 0 && fits(at)) {
                all.push_back(at);
            }
        }
        std::ranges::stable_sort(all, std::greater(),
                                 [&](std::size_t at) { return worth(at, field); });
        return all;
    }
    [[nodiscard]] int worth(std::size_t at, ListField field) const {
        const auto is_empty = [&](const SheetRow* row) { return row->at(at).text.empty(); };
        // If other parts were shipped and the modules were not, their empty cells mean none.
        const bool empty = field == ListField::quantity
                               ? std::ranges::all_of(table_.rows, is_empty, &ListTable::Row::cells)
                               : std::ranges::all_of(rows_, is_empty);
        return table_.meanings[at].rank(field) + (empty ? 0 : 100);
    }

    template <typename Fits>
    std::vector<std::size_t> choose(ListField field, Fits fits) {
        auto all = candidates(field, fits);
        if (!all.empty()) {
            columns_.of[field] = all.front();
        }
        const auto rival = std::ranges::find_if(all, [&](std::size_t at) {
            return worth(at, field) == worth(all.front(), field) && differ(at, all.front(), field);
        });
        if (rival != all.end()) {
            doubt(field, all.front(), *rival);
        }
        return all;
    }

    /// Whole names count for more than names inside a text, which may describe an accessory.
    void choose_module() {
        std::optional<std::tuple<bool, int, int, int>> best;
        for (std::size_t at = 0; at < table_.headings.size(); ++at) {
            const ColumnHeading& heading = table_.meanings[at];
            if (columns_.uses(at) || heading.says(sense::quantity | sense::lot | sense::date) ||
                heading.names(ListField::po) || heading.names(ListField::supplier)) {
                continue;
            }
            std::unordered_map<std::string_view, bool> seen;
            int whole = 0;
            int found = 0;
            for (const auto& row : table_.rows) {
                const SheetCell& cell = row.cells->at(at);
                const auto [known, is_new] = seen.try_emplace(cell.text);
                known->second = is_new ? !modules_in(cell, modules_).empty() : known->second;
                found += known->second ? 1 : 0;
                whole += known->second && !modules_.named(cell.text).empty() ? 1 : 0;
            }
            if (found > 0) {
                columns_.also_modules.push_back(at);
            }
            const std::tuple own{whole > 0, found, whole, heading.rank(ListField::module)};
            if ((found > 0 || heading.rank(ListField::module) > 0) && (!best || own > *best)) {
                best = own;
                columns_.of[ListField::module] = at;
            }
        }
    }

    /// The other fields are judged by the rows that matter.
    void keep_rows_of_modules() {
        for (const auto& row : table_.rows) {
            if (!modules_in(columns_.cell(*row.cells, ListField::module), modules_).empty()) {
                rows_.push_back(row.cells);
            }
        }
        if (rows_.empty()) {
            std::ranges::transform(table_.rows, std::back_inserter(rows_), &ListTable::Row::cells);
        }
    }

    void choose_quantity() {
        constexpr ListField field = ListField::quantity;
        // A column that plainly says so is the quantity whatever it holds: a slip is then named.
        const auto all = choose(field, [&](std::size_t at) {
            const ColumnHeading& heading = table_.meanings[at];
            return (heading.names(field) && heading.says(sense::quantity)) || holds_counts(at);
        });
        if (all.empty() || !columns_.has(field) ||
            (table_.meanings[all.front()].names(field) &&
             table_.meanings[all.front()].says(sense::received | sense::shipped))) {
            return;
        }
        // A plain quantity may be the ordered one, and the true one under a heading that is
        // unknown.
        const std::size_t chosen = all.front();
        for (std::size_t at = 0; at < table_.headings.size() && columns_.has(field); ++at) {
            const ColumnHeading& heading = table_.meanings[at];
            if (heading.rank(field) == 1 && std::ranges::count(all, at) > 0 && filled(at) > 0 &&
                differ(at, chosen, field)) {
                doubt(field, chosen, at);
            } else if (heading.says(sense::owed) && !heading.says(sense::aside | sense::date) &&
                       is_owing(at)) {
                columns_.doubts.emplace_back(
                    say("{}: column \"{}\" could be what was ordered or what came, since column "
                        "\"{}\" shows that some is still owed.",
                        table_.sheets.front()->file, table_.label(chosen), table_.label(at)),
                    Words{table_.option(field, chosen)});
                columns_.of.erase(field);
            }
        }
    }

    /// A packing list's "Qty" may be that of each carton, with the whole under "Total".
    void question_quantity_of_each_carton() {
        using enum ListField;
        const auto number_in = [](const SheetCell& cell) {
            const Amount amount(cell);
            return amount.is_count() ? amount.readings.begin()->second / million : 0;
        };
        for (std::size_t at = 0;
             is_open(quantity) && columns_.has(quantity) && at < table_.headings.size(); ++at) {
            const bool is_product = std::ranges::any_of(rows_, [&](const SheetRow* row) {
                const std::int64_t boxes = number_in(columns_.cell(*row, cartons));
                const std::int64_t each = number_in(columns_.cell(*row, quantity));
                return boxes > 1 && each > 1 && boxes * each == number_in(row->at(at));
            });
            if (is_product && !columns_.uses(at) &&
                !table_.meanings[at].says(sense::aside | sense::ordered)) {
                doubt(quantity, columns_.of.at(quantity), at);
            }
        }
    }

    /// SAP has the supplier's number, and next to it a column headed only "Name 1".
    void prefer_supplier_name() {
        if (!is_open(ListField::supplier) || !columns_.has(ListField::supplier)) {
            return;
        }
        std::size_t& at = columns_.of.at(ListField::supplier);
        const bool is_named_next = at + 1 < table_.headings.size() && filled(at + 1) > 0 &&
                                   table_.meanings[at + 1].says(sense::name) &&
                                   !table_.meanings[at + 1].says(~sense::name);
        at += is_named_next && most(at, [](const SheetCell& cell) { return is_digits(cell.text); })
                  ? 1
                  : 0;
    }

    [[nodiscard]] bool is_owing(std::size_t at) const {
        return count(at, [](const SheetCell& cell) {
                   const Amount owed(cell);
                   return owed.is_count() && owed.readings.begin()->second > 0;
               }) > 0;
    }

    /// Each quantity may have a unit of its own, which is headed alike or stands next to it.
    void choose_unit() {
        if (!is_open(ListField::unit) || !columns_.has(ListField::quantity)) {
            return;
        }
        const std::size_t amount = columns_.of.at(ListField::quantity);
        const ColumnHeading& own = table_.meanings[amount];
        const auto quantities = std::ranges::count_if(
            table_.meanings, [](const ColumnHeading& each) { return each.says(sense::quantity); });
        if (own.says(sense::pieces | sense::thousands) && quantities > 1) {
            return;
        }
        std::optional<std::pair<int, int>> best;
        for (std::size_t at = 0; at < table_.headings.size(); ++at) {
            const ColumnHeading& heading = table_.meanings[at];
            const bool by_contents =
                !heading.says(~(sense::unknown | sense::unit)) && filled(at) > 0 &&
                std::abs(static_cast<int>(at) - static_cast<int>(amount)) == 1 &&
                most(at, [](const SheetCell& cell) {
                    return counting_unit(cell.text) && keyword(cell.text) != "no";
                });
            if (columns_.uses(at) || !(by_contents || (heading.names(ListField::unit) &&
                                                       !(filled(at) > 0 && holds_counts(at))))) {
                continue;
            }
            int alike = 0;
            for (const std::uint64_t kind : {sense::base, sense::posting, sense::ordered}) {
                alike += heading.says(kind) == own.says(kind) ? 1 : 0;
            }
            const int after = static_cast<int>(at) - static_cast<int>(amount);
            const std::pair fit{after == 1 && !own.says(sense::base | sense::posting) ? 4 : alike,
                                after > 0 ? -2 * after : 2 * after - 1};
            if (!best || fit > *best) {
                best = fit;
                columns_.of[ListField::unit] = at;
            }
        }
    }

    const ListTable& table_;
    const ModuleNames& modules_;
    const ListChoices& choices_;
    ListColumns columns_;
    std::vector<const SheetRow*> rows_;
};

} // namespace

bool ListColumns::uses(std::size_t column) const {
    return std::ranges::any_of(of, [&](const auto& each) { return each.second == column; });
}

const SheetCell& ListColumns::cell(const SheetRow& row, ListField field) const {
    const auto found = of.find(field);
    return row.at(found == of.end() ? SIZE_MAX : found->second);
}

ListColumns choose_columns(const ListTable& table, const ModuleNames& modules,
                           const ListChoices& choices) {
    return ColumnChooser(table, modules, choices).choose_all();
}

Words modules_in(const SheetCell& cell, const ModuleNames& modules) {
    const std::string whole = modules.named(cell.text);
    return whole.empty() ? modules.within(cell.text) : Words{whole};
}

} // namespace lcdqc
