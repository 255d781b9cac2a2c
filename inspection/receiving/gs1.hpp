#pragma once

#include "inspection/receiving/label.hpp"

namespace lcdqc {

/// Whether a scan with no symbology prefix is GS1: it begins "(01)", or with a GTIN or an SSCC
/// whose check digit is right, behind its application identifier.
bool looks_like_gs1(std::string_view text);

struct Gs1Items {
    std::vector<LabelItem> items;
    Phrase doubt;
};
/// Of element strings, as they are scanned or as they are printed in brackets. Throws InputError.
Gs1Items gs1_items(std::string_view text);

} // namespace lcdqc
