#pragma once

#include "inspection/records/tally.hpp"
#include "station/ui/shell/station.hpp"

// The screens before and after a unit's time in the jig, for lots and for qualifications.

namespace lcdqc::ui {

/// Asks for the unit to be seated and scanned. `start` gets the serial, and may throw.
Screen* seat_screen(Station& station, const Phrase& heading, const Phrase& which,
                    const ModuleSpec& spec, const std::function<void(const std::string&)>& start);

/// The verdict on a stored unit, with its reason and its bin.
Screen* verdict_screen(const Phrase& heading, const UnitRecord& unit, const Phrase& next);

/// Adds the lot's tally per class, and its units so far, beside a screen's content.
void add_tally(Screen* screen, const LotFile& file);

/// Calls `store`, and then `stored`. While storing fails it shows no verdict, keeps the result, and
/// offers to try again. Either way it takes the place of the screens above `depth`.
void store_then(Station& station, int depth, const std::function<void()>& store,
                const std::function<void()>& stored);

/// Calls `start` when the jig's start button is pressed while the screen is in front.
void watch_start_button(Station& station, Screen* screen, const std::function<void()>& start);

} // namespace lcdqc::ui
