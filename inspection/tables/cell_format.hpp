#pragma once

#include "inspection/tables/sheet.hpp"

namespace lcdqc {

/// A workbook's number format, as far as it bears on what a cell means: a date, leading zeros, or
/// a unit or prefix in quotation marks. It never rounds.
class CellFormat {
public:
    /// From a code such as `000000` or `yyyy-mm-dd` (ECMA-376, part 1, 18.8.31).
    explicit CellFormat(std::string_view code = {});
    /// One of those that a workbook names only by number (18.8.30).
    static CellFormat built_in(int id);

    /// From a cell's stored number. A workbook from an old Mac counts its days from 1904.
    [[nodiscard]] SheetCell cell(std::string_view stored, bool from_1904) const;

private:
    struct Piece {
        char symbol = 0; ///< Such as 0 or y, or none for literal text.
        std::size_t count = 1;
        std::string literal;
    };

    [[nodiscard]] std::size_t count_of(char symbol) const;
    [[nodiscard]] std::string date_text(const std::string& iso) const;
    [[nodiscard]] std::string code_text(std::string digits) const;
    [[nodiscard]] std::string amount_text(std::string number) const;

    std::vector<Piece> pieces_;
};

} // namespace lcdqc
