#pragma once

#include <cstdint>
#include <string_view>

namespace lcdqc {

/// The `sense` bits of all the words in a heading. Compound words, and Chinese, are taken apart.
std::uint64_t senses_in(std::string_view heading);

} // namespace lcdqc
