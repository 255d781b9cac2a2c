#include "db/lots.hpp"
#include "station/ui/screens/screens.hpp"
#include "station/ui/unit/jig_session.hpp"

namespace lcdqc::ui {

void work_on_lot(Station& station, const std::string& id) {
    work_at_jig(
        station, [&station, id](Session& session, Stand& stand, WindowOperator& person) -> Next {
            LotState state = load_lot_state(session.db, id);
            if (run_lot(session, state, stand, person, {&person.stopped}) != Outcome::pass) {
                return {};
            }
            return [&station, id] { show_lot(station, id); };
        });
}

} // namespace lcdqc::ui
