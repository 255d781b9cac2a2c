#pragma once

#include "station/ui/shell/station.hpp"
#include "station/ui/unit/window_operator.hpp"

namespace lcdqc::ui {

/// What is done on the jig's thread, with a connection of its own. It returns what to do once its
/// screens have gone.
using JigWork = std::function<Next(Session&, Stand&, WindowOperator&)>;

/// Starts the work at one socket, and puts its screens on top of the window's. A Problem that it
/// throws is shown on the screen under them.
void work_at_jig(Station& station, const JigWork& work, int socket = 0);

/// Runs work on a new thread, with a connection of its own. `ended` is called on that thread, with
/// what the work returned, or with something that throws what it threw.
std::thread start_jig_thread(const Station& station, const std::function<Next(Session&)>& work,
                             const std::function<void(const Next&)>& ended);

} // namespace lcdqc::ui
