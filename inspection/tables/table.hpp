#pragma once

#include "inspection/tables/table_file.hpp"

#include <map>

namespace lcdqc {

struct TableColumn {
    std::string name;
    Words aliases;
    /// A row that needs it is refused without it, so a near miss of its name is just another
    /// column.
    bool safe_to_miss = false;
    /// A heading that has one of these words is this column too, as "Number of spots" is a count.
    Words marks;
};

/// What a kind of file holds. Its header has one of the `key_columns`.
struct TableLayout {
    std::vector<TableColumn> columns;
    Words key_columns;
    std::size_t most_rows = 0;
    Words
        other_marks; ///< A heading with one of these is no column by its marks: "Sample quantity".
    bool drawn_in_hashes = false; ///< So "#####" is a value, and not a spreadsheet's error.
};

class TableRow {
public:
    struct Cell {
        std::string text;
        std::string heading; ///< As the file has it.
    };

    TableRow(Phrase place, SkippedRow whole, std::map<std::string, Cell> cells);

    /// The trimmed cell, or "" where it is empty or the file lacks the column.
    [[nodiscard]] std::string text(const std::string& column) const;
    /// Of a cell that is not empty.
    [[nodiscard]] const std::string& heading(const std::string& column) const {
        return cells_.at(column).heading;
    }
    /// Such as "findings.csv, row 4".
    [[nodiscard]] const Phrase& place() const { return place_; }
    [[nodiscard]] SkippedRow skipped(const Phrase& reason) const;

    /// `parser(text)`, with the row and column put before any InputError.
    template <typename Parser>
    auto parse(const std::string& column, Parser parser) const {
        return at_place(say("{}, column {}", place(), column),
                        [&] { return parser(text(column)); });
    }

private:
    Phrase place_;
    SkippedRow whole_;
    std::map<std::string, Cell> cells_;
};

struct IgnoredColumn {
    std::string heading;
    Words values; ///< Those of its cells that are not empty.
};

struct NamedTable {
    std::vector<TableRow> rows;
    std::vector<IgnoredColumn> ignored;
};

/// Reads a table as people save it: a title above the header, empty rows, and any case, spacing or
/// order of the column names. A column of another name is ignored, unless it looks like a
/// misspelling. Throws InputError.
NamedTable read_table(const TableFile& file, const TableLayout& layout);

} // namespace lcdqc
