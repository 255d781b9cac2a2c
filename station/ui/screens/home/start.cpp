#include "station/ui/screens/home/start.hpp"

#include "station/ui/screens/common/document_screen.hpp"
#include "station/ui/screens/home/board_screen.hpp"
#include "station/ui/screens/home/sign_in_screen.hpp"
#include "station/workflow/people.hpp"

namespace lcdqc::ui {
namespace {

void start_afresh(Station& station, const std::string& recovery_code) {
    station.shell.start_with(station.view.needs_sign_in
                                 ? static_cast<Screen*>(new SignInScreen(station))
                                 : new BoardScreen(station));
    if (!recovery_code.empty()) {
        station.shell.open(new DocumentScreen(
            station, "recovery", say("Recovery code"),
            {.blocks = {Banner{recovery_code, recovery_notice(recovery_code), Tone::warning}}}));
    }
}

} // namespace

void show_start(Station& station, const std::string& recovery_code) {
    // The job does nothing, but the station's view of who is signed in comes back with it.
    station.run(
        station.shell.front(),
        [start = std::bind_front(start_afresh, std::ref(station), recovery_code)](
            Session&, const Pulse&) { return Next(start); },
        Station::Wait::briefly);
}

} // namespace lcdqc::ui
