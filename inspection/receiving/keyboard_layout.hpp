#pragma once

#include <string_view>

namespace lcdqc {

/// A scanner types keys, so under another keyboard layout than its own, SN0002 comes out as SNàààé
/// or SN)))@. Throws InputError for such a scan.
void require_right_layout(std::string_view scan);

} // namespace lcdqc
