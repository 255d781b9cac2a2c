#pragma once

#include "inspection/tables/sheet.hpp"

namespace lcdqc {

constexpr std::size_t most_workbook_bytes = 8 << 20;

/// The sheets of an .xlsx file (ECMA-376), or only the one named. A formula gives the result that
/// was saved with it. Throws InputError.
std::vector<Sheet> read_workbook(std::string_view bytes, const std::string& only_sheet);

} // namespace lcdqc
