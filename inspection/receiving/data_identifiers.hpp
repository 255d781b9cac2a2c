#pragma once

#include "inspection/receiving/label.hpp"

namespace lcdqc {

constexpr char group_separator = '\x1D';

/// One field behind an ANSI MH10.8.2 data identifier, or nothing if it gives no item.
std::optional<LabelItem> identified_item(std::string_view field);

/// The items of fields that a scanner ran together. Throws InputError unless just one way to
/// part them gives a known module and a quantity.
std::vector<LabelItem> run_together_items(std::string_view data, const ModuleNames& modules);

} // namespace lcdqc
