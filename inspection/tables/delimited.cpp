#include "inspection/tables/delimited.hpp"

#include "inspection/text/encoding.hpp"

#include <algorithm>

namespace lcdqc {
namespace {

/// Splits text into rows of cells, by RFC 4180's quoting.
class RowScanner {
public:
    RowScanner(std::string_view text, char separator) : rest_(text), separator_(separator) {}

    [[nodiscard]] bool done() const { return rest_.empty(); }
    [[nodiscard]] int row() const { return row_; }

    /// The next row, or nothing if a quotation mark is left open. It stops one cell past the limit.
    std::optional<Words> next() {
        ++row_;
        Words cells;
        for (char end = separator_; end == separator_;) {
            std::string cell;
            rest_.remove_prefix(std::min(rest_.find_first_not_of(' '), rest_.size()));
            if (rest_.starts_with('"') && !take_quoted(cell)) {
                return std::nullopt;
            }
            const auto stop =
                std::min(rest_.find_first_of(std::string{separator_, '\n'}), rest_.size());
            cells.push_back(trimmed(cell.append(rest_.substr(0, stop))));
            if (cells.size() > most_table_columns) {
                return cells;
            }
            end = stop < rest_.size() ? rest_[stop] : '\n';
            rest_.remove_prefix(std::min(stop + 1, rest_.size()));
        }
        return cells;
    }

private:
    bool take_quoted(std::string& cell) {
        while (rest_.starts_with('"')) {
            const auto close = rest_.find('"', 1);
            if (close == std::string_view::npos) {
                return false;
            }
            cell.append(rest_.substr(1, close - 1));
            rest_.remove_prefix(close + 1);
            cell.append(rest_.starts_with('"') ? "\"" : "");
        }
        return true;
    }

    std::string_view rest_;
    char separator_;
    int row_ = 0;
};

/// Adds rows until the sheet has `most`. Returns what stopped it short of that or of the end.
Phrase scan_into(Sheet& sheet, std::string_view text, std::size_t most) {
    RowScanner scanner(text, sheet.separator);
    std::size_t cell_count = 0;
    while (!scanner.done() && sheet.rows.size() < most) {
        auto cells = scanner.next();
        if (!cells) {
            return say("{}: a quotation mark is never closed.", sheet.place(scanner.row()));
        }
        if (cells->size() > most_table_columns) {
            return say("{}: more than the limit of {} columns.", sheet.place(scanner.row()),
                       most_table_columns);
        }
        if (std::ranges::all_of(*cells, &std::string::empty)) {
            continue;
        }
        cell_count += cells->size();
        if (cell_count > most_table_cells) {
            return say("{}: more than the limit of {} cells.", sheet.file, most_table_cells);
        }
        if (sheet.rows.size() == most_table_rows) {
            return say("{}: more than the limit of {} rows.", sheet.file, most_table_rows);
        }
        SheetRow& row = sheet.rows.emplace_back(SheetRow{scanner.row()});
        row.cells.reserve(cells->size());
        for (auto& cell : *cells) {
            row.cells.push_back({std::move(cell)});
        }
    }
    return {};
}

Sheet whole_sheet(const std::string& file, std::string_view text, char separator) {
    Sheet sheet{.file = file, .separator = separator};
    if (const Phrase trouble = scan_into(sheet, text, SIZE_MAX); !trouble.empty()) {
        throw InputError(trouble);
    }
    return sheet;
}

/// Marks the cells that come out differently in another code page.
void mark_doubts(Sheet& sheet, const Sheet& other) {
    if (sheet.rows.size() != other.rows.size()) {
        throw open_encoding(sheet.file, sheet.code_pages);
    }
    for (std::size_t row = 0; row < sheet.rows.size(); ++row) {
        auto& cells = sheet.rows[row].cells;
        for (std::size_t column = 0; column < cells.size(); ++column) {
            if (cells[column].text != other.rows[row].at(column).text) {
                cells[column].kind = SheetCell::Kind::doubtful;
            }
        }
    }
}

} // namespace

Sheet read_delimited(const std::string& file, std::string_view bytes, std::string_view encoding,
                     const HeaderScore& score) {
    const auto decodings = at_place(file, [&] { return decodings_of(bytes, encoding); });
    std::vector<const Decoding*> fitting;
    char separator = ',';
    int best = -1;
    for (const auto& decoding : decodings) {
        for (const char tried : {',', ';', '\t', '|'}) {
            Sheet top{.file = file, .separator = tried};
            scan_into(top, decoding.text, most_title_rows);
            const int own = find_header(top, score);
            if (own > best) {
                best = own;
                separator = tried;
                fitting.clear();
            }
            if (own == best && tried == separator) {
                fitting.push_back(&decoding);
            }
        }
    }
    Sheet sheet = whole_sheet(file, fitting.front()->text, separator);
    for (const Decoding* each : fitting) {
        if (!each->code_page.empty()) {
            sheet.code_pages.push_back(each->code_page);
        }
    }
    for (std::size_t at = 1; at < fitting.size(); ++at) {
        mark_doubts(sheet, whole_sheet(file, fitting[at]->text, separator));
    }
    return sheet;
}

} // namespace lcdqc
