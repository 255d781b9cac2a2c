#pragma once

#include "inspection/tables/sheet.hpp"

namespace lcdqc {

/// Reads comma-, semicolon-, tab- or bar-separated text. Its separator, and its code page if that
/// is in doubt, are those that give the best header. Throws InputError.
Sheet read_delimited(const std::string& file, std::string_view bytes, std::string_view encoding,
                     const HeaderScore& score);

} // namespace lcdqc
