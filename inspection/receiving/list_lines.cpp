#include "inspection/receiving/list_lines.hpp"

#include "inspection/receiving/row_kinds.hpp"
#include "inspection/receiving/row_quantity.hpp"
#include "inspection/text/number.hpp"

#include <algorithm>

namespace lcdqc {
namespace {

/// Excel needs ="007" or '007 to keep leading zeros, and some systems export them that way.
std::string unwrapped(const std::string& text) {
    const bool is_formula = text.size() > 2 && text.starts_with("=\"") && text.ends_with('"');
    return is_formula ? text.substr(2, text.size() - 3)
                      : text.substr(text.starts_with('\'') ? 1 : 0);
}

/// A long name is often wrapped by hand to fit its cell.
std::string one_line(const std::string& text) {
    return substituted(substituted(text, "\n", " "), "\t", " ");
}

std::string code_in(const std::string& text, const Phrase& what) {
    const std::string lower = folded(text);
    if (lower.find("e+") != std::string::npos &&
        lower.find_first_not_of("0123456789.,e+") == std::string::npos) {
        throw InputError(
            say("\"{}\" is a long number that a spreadsheet has rounded. Format the column as "
                "text, and export it again.",
                text));
    }
    // A table that went through a program's floating-point numbers has 4711.0 for 4711.
    const std::string code = unwrapped(text);
    const std::string whole = code.substr(0, code.size() - (code.ends_with(".0") ? 2 : 0));
    return checked_text(is_digits(whole) && whole.size() > 2 ? whole : code, what, 100);
}

class LineReader {
public:
    LineReader(const ListTable& table, const ListColumns& columns, const ModuleNames& modules,
               const ListChoices& choices)
        : table_(table), columns_(columns), row_{table, columns}, modules_(modules),
          choices_(choices), conventions_(table, columns, choices) {}

    ListLines read_all() {
        for (const auto& row : table_.rows) {
            if (row.sheet != row_.source.sheet) {
                title_ = title_fields(*row.sheet);
                above_.clear();
            }
            row_.source = row;
            if (const Phrase reason = read_row(); !reason.empty()) {
                found_.skipped.push_back(skipped(*row.sheet, *row.cells, reason));
            }
        }
        return found_;
    }

private:
    using enum ListField;

    /// Returns why the row is left out, or nothing if it gave a line.
    Phrase read_row() {
        if (is_total(*row_.source.cells, columns_) || is_bare_total()) {
            check_total();
            return say("a total");
        }
        if (takes_new_title()) {
            return say("a title for the rows below");
        }
        if (is_remark()) {
            return say("no quantity");
        }
        if (row_.own(quantity).struck || row_.own(module).struck) {
            return say("struck through");
        }
        row_.source.sheet->require_aligned(*row_.source.cells);
        amounts_.push_back(row_.own(quantity).merged ? 0 : rough_amount());
        gather_cells();
        const std::string model = model_of_row();
        if (model.empty()) {
            return say("not a known module");
        }
        const Movement moved = movement_of(row_.own(movement).text);
        if (moved == Movement::other) {
            return say("movement type {} is no receipt", row_.own(movement).text);
        }
        if (is_cancelled(row_.cells.at(status)->text)) {
            return say("cancelled");
        }
        if (is_return(*row_.source.cells)) {
            return say("a return or a dispatch");
        }
        const auto [pieces, packing] = quantity_of(row_, conventions_, choices_.carton_size);
        if (pieces == 0) {
            return say("nothing was delivered");
        }
        if (is_expected(row_.cells.at(status)->text)) {
            found_.warnings.push_back(say("{}: its status is \"{}\". Check that it has come.",
                                          row_.place(), row_.cells.at(status)->text));
        }
        ListLine line{row_.source, model, receipt_of_row(),
                      moved == Movement::reversal ? -std::abs(pieces) : pieces,
                      row_.own(quantity).merged};
        if (!line.shares_quantity) {
            packing.fill(line.receipt, line.pieces);
        }
        found_.lines.push_back(std::move(line));
        return {};
    }

    bool takes_new_title() {
        const auto fields = title_fields(*row_.source.cells);
        for (const auto& [field, cell] : fields) {
            title_[field] = cell;
        }
        return !fields.empty();
    }

    /// A footer, or the title of a further page. It has no figure and nothing like a module, unless
    /// it is one merged line across the table.
    [[nodiscard]] bool is_remark() const {
        const auto& cells = row_.source.cells->cells;
        const auto has_figure = [&](ListField field) {
            const Amount amount(row_.own(field));
            return !amount.readings.empty() && amount.before.empty() &&
                   std::ranges::none_of(amount.after, is_digit);
        };
        if (row_.own(quantity).merged && !has_figure(quantity)) {
            return true;
        }
        const bool is_lone =
            std::ranges::count(cells, "", &SheetCell::text) + 1 >= std::ssize(cells);
        const std::string& name = row_.own(module).text;
        return !has_figure(quantity) && (columns_.has(quantity) || !has_figure(cartons)) &&
               modules_.named(name).empty() &&
               (is_lone ||
                (modules_in(row_.own(module), modules_).empty() &&
                 modules_.near_miss(name).empty() &&
                 (!name.empty() || row_.own(quantity).text.empty() || row_.own(lot).text.empty())));
    }

    /// Good enough to check a total by, also for rows of other parts.
    [[nodiscard]] std::int64_t rough_amount() const {
        try {
            return conventions_.pieces(row_.own(quantity), 1);
        } catch (const InputError&) {
            const auto readings = Amount(row_.own(quantity)).readings;
            return readings.empty() ? 0 : readings.begin()->second / million;
        }
    }

    /// Whether the row's quantity is that of the last few rows together.
    [[nodiscard]] bool adds_up() const {
        const std::int64_t total = rough_amount();
        std::int64_t sum = 0;
        return std::any_of(amounts_.rbegin(), amounts_.rend(),
                           [&](std::int64_t each) { return (sum += each) == total; });
    }

    [[nodiscard]] bool is_bare_total() const {
        return std::ranges::all_of(std::array{module, supplier, lot, date_code, carton},
                                   [&](ListField field) { return row_.own(field).text.empty(); }) &&
               !describes_a_part() && adds_up();
    }

    void check_total() {
        if (Amount(row_.own(quantity)).is_count() && !adds_up()) {
            found_.warnings.push_back(say(
                "{}: the total of {} is not the sum of the rows above it. Check the quantities.",
                row_.place(), row_.own(quantity).text));
        }
    }

    [[nodiscard]] bool describes_a_part() const {
        for (std::size_t at = 0; at < table_.headings.size(); ++at) {
            const bool of_part = table_.meanings[at].rank(module) > 0 ||
                                 std::ranges::count(columns_.also_modules, at) > 0;
            if (of_part && !row_.source.cells->at(at).text.empty()) {
                return true;
            }
        }
        return !row_.own(module).text.empty();
    }

    /// ERP exports give a receipt's own fields only on its first row, and packing lists give a
    /// module only on its first carton.
    void gather_cells() {
        const auto is_blank = [&](ListField field) { return row_.own(field).text.empty(); };
        const bool same_module = !above_.empty() && columns_.has(module) && !describes_a_part() &&
                                 (!is_blank(carton) || (is_blank(supplier) && !is_blank(lot)));
        const auto first = std::ranges::find_if_not(table_.headings, &std::string::empty);
        const bool same_receipt =
            !above_.empty() && is_blank(supplier) && is_blank(received) &&
            (is_blank(po) || columns_.has(supplier)) &&
            (same_module || row_.source.cells->at(first - table_.headings.begin()).text.empty());
        bool continued = false;
        for (std::size_t at = 0; at < list_field_count; ++at) {
            const auto field = static_cast<ListField>(at);
            const bool of_receipt =
                field == supplier || field == po || field == received || field == status;
            const bool of_lot =
                (field == lot || field == date_code) && is_blank(lot) && is_blank(date_code);
            const bool of_module = field == module || field == unit || of_lot;
            const bool inherits = is_blank(field)
                                      ? (of_receipt && same_receipt) || (of_module && same_module)
                                      : !above_.empty() && is_ditto(row_.own(field).text);
            row_.cells[field] = inherits ? above_.at(field) : &row_.own(field);
            continued = continued || (inherits && !row_.lacks(field));
        }
        above_ = row_.cells;
        if (continued) {
            found_.continued.push_back(row_.source.cells->number);
        }
        // A report's title has the day of its printing. A delivery note's has the delivery's.
        const bool is_delivery_note = !columns_.has(supplier) && title_.contains(supplier);
        for (const auto& [field, cell] : title_) {
            if (!columns_.has(field) && !choices_.columns.contains(field) &&
                (is_delivery_note || (field != po && field != received && field != date_code))) {
                row_.cells[field] = &cell;
                found_.from_title.insert(field);
            }
        }
    }

    /// "" for another part, if those may be skipped.
    std::string model_of_row() {
        const SheetCell& cell = *row_.cells.at(module);
        Words models = modules_in(cell, modules_);
        for (const std::size_t at : columns_.also_modules) {
            const SheetCell& other = row_.source.cells->at(at);
            const Words named = modules_in(other, modules_);
            if (models.empty() && !named.empty() &&
                (cell.text.empty() || !modules_.named(other.text).empty())) {
                models = named;
                found_.borrowed[at].push_back(row_.source.cells->number);
            } else if (!named.empty() && std::ranges::find_first_of(named, models) == named.end()) {
                const std::size_t chosen = columns_.of.at(module);
                throw InputError(
                    say("{}: column \"{}\" has \"{}\", but column \"{}\" has the module {}.",
                        row_.place(), table_.label(chosen), shortened(cell.text, 60),
                        table_.label(at), named.front()),
                    {table_.option(module, chosen), table_.option(module, at)});
            }
        }
        return models.size() == 1 ? models.front() : row_.parse(module, [&](const SheetCell&) {
            if (!models.empty()) {
                throw InputError(say("It could be any of: {}.", join(models)));
            }
            require_skippable(cell.text);
            return std::string();
        });
    }

    void require_skippable(const std::string& name) const {
        if (name.empty() && !describes_a_part()) {
            throw InputError(say("{} is empty.", say("Module")));
        }
        Words texts{name};
        for (std::size_t at = 0; at < table_.headings.size(); ++at) {
            if (table_.meanings[at].rank(module) > 0 && !choices_.columns.contains(module)) {
                texts.push_back(row_.source.cells->at(at).text);
            }
        }
        for (const auto& text : texts) {
            if (const std::string meant = modules_.near_miss(text); !meant.empty()) {
                throw InputError(
                    say("unknown module \"{}\". It is close to {}, so it is never skipped. Correct "
                        "it or "
                        "take the row out, or have QA add it as a part number or a module.",
                        shortened(text, 60), meant));
            }
        }
        if (!choices_.skip_unknown) {
            throw InputError(
                say("unknown module \"{}\". If it is one of yours, have QA add it as a part "
                    "number. Other parts can be skipped.",
                    shortened(name, 60)),
                {"--skip-unknown"});
        }
    }

    [[nodiscard]] Receipt receipt_of_row() const {
        const auto code = [&](ListField field, const Phrase& what) {
            return row_.parse(field,
                              [&](const SheetCell& cell) { return code_in(cell.text, what); });
        };
        Receipt receipt{.lot_number = code(lot, say("The lot number")),
                        .purchase_order = code(po, say("The purchase order")),
                        .date_code = code(date_code, say("The date code"))};
        receipt.supplier = row_.parse(supplier, [&](const SheetCell& cell) {
            return required_text(cell.text.empty() ? choices_.supplier
                                                   : one_line(unwrapped(cell.text)),
                                 say("The supplier"));
        });
        receipt.received = row_.parse(received, [&](const SheetCell& cell) {
            return cell.text.empty() ? "" : conventions_.date(cell);
        });
        receipt.lot_number = row_.parse(lot, [&](const SheetCell&) {
            const bool has_none =
                contains({"", "na", "nt", "none", "无", "無"}, keyword(receipt.lot_number));
            const std::string& other = receipt.date_code.empty() ? choices_.lot : receipt.date_code;
            return lot_number_for(has_none && !other.empty() ? "" : receipt.lot_number, other);
        });
        return receipt;
    }

    const ListTable& table_;
    const ListColumns& columns_;
    RowCells row_;
    const ModuleNames& modules_;
    const ListChoices& choices_;
    ListConventions conventions_;
    std::map<ListField, SheetCell> title_;
    std::map<ListField, const SheetCell*> above_;
    std::vector<std::int64_t> amounts_;
    ListLines found_;
};

} // namespace

ListLines read_lines(const ListTable& table, const ListColumns& columns, const ModuleNames& modules,
                     const ListChoices& choices) {
    return LineReader(table, columns, modules, choices).read_all();
}

} // namespace lcdqc
