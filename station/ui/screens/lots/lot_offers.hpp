#pragma once

#include "station/ui/screens/common/ruling_screen.hpp"

namespace lcdqc::ui {

/// Something that can be done to a lot, as the window asks it and records it.
struct LotOffer {
    LotAction::Kind kind;
    Question question;
    Approval approval;
    RulingScreen::Ruling ruling;
};

/// Those that the lot's state allows, with the one that it waits for first.
std::vector<LotOffer> offers_for(const LotState& state);
/// Of a rejected lot whose sample is unfinished.
Question stopping_question(const Lot& lot);
Phrase stopped_words();

/// The ruling for a lot that may be another station's. It fetches the lot first, and tells the
/// plant afterwards.
RulingScreen::Ruling on_held_lot(const Station& station, const std::string& lot,
                                 const RulingScreen::Ruling& ruling);

} // namespace lcdqc::ui
