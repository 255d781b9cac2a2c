#pragma once

#include "inspection/text/errors.hpp"
#include "inspection/text/words.hpp"

#include <cstdint>
#include <optional>

namespace lcdqc {

constexpr std::size_t most_title_rows = 50;
constexpr std::size_t most_table_rows = 25'000;
constexpr std::size_t most_table_columns = 256;
constexpr std::size_t most_table_cells = 1'000'000;

struct SheetCell {
    enum class Kind : std::uint8_t {
        text,
        number,   ///< A workbook's, so its decimal mark is a point and it has no grouping.
        date,     ///< A workbook's, with its `day`.
        formula,  ///< One whose result was not saved.
        doubtful, ///< It depends on which code page the file is in.
    };

    std::string text; ///< Trimmed, and as the spreadsheet shows it.
    Kind kind = Kind::text;
    bool merged = false; ///< It only repeats the first cell of a merged range.
    int day = 0;
    bool struck = false; ///< Its type has a line through it.
};

struct SheetRow {
    int number = 0;
    std::vector<SheetCell> cells;

    /// An empty cell past the end of the row.
    [[nodiscard]] const SheetCell& at(std::size_t column) const;
    [[nodiscard]] Words texts() const;
    /// Whether it is only a line of dashes or the like.
    [[nodiscard]] bool is_ruled() const;
};

/// One sheet of a workbook, or a whole text file.
struct Sheet {
    std::string file;
    std::string name; ///< Empty for a text file.
    bool hidden = false;
    char separator = 0; ///< Of a text file.
    Words code_pages;   ///< Those that fit a text file that is not Unicode, if none was named.
    std::vector<SheetRow> rows;        ///< Those that are not empty.
    std::optional<std::size_t> header; ///< The index of the row of headings.

    /// Such as "list.xlsx, sheet March, row 4".
    [[nodiscard]] Phrase place(int row) const;
    /// The text of a cell that is put to use. Throws InputError if it cannot be relied on.
    [[nodiscard]] const std::string& value_of(const SheetCell& cell) const;
    /// Throws InputError if a separator has cut one of the row's values in two.
    void require_aligned(const SheetRow& row) const;
};

/// How likely these cells are to be the headings. 0 means that they are not.
using HeaderScore = std::function<int(const Words&)>;

/// Sets the sheet's header to the best of its first rows, and returns that row's score.
int find_header(Sheet& sheet, const HeaderScore& score);

/// Such as "C" or "AB", from 0.
std::string column_letters(std::size_t column);

} // namespace lcdqc
