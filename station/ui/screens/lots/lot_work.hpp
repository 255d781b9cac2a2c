#pragma once

#include "station/ui/shell/station.hpp"

namespace lcdqc::ui {

/// Goes on testing a lot where it stopped, and shows the lot once nothing is left to test.
void work_on_lot(Station& station, const std::string& id);

} // namespace lcdqc::ui
