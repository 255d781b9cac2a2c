#include "station/ui/screens/lots/lot_work.hpp"

#include "station/ui/screens/lots/lot_offers.hpp"
#include "station/ui/screens/lots/lot_screen.hpp"
#include "station/ui/unit/jig_session.hpp"

namespace lcdqc::ui {
namespace {

void show_finished_lot(Station& station, const std::string& id, bool stopped) {
    if (dynamic_cast<LotScreen*>(station.shell.front()) == nullptr) {
        station.shell.open(new LotScreen(station, id, false));
    }
    station.shell.front()->notify(stopped ? stopped_words() : Phrase(), Tone::good);
}

} // namespace

void work_on_lot(Station& station, const std::string& id) {
    work_at_jig(
        station, [&station, id](Session& session, Stand& stand, WindowOperator& person) -> Next {
            LotState state = load_lot_state(session.db, id);
            const bool stopped_before = state.action(LotAction::Kind::stop) != nullptr;
            if (run_lot(session, state, stand, person, {&person.stopped}) != Outcome::pass) {
                return {};
            }
            return std::bind_front(show_finished_lot, std::ref(station), id,
                                   !stopped_before &&
                                       state.action(LotAction::Kind::stop) != nullptr);
        });
}

} // namespace lcdqc::ui
