#pragma once

#include <string>

namespace lcdqc {

/// Whether the whole serial fits a regular expression, in either case. Throws InputError if the
/// pattern is not one.
bool fits_serial_pattern(const std::string& pattern, const std::string& serial);

} // namespace lcdqc
