#pragma once

#include "station/ui/shell/station.hpp"
#include "station/ui/unit/prompts.hpp"

// The screens before and after a unit's time in the jig, for lots and for qualifications.

namespace lcdqc::ui {

/// Asks for the unit to be seated and scanned. `start` gets the serial.
Screen* seat_screen(Station& station, const Phrase& heading, const Phrase& which,
                    const ModuleSpec& spec, const std::function<void(const std::string&)>& start);

/// The verdict on a stored unit, with its reason and its bin.
Screen* verdict_screen(const Phrase& heading, const UnitRecord& unit, const Phrase& next);

/// Adds the lot's tally per class, and its units so far, beside a screen's content.
void add_tally(Screen* screen, const LotPanel& lot);

/// Shows no verdict while a result cannot be stored. `answer` is told whether to try again.
Screen* unstored_screen(const Phrase& trouble, const std::function<void(bool)>& answer);

} // namespace lcdqc::ui
