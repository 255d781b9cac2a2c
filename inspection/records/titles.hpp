#pragma once

#include "inspection/text/phrase.hpp"

namespace lcdqc {

/// What people call the measurement that records name `name`. An unknown name is its own title.
Phrase measurement_title(std::string_view name);

} // namespace lcdqc
