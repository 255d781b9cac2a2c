#pragma once

#include "inspection/faults/module_parts.hpp"

namespace lcdqc {

/// Empty for a backlight of one colour.
Phrase title_of(LightColour colour);
/// Such as "Backlight (red)".
Phrase with_colour(const Phrase& title, LightColour colour);

/// What people call the measurement that records name `name`. An unknown name is its own title.
Phrase measurement_title(std::string_view name);

} // namespace lcdqc
