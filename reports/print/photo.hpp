#pragma once

#include <string>

namespace lcdqc {

/// The bytes of a PNG or JPEG file of at most 10 MiB and 50 megapixels. Throws InputError.
std::string read_photo(const std::string& path);

} // namespace lcdqc
