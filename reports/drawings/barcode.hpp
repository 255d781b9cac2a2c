#pragma once

#include "reports/document/document.hpp"

namespace lcdqc {

/// Draws the text in Code 128, with its quiet zones, between two corners. Draws nothing if the code
/// cannot hold the text.
void add_barcode(Drawing& drawing, const std::string& text, Place from, Place to);

} // namespace lcdqc
