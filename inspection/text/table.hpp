#pragma once

#include "inspection/text/errors.hpp"
#include "inspection/text/words.hpp"

#include <map>

namespace lcdqc {

struct TableColumn {
    std::string name;
    Words aliases;
    /// A row that needs it is refused without it, so a near miss of its name is just another
    /// column.
    bool safe_to_miss = false;
};

/// What a kind of file holds. Its header is the first row that has a `key_columns` name.
struct TableLayout {
    std::vector<TableColumn> columns;
    Words key_columns;
    std::size_t most_rows = 0;
};

class TableRow {
public:
    TableRow(std::string file, int number, std::map<std::string, std::string> cells);

    /// The trimmed cell, or "" where it is empty or the file lacks the column.
    [[nodiscard]] std::string text(const std::string& column) const;
    [[nodiscard]] int number() const { return number_; }
    /// Such as "findings.csv, row 4".
    [[nodiscard]] Phrase place() const;

    /// `parser(text)`, with the row and column put before any InputError.
    template <typename Parser>
    auto parse(const std::string& column, Parser parser) const {
        return at_place(say("{}, column {}", place(), column),
                        [&] { return parser(text(column)); });
    }

private:
    std::string file_;
    int number_;
    std::map<std::string, std::string> cells_;
};

/// Reads comma-, semicolon- or tab-separated text as people save it: a title above the header,
/// empty rows, quoted cells, and any case, spacing or order of the column names.
/// A column of another name is skipped, unless it looks like a misspelling. Throws InputError.
std::vector<TableRow> read_table(const std::string& file, std::string_view text,
                                 const TableLayout& layout);

} // namespace lcdqc
