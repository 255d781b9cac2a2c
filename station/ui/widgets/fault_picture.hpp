#pragma once

#include "inspection/records/unit.hpp"
#include "reports/document/document.hpp"

namespace lcdqc::ui {

/// The digest of the photo that shows a failed unit's first defect, or "".
std::string fault_photo(const UnitRecord& unit);
/// With no photo: the marked picture, the pins, the reading against its limits, or the place.
Drawing fault_drawing(const ModuleSpec& spec, const UnitRecord& unit);

} // namespace lcdqc::ui
