#pragma once

#include "inspection/spec/module_spec.hpp"
#include "reports/document/document.hpp"

namespace lcdqc {

/// A module's limits with their origins, its criteria, and how its datasheet was read.
Document spec_sheet(const ModuleSpec& spec);

/// Such as "4 V to 4.4 V at 170 mA".
Phrase backlight_summary(const ModuleSpec& spec);

} // namespace lcdqc
