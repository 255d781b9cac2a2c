#pragma once

#include "inspection/spec/spec_differences.hpp"
#include "reports/document/document.hpp"

namespace lcdqc {

/// A module's limits with their origins, its criteria, and how its datasheet was read.
Document spec_sheet(const ModuleSpec& spec);

/// Such as "4 V to 4.4 V at 170 mA".
Phrase backlight_summary(const ModuleSpec& spec);
/// Asks for a unit, and says which way round it goes.
Phrase seating_words(const ModuleSpec& spec);

/// Adds what the spec leaves out, and what is done for want of it.
void add_assumptions(Document& sheet, const ModuleSpec& spec);
Table differences_table(const std::vector<SpecDifference>& differences);
/// A font that was learnt, for QA to look over.
Document font_sheet(const ModuleSpec& spec, const Font& font);

} // namespace lcdqc
