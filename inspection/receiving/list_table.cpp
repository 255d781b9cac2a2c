#include "inspection/receiving/list_table.hpp"

#include <algorithm>
#include <span>

namespace lcdqc {
namespace {

bool ends_in_colon(const std::string& text) {
    return text.ends_with(':') || text.ends_with("：");
}

bool has_digit(const std::string& text) {
    return std::ranges::any_of(text, is_digit);
}

std::set<ListField> fields_named(const Words& cells) {
    std::set<ListField> fields;
    for (const auto& cell : cells) {
        const ColumnHeading heading(ends_in_colon(cell) ? "" : cell);
        for (std::size_t at = 0; at < list_field_count; ++at) {
            if (heading.names(static_cast<ListField>(at))) {
                fields.insert(static_cast<ListField>(at));
            }
        }
    }
    return fields;
}

/// Headings in another language still look like headings: several words and no figure.
int list_header_score(Words cells, const ListChoices& choices) {
    std::erase(cells, "");
    cells.erase(std::unique(cells.begin(), cells.end()), cells.end());
    if (cells.size() < 2) {
        return 0;
    }
    const auto fields = fields_named(cells);
    int score = static_cast<int>(fields.size() + fields.count(ListField::module) +
                                 2 * fields.count(ListField::quantity));
    for (const auto& [field, heading] : choices.columns) {
        score += !heading.empty() && std::ranges::count(cells, folded(heading), folded) > 0 ? 2 : 0;
    }
    const bool wordy = std::ranges::none_of(cells, has_digit);
    return (score > 1 || wordy ? 100 * score + 1 : 0) +
           (wordy ? std::min(static_cast<int>(cells.size()), 99) : 0);
}

/// Whether two neighbouring rows are the two tiers of one header, as "Quantity" over "Ordered" and
/// "Shipped", or Chinese over English.
bool are_tiers(const SheetRow& upper, const SheetRow& lower, const SheetRow& other) {
    const auto names_a_field = [](const SheetCell& cell) {
        return !fields_named({cell.text}).empty();
    };
    return upper.number + 1 == lower.number && upper.texts() != lower.texts() &&
           std::ranges::none_of(other.cells, has_digit, &SheetCell::text) &&
           std::ranges::count_if(other.cells, [&](const SheetCell& cell) {
               return !cell.merged && names_a_field(cell);
           }) >= 2;
}

/// The sheet's headings, and the index of the first row under them.
std::pair<Words, std::size_t> headings_of(const Sheet& sheet) {
    std::size_t lower = sheet.header.value_or(0);
    std::size_t upper = lower;
    const auto& rows = sheet.rows;
    if (lower + 1 < rows.size() && are_tiers(rows[lower], rows[lower + 1], rows[lower + 1])) {
        ++lower;
    } else if (upper > 0 && are_tiers(rows[upper - 1], rows[upper], rows[upper - 1]) &&
               (rows[upper].at(0).merged || rows[upper].at(0).text.empty())) {
        --upper;
    }
    Words headings(std::max(rows[upper].cells.size(), rows[lower].cells.size()));
    std::string above;
    for (std::size_t at = 0; at < headings.size(); ++at) {
        const std::string& top = rows[upper].at(at).text;
        const std::string& own = rows[lower].at(at).text;
        // In a text file, a merged cell's text stands only over its first column.
        const bool spans = sheet.separator != 0 && at > 0 && top.empty() && !own.empty() &&
                           upper != lower && !rows[lower].at(at - 1).text.empty();
        above = spans ? above : top;
        headings[at] = shortened(
            trimmed(substituted(above == own ? own : join({above, own}, " "), "\n", " ")), 100);
    }
    return {headings, lower + 1};
}

/// A title's keys and values, which may share a cell.
std::vector<SheetCell> title_pieces(const SheetRow& row) {
    std::vector<SheetCell> pieces;
    for (const SheetCell& cell : row.cells) {
        const std::string text =
            cell.merged ? "" : substituted(cell.text.substr(0, 500), "：", ":");
        for (std::string part : split(substituted(text, "\n", "  "), "  ")) {
            if (const auto colon = part.find(':');
                colon != std::string::npos && !has_digit(part.substr(0, colon))) {
                pieces.push_back({trimmed(part.substr(0, colon))});
                part.erase(0, colon + 1);
            }
            if (!trimmed(part).empty()) {
                pieces.push_back({trimmed(part), cell.kind, false, cell.day});
            }
        }
    }
    return pieces;
}

std::map<ListField, SheetCell> fields_in_titles(std::span<const SheetRow> rows) {
    using enum ListField;
    std::map<ListField, std::pair<int, SheetCell>> ranked;
    for (const SheetRow& row : rows) {
        const auto pieces = title_pieces(row);
        for (std::size_t at = 0; at + 1 < pieces.size(); ++at) {
            const ColumnHeading key(pieces[at].text);
            const SheetCell& value = pieces[at + 1];
            // The next piece may be the next key, after one that was left empty.
            const bool is_value =
                has_digit(value.text) || ColumnHeading(value.text).says(sense::unknown);
            for (const ListField field : {module, supplier, lot, po, date_code, received}) {
                if (is_value && key.names(field) && !key.says(sense::contact) &&
                    key.rank(field) > ranked[field].first) {
                    ranked[field] = {key.rank(field), value};
                }
            }
        }
    }
    std::map<ListField, SheetCell> found;
    for (const auto& [field, best] : ranked) {
        found[field] = best.second;
    }
    return found;
}

bool holds_module(const Sheet& sheet, const ModuleNames& modules) {
    return std::ranges::any_of(sheet.rows, [&](const SheetRow& row) {
        return std::ranges::any_of(row.cells, [&](const SheetCell& cell) {
            return !modules.named(cell.text).empty() || !modules.within(cell.text).empty();
        });
    });
}

/// Those that have the most of what a list needs.
std::vector<const Sheet*> best_sheets(const std::vector<Sheet>& sheets,
                                      const ModuleNames& modules) {
    std::vector<const Sheet*> best;
    int most = 0;
    for (const auto& sheet : sheets) {
        if (!sheet.header) {
            continue;
        }
        const auto fields = fields_named(headings_of(sheet).first);
        const bool counts =
            fields.contains(ListField::quantity) || fields.contains(ListField::carton_size);
        const bool traces =
            fields.contains(ListField::lot) || fields.contains(ListField::date_code);
        const int own = (sheets.size() > 1 && holds_module(sheet, modules) ? 4 : 0) +
                        (counts ? 2 : 0) + (traces ? 1 : 0);
        if (own > most) {
            most = own;
            best.clear();
        }
        if (own == most) {
            best.push_back(&sheet);
        }
    }
    return best;
}

} // namespace

void ListChoices::set_column(std::string_view assignment) {
    const auto equals = assignment.find('=');
    if (equals == std::string_view::npos) {
        throw InputError(say("\"{}\" is not FIELD=HEADER, such as quantity=Shipped.", assignment));
    }
    const std::string name = keyword(assignment.substr(0, equals));
    // The JSON has other names for two of them.
    const auto field = name == "purchaseorder" ? ListField::po
                       : name == "size"
                           ? ListField::quantity
                           : parse_name<ListField>(assignment.substr(0, equals), say("field"));
    if (!columns.emplace(field, trimmed(assignment.substr(equals + 1))).second) {
        throw InputError(say("{} is given two columns.", name_of(field)));
    }
}

std::string ListTable::label(std::size_t column) const {
    const std::string& heading = headings.at(column);
    return heading.empty() || std::ranges::count(headings, heading) > 1 ? column_letters(column)
                                                                        : heading;
}

std::string ListTable::option(ListField field, std::size_t column) const {
    return "--column " + shell_word(name_of(field) + "=" + label(column));
}

std::size_t ListTable::column_called(const std::string& name) const {
    Words labels;
    for (std::size_t at = 0; at < headings.size(); ++at) {
        labels.push_back(label(at));
    }
    const bool is_heading = std::ranges::count(labels, keyword(name), keyword) > 0;
    for (std::size_t at = 0; !is_heading && at < headings.size(); ++at) {
        if (column_letters(at) == name) {
            return at;
        }
    }
    return at_place(sheets.front()->file, [&] { return choose(name, labels, say("column")); });
}

std::vector<Sheet> read_list_sheets(const TableFile& file, const ListChoices& choices) {
    auto sheets =
        read_sheets(file, [&](const Words& cells) { return list_header_score(cells, choices); });
    if (std::ranges::none_of(sheets, [](const Sheet& sheet) { return sheet.header.has_value(); })) {
        throw InputError(say("{}: no row of headings, such as module, supplier, lot and quantity, "
                             "is among its first {} rows.",
                             file.name, most_title_rows));
    }
    return sheets;
}

ListTable list_table(const std::vector<Sheet>& sheets, const ModuleNames& modules) {
    ListTable table{.sheets = best_sheets(sheets, modules)};
    for (const Sheet* sheet : table.sheets) {
        auto [headings, first] = headings_of(*sheet);
        if (sheet != table.sheets.front() && headings != table.headings) {
            throw open_sheet(table.sheets);
        }
        table.headings = std::move(headings);
        const auto repeats = [&, first = first](const SheetRow& row) {
            const std::size_t header = sheet->header.value_or(0);
            return std::any_of(sheet->rows.begin() + header, sheet->rows.begin() + first,
                               [&](const SheetRow& top) {
                                   return std::ranges::equal(top.cells, row.cells, {},
                                                             &SheetCell::text, &SheetCell::text);
                               });
        };
        for (auto row = sheet->rows.begin() + first; row != sheet->rows.end(); ++row) {
            if (row->is_ruled() || repeats(*row)) {
                table.dividers.push_back(row->number);
            } else {
                table.rows.push_back({sheet, &*row});
            }
        }
    }
    table.meanings = std::vector<ColumnHeading>(table.headings.begin(), table.headings.end());
    return table;
}

std::map<ListField, SheetCell> title_fields(const Sheet& sheet) {
    return fields_in_titles(std::span(sheet.rows).first(sheet.header.value_or(0)));
}

std::map<ListField, SheetCell> title_fields(const SheetRow& row) {
    const auto first =
        std::ranges::find_if(row.cells, [](const SheetCell& cell) { return !cell.text.empty(); });
    const Words halves =
        split(substituted(first == row.cells.end() ? "" : first->text, "：", ":"), ":");
    const bool is_key = halves.size() > 1 && !has_digit(halves[0]) &&
                        !ColumnHeading(halves[0]).says(sense::unknown);
    return fields_in_titles({&row, is_key ? 1U : 0U});
}

} // namespace lcdqc
