#pragma once

#include "inspection/records/lot_state.hpp"
#include "station/ui/screens/plain_screens.hpp"

namespace lcdqc::ui {

/// A lot on view. One from the plant can be read, and only its own station changes it.
struct ViewedLot {
    Station& station;
    std::shared_ptr<LotFile> file; ///< With only the attempts that have defects.
    bool from_plant;
    int depth; ///< Of the lot's own screen.
};

/// With `attempt`, goes on to the record that has that id.
void open_lot_view(Station& station, const std::string& id, bool from_plant,
                   const std::string& attempt);

using LotAct = std::function<void(Session&, LotState&, const Answers&)>;
/// Acts on the lot, and goes back to its screen.
void act_on_lot(const ViewedLot& lot, const LotAct& act, const Answers& typed = {});
/// The same, after a form that says what will follow.
void ask_and_act(const ViewedLot& lot, const Phrase& title, const Phrase& consequence,
                 std::vector<Field> fields, const LotAct& act);
/// What can be done to the lot as it stands.
void show_lot_actions(const ViewedLot& lot);

} // namespace lcdqc::ui
