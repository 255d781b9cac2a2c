#include "inspection/tables/table.hpp"

#include <algorithm>

namespace lcdqc {
namespace {

bool has_mark(const std::string& heading, const std::string& mark) {
    std::string words = folded(heading);
    std::ranges::replace_if(
        words, [](char c) { return is_ascii(c) && !is_letter(c); }, ' ');
    // Chinese has no spaces between its words.
    return (" " + folded(words) + " ").find(is_ascii(mark[0]) ? " " + mark + " " : mark) !=
           std::string::npos;
}

/// The layout's name for a header cell, or "".
std::string column_named(const std::string& cell, const TableLayout& layout) {
    if (cell.empty() || cell.size() > 100) {
        return {};
    }
    const std::string wanted = keyword(cell);
    const auto matches = [&](const std::string& name) { return keyword(name) == wanted; };
    auto found = std::ranges::find_if(layout.columns, [&](const TableColumn& column) {
        return matches(column.name) || std::ranges::any_of(column.aliases, matches);
    });
    const auto has_any = [&](const Words& marks) {
        return std::ranges::any_of(marks, [&](const auto& mark) { return has_mark(cell, mark); });
    };
    if (found == layout.columns.end() && !has_any(layout.other_marks)) {
        found = std::ranges::find_if(layout.columns, has_any, &TableColumn::marks);
    }
    return found == layout.columns.end() ? "" : found->name;
}

Words columns_named(Words cells, const TableLayout& layout) {
    for (auto& cell : cells) {
        cell = column_named(cell, layout);
    }
    return cells;
}

void check_header(const Words& headings, const Words& names, const TableLayout& layout) {
    Words absent;
    for (const auto& column : layout.columns) {
        Words cells;
        for (std::size_t at = 0; at < headings.size(); ++at) {
            if (names[at] == column.name) {
                cells.push_back(headings[at]);
            }
        }
        if (cells.size() > 1) {
            throw InputError(say("column {} appears twice, as {}. Rename or remove one.",
                                 column.name, join(cells, " / ")));
        }
        if (cells.empty() && !column.safe_to_miss) {
            absent.push_back(column.name);
        }
    }
    // Skipping a misspelt column could drop a flag or a fault and so pass a bad unit.
    for (std::size_t at = 0; at < headings.size(); ++at) {
        const std::string meant = nearest_word(headings[at], absent);
        if (names[at].empty() && headings[at].size() > 3 && !meant.empty()) {
            throw InputError(
                say("unknown column \"{}\". Did you mean \"{}\"?", headings[at], meant));
        }
    }
}

Sheet sheet_with(const TableFile& file, const TableLayout& layout) {
    const auto sheets = read_sheets(file, [&](const Words& cells) {
        const Words names = columns_named(cells, layout);
        const bool has_key = std::ranges::find_first_of(names, layout.key_columns) != names.end();
        return has_key ? static_cast<int>(std::ssize(names) - std::ranges::count(names, "")) : 0;
    });
    std::vector<const Sheet*> headed;
    for (const auto& sheet : sheets) {
        if (sheet.header) {
            headed.push_back(&sheet);
        }
    }
    if (headed.empty()) {
        throw InputError(say("{}: no header row with a column named {}.", file.name,
                             join(layout.key_columns, " or ")));
    }
    return headed.size() == 1 ? *headed.front() : throw open_sheet(headed);
}

} // namespace

TableRow::TableRow(Phrase place, SkippedRow whole, std::map<std::string, Cell> cells)
    : place_(std::move(place)), whole_(std::move(whole)), cells_(std::move(cells)) {}

std::string TableRow::text(const std::string& column) const {
    const auto found = cells_.find(column);
    return found == cells_.end() ? "" : found->second.text;
}

SkippedRow TableRow::skipped(const Phrase& reason) const {
    return {whole_.sheet, whole_.row, whole_.text, reason};
}

NamedTable read_table(const TableFile& file, const TableLayout& layout) {
    const Sheet sheet = sheet_with(file, layout);
    const auto header = sheet.rows.begin() + sheet.header.value_or(0);
    const Words headings = header->texts();
    const Words names = columns_named(headings, layout);
    at_place(sheet.place(header->number), [&] { check_header(headings, names, layout); });

    NamedTable table;
    std::map<std::size_t, Words> unused;
    for (auto row = header + 1; row != sheet.rows.end(); ++row) {
        if (row->is_ruled() || row->texts() == headings) {
            continue;
        }
        sheet.require_aligned(*row);
        const Phrase place = sheet.place(row->number);
        std::map<std::string, TableRow::Cell> named;
        for (std::size_t at = 0; at < row->cells.size(); ++at) {
            const SheetCell& cell = row->cells[at];
            if (!cell.text.empty() && at < names.size() && !names[at].empty()) {
                named[names[at]].heading = headings[at];
                named[names[at]].text = at_place(say("{}, column {}", place, names[at]), [&] {
                    return layout.drawn_in_hashes ? cell.text : sheet.value_of(cell);
                });
            } else if (!cell.text.empty()) {
                unused[at].push_back(cell.text);
            }
        }
        if (table.rows.size() == layout.most_rows) {
            throw InputError(
                say("{}: more than the limit of {} rows.", file.name, layout.most_rows));
        }
        table.rows.emplace_back(place, skipped(sheet, *row, {}), std::move(named));
    }
    for (auto& [at, values] : unused) {
        const std::string& heading = header->at(at).text;
        table.ignored.push_back(
            {heading.empty() ? column_letters(at) : heading, std::move(values)});
    }
    return table;
}

} // namespace lcdqc
