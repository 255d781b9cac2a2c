#pragma once

#include "inspection/text/phrase.hpp"

namespace lcdqc {

/// What people call the step that records name `name`. An unknown name is its own title.
Phrase step_title(std::string_view name);
Phrase measurement_title(std::string_view name);

} // namespace lcdqc
