#include "inspection/text/table.hpp"

#include <algorithm>
#include <optional>

namespace lcdqc {
namespace {

constexpr int most_title_rows = 50;
constexpr std::size_t most_table_columns = 256;

/// Splits text into rows of cells, by RFC 4180's quoting.
class RowScanner {
public:
    RowScanner(std::string_view text, char separator) : rest_(text), separator_(separator) {}

    [[nodiscard]] bool done() const { return rest_.empty(); }
    [[nodiscard]] int row() const { return row_; }
    [[nodiscard]] char separator() const { return separator_; }

    /// The next row, or nothing if a quotation mark is left open.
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

/// The layout's name for a header cell, or "".
std::string column_named(const std::string& cell, const TableLayout& layout) {
    const std::string wanted = keyword(cell);
    const auto matches = [&](const std::string& name) { return keyword(name) == wanted; };
    for (const auto& column : layout.columns) {
        if (matches(column.name) || std::ranges::any_of(column.aliases, matches)) {
            return column.name;
        }
    }
    return {};
}

struct TableHeader {
    RowScanner scanner;
    Words cells;
    Words names;
};

std::optional<TableHeader> find_header(std::string_view text, const TableLayout& layout) {
    std::optional<TableHeader> best;
    std::ptrdiff_t most_known = 0;
    for (const char separator : {',', ';', '\t', '|'}) {
        RowScanner scanner(text, separator);
        while (!scanner.done() && scanner.row() < most_title_rows) {
            const auto cells = scanner.next();
            if (!cells || cells->size() > most_table_columns) {
                break;
            }
            Words names;
            for (const auto& cell : *cells) {
                names.push_back(column_named(cell, layout));
            }
            if (std::ranges::find_first_of(names, layout.key_columns) != names.end()) {
                const auto known = std::ssize(names) - std::ranges::count(names, "");
                if (known > most_known) {
                    most_known = known;
                    best = {scanner, *cells, names};
                }
                break;
            }
        }
    }
    return best;
}

void check_header(const TableHeader& header, const TableLayout& layout) {
    Words absent;
    for (const auto& column : layout.columns) {
        const auto count = std::ranges::count(header.names, column.name);
        if (count > 1) {
            Words cells;
            for (std::size_t at = 0; at < header.cells.size(); ++at) {
                if (header.names[at] == column.name) {
                    cells.push_back(header.cells[at]);
                }
            }
            throw InputError(say("column {} appears twice, as {}. Rename or remove one.",
                                 column.name, join(cells, " / ")));
        }
        if (count == 0 && !column.safe_to_miss) {
            absent.push_back(column.name);
        }
    }
    // Skipping a misspelt column could drop a flag or a fault and so pass a bad unit.
    for (std::size_t at = 0; at < header.cells.size(); ++at) {
        const std::string meant = nearest_word(header.cells[at], absent);
        if (header.names[at].empty() && header.cells[at].size() > 3 && !meant.empty()) {
            throw InputError(
                say("unknown column \"{}\". Did you mean \"{}\"?", header.cells[at], meant));
        }
    }
}

bool is_blank(const std::string& cell) {
    return cell.empty();
}

/// Whether two neighbours could be one number, such as 2,500, that a comma has cut in two.
bool holds_split_number(const Words& cells) {
    const auto digits = [](const std::string& cell) {
        return cell.find_first_not_of("0123456789") == std::string::npos ? cell.size() : 0;
    };
    return std::ranges::adjacent_find(cells, [&](const auto& left, const auto& right) {
               return digits(left) > 0 && digits(left) <= 3 && digits(right) == 3;
           }) != cells.end();
}

} // namespace

TableRow::TableRow(std::string file, int number, std::map<std::string, std::string> cells)
    : file_(std::move(file)), number_(number), cells_(std::move(cells)) {}

std::string TableRow::text(const std::string& column) const {
    const auto found = cells_.find(column);
    return found == cells_.end() ? "" : found->second;
}

Phrase TableRow::place() const {
    return say("{}, row {}", file_, number_);
}

std::vector<TableRow> read_table(const std::string& file, std::string_view text,
                                 const TableLayout& layout) {
    auto header = find_header(text, layout);
    if (!header) {
        throw InputError(say("{}: no header row with a column named {}.", file,
                             join(layout.key_columns, " or ")));
    }
    RowScanner& scanner = header->scanner;
    const auto here = [&] { return say("{}, row {}", file, scanner.row()); };
    at_place(here(), [&] { check_header(*header, layout); });

    std::vector<TableRow> rows;
    while (!scanner.done()) {
        const auto cells = scanner.next();
        if (!cells) {
            throw InputError(say("{}: a quotation mark is never closed.", here()));
        }
        if (std::ranges::all_of(*cells, is_blank) || *cells == header->cells) {
            continue;
        }
        const std::size_t known = std::min(cells->size(), header->cells.size());
        const bool overflows = known < cells->size() &&
                               (!std::all_of(cells->begin() + known, cells->end(), is_blank) ||
                                (scanner.separator() == ',' && holds_split_number(*cells)));
        if (overflows) {
            throw InputError(say("{}: {} cells, but the header has {}. Put quotation marks round a "
                                 "value that holds \"{}\".",
                                 here(), cells->size(), header->cells.size(),
                                 std::string(1, scanner.separator())));
        }
        std::map<std::string, std::string> named;
        for (std::size_t at = 0; at < known; ++at) {
            if (!is_blank((*cells)[at])) {
                named[header->names[at]] = (*cells)[at];
            }
        }
        if (rows.size() == layout.most_rows) {
            throw InputError(say("{}: more than the limit of {} rows.", file, layout.most_rows));
        }
        rows.emplace_back(file, scanner.row(), std::move(named));
    }
    return rows;
}

} // namespace lcdqc
