#pragma once

#include <map>
#include <string>

namespace lcdqc::test {

/// The bytes of a zip file of these parts, by name.
std::string zip_of(const std::map<std::string, std::string>& parts);

/// The parts of a workbook with one sheet, Sheet1, whose XML has this inside `<sheetData>`.
std::map<std::string, std::string> workbook_parts(const std::string& rows);

} // namespace lcdqc::test
