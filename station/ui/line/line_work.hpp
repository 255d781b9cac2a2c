#pragma once

#include "station/ui/shell/station.hpp"
#include "station/workflow/socket_run.hpp"

namespace lcdqc::ui {

/// Work for all of a station's sockets at once.
struct LineWork {
    Phrase title;
    std::shared_ptr<const ModuleSpec> spec;
    std::string order; ///< Its id. Empty for a lot.
    bool needs_scans = false;
    PostWork work;
    Next when_done; ///< If the sockets run out of units.
};

/// Starts it, and puts the sockets' tiles on top of the window's screens.
void work_on_line(Station& station, const LineWork& work);

} // namespace lcdqc::ui
