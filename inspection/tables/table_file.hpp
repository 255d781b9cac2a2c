#pragma once

#include "inspection/tables/sheet.hpp"

namespace lcdqc {

/// A text file or a workbook that a person brought, with what they said about it.
struct TableFile {
    std::string name;
    std::string bytes;
    std::string encoding;
    std::string sheet; ///< The only one to read.
};

/// Throws InputError.
TableFile load_table_file(const std::string& path, const std::string& encoding = {},
                          const std::string& sheet = {});

/// Its sheets, each with the header that scores best. A hidden sheet has no rows unless it was
/// named. Throws InputError.
std::vector<Sheet> read_sheets(const TableFile& file, const HeaderScore& score);

/// The error for a workbook in which each of these sheets could be the one that is meant.
InputError open_sheet(const std::vector<const Sheet*>& sheets);

/// A row that gave nothing, and why.
struct SkippedRow {
    std::string sheet;
    int row = 0; ///< 0 for the whole sheet.
    std::string text;
    Phrase reason;
};
/// Such as "4-6, 9".
std::string row_ranges(const std::vector<int>& rows);
SkippedRow skipped(const Sheet& sheet, const SheetRow& row, const Phrase& reason);

} // namespace lcdqc
