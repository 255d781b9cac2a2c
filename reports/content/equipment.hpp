#pragma once

#include "inspection/records/unit.hpp"
#include "reports/document/document.hpp"

namespace lcdqc {

/// The jigs, instruments, decision rules and looking times that these attempts were made with.
void add_equipment(Document& document, const std::vector<const UnitRecord*>& units);

} // namespace lcdqc
