#include "station/ui/screens/lots/lot_work.hpp"

#include "station/ui/line/line_work.hpp"
#include "station/ui/screens/lots/lot_offers.hpp"
#include "station/ui/screens/lots/lot_screen.hpp"
#include "station/ui/unit/jig_session.hpp"
#include "station/ui/widgets/lot_words.hpp"

namespace lcdqc::ui {
namespace {

void show_finished_lot(Station& station, const std::string& id, bool stopped) {
    if (dynamic_cast<LotScreen*>(station.shell.front()) == nullptr) {
        station.shell.open(new LotScreen(station, id, false));
    }
    station.shell.front()->notify(stopped ? stopped_words() : Phrase(), Tone::good);
}

void work_on_every_socket(Station& station, const Lot& lot) {
    work_on_line(station, {lot_words(lot), lot.spec, "", lot.serials != nullptr,
                           [id = lot.id, crew = std::make_shared<Crew>()](Session& session,
                                                                          const Post& post) {
                               LotState state = load_lot_state(session.db, id);
                               return run_lot(session, state, post.stand, post.person,
                                              {.stop = post.stop, .crew = crew});
                           },
                           std::bind_front(show_finished_lot, std::ref(station), lot.id, false)});
}

} // namespace

void work_on_lot(Station& station, const std::string& id) {
    if (station.sockets().size() > 1) {
        station.run(
            station.shell.front(),
            [&station, id](Session& session, const Pulse&) -> Next {
                return std::bind_front(work_on_every_socket, std::ref(station),
                                       load_lot_state(session.db, id).lot);
            },
            Station::Wait::briefly);
        return;
    }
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
