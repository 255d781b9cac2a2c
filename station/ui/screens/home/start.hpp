#pragma once

#include "station/ui/shell/station.hpp"

namespace lcdqc::ui {

/// Starts afresh with the day's board, or with signing in if the station has accounts. A recovery
/// code is shown over that.
void show_start(Station& station, const std::string& recovery_code = {});

void sign_out(Station& station);

} // namespace lcdqc::ui
