#include "station/ui/screens/home/start.hpp"

#include "station/ui/screens/common/document_screen.hpp"
#include "station/ui/screens/home/board_screen.hpp"
#include "station/ui/screens/home/sign_in_screen.hpp"
#include "station/ui/screens/qa/desk_screen.hpp"
#include "station/workflow/people.hpp"

namespace lcdqc::ui {
namespace {

Screen* first_screen(Station& station) {
    if (station.view.needs_sign_in) {
        return new SignInScreen(station);
    }
    if (!station.setup.desk) {
        return new BoardScreen(station);
    }
    auto* desk = new DeskScreen(station);
    desk->remove_action(Qt::Key_F1);
    if (station.view.has_accounts) {
        desk->set_action(Qt::Key_F1, say("Sign out"), [&station] { sign_out(station); });
    }
    return desk;
}

void start_afresh(Station& station, const std::string& recovery_code) {
    station.shell.start_with(first_screen(station));
    if (!recovery_code.empty()) {
        station.shell.open(new DocumentScreen(
            station, "recovery", say("Recovery code"),
            {.blocks = {Banner{recovery_code, recovery_notice(recovery_code), Tone::warning}}}));
    }
}

} // namespace

void sign_out(Station& station) {
    station.run(
        station.shell.front(),
        [&station](Session& session, const Pulse&) {
            session.sign_out();
            return Next([&station] { show_start(station); });
        },
        Station::Wait::briefly);
}

void show_start(Station& station, const std::string& recovery_code) {
    // The job does nothing, but the station's view of who is signed in comes back with it.
    station.run(
        station.shell.front(),
        [start = std::bind_front(start_afresh, std::ref(station), recovery_code)](
            Session&, const Pulse&) { return Next(start); },
        Station::Wait::briefly);
}

} // namespace lcdqc::ui
