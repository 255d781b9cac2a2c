#include "inspection/tables/sheet.hpp"

#include "inspection/text/encoding.hpp"

#include <algorithm>

namespace lcdqc {
namespace {

/// Whether two neighbours could be one number, such as 2,500, that a comma has cut in two.
bool holds_split_number(const std::vector<SheetCell>& cells) {
    return std::ranges::adjacent_find(cells, [](const SheetCell& left, const SheetCell& right) {
               return is_digits(left.text) && left.text.size() <= 3 && is_digits(right.text) &&
                      right.text.size() == 3;
           }) != cells.end();
}

/// Such as #N/A or #REF!, or the #### of a column that is too narrow.
bool is_error_value(const std::string& text) {
    return text.size() > 2 && text[0] == '#' &&
           (text == "#N/A" || text == "#NV" || text.ends_with('!') || text.ends_with('?') ||
            text.ends_with("##"));
}

} // namespace

const SheetCell& SheetRow::at(std::size_t column) const {
    static const SheetCell empty;
    return column < cells.size() ? cells[column] : empty;
}

Words SheetRow::texts() const {
    Words all(cells.size());
    std::ranges::transform(cells, all.begin(), &SheetCell::text);
    return all;
}

bool SheetRow::is_ruled() const {
    return std::ranges::all_of(cells, [](const SheetCell& cell) {
        const std::string plain = substituted(substituted(cell.text, "─", "-"), "—", "-");
        return plain.find_first_not_of("-=_+|:*~ ") == std::string::npos;
    });
}

Phrase Sheet::place(int row) const {
    return name.empty() ? say("{}, row {}", file, row)
                        : say("{}, sheet {}, row {}", file, name, row);
}

const std::string& Sheet::value_of(const SheetCell& cell) const {
    if (cell.kind == SheetCell::Kind::doubtful) {
        throw open_encoding(say("its text"), code_pages);
    }
    if (cell.kind == SheetCell::Kind::formula) {
        throw InputError(say("it is a formula whose result was not saved. Open the workbook in a "
                             "spreadsheet, and save it again."));
    }
    if (is_error_value(cell.text)) {
        throw InputError(say("it holds the spreadsheet's error {}.", cell.text.substr(0, 100)));
    }
    return cell.text;
}

void Sheet::require_aligned(const SheetRow& row) const {
    const std::size_t headed = rows.at(header.value_or(0)).cells.size();
    if (separator == 0 || row.cells.size() <= headed) {
        return;
    }
    if (std::any_of(row.cells.begin() + headed, row.cells.end(),
                    [](const SheetCell& cell) { return !cell.text.empty(); }) ||
        (separator == ',' && holds_split_number(row.cells))) {
        throw InputError(say("{}: {} cells, but the header has {}. Put quotation marks round a "
                             "value that holds \"{}\".",
                             place(row.number), row.cells.size(), headed,
                             std::string(1, separator)));
    }
}

int find_header(Sheet& sheet, const HeaderScore& score) {
    int best = 0;
    for (std::size_t at = 0; at < std::min(sheet.rows.size(), most_title_rows); ++at) {
        if (const int own = score(sheet.rows[at].texts()); own > best) {
            best = own;
            sheet.header = at;
        }
    }
    return best;
}

std::string column_letters(std::size_t column) {
    const auto last = static_cast<char>('A' + column % 26);
    return (column < 26 ? "" : column_letters(column / 26 - 1)) + last;
}

} // namespace lcdqc
