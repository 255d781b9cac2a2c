#pragma once

#include "db/plant/plant.hpp"
#include "inspection/records/logbook.hpp"
#include "station/workflow/session.hpp"

// How a station's file becomes a station of a plant. Each is followed by a sync.

namespace lcdqc {

/// Makes a copy of a station's file a station of its own. The unfinished lots stay the original's.
void become_clone(Database& station);

/// The codes of the station that a login, a code or the start of a lot's id names. Throws
/// InputError.
Words codes_of_station(const Plant& plant, std::string_view name);
/// By QA. Makes this station go on from the one with those codes, with its records and lots.
void replace_station(Session& session, const Words& codes);

/// Advice to replace another station that has used this login. Empty if there is none.
Phrase predecessor_words(const Database& station, const Plant& plant);

/// By QA. Lets this station's refused actions stand, but for those that would change an
/// account of the plant's.
Adoption adopt_refused(Session& session, std::string_view reason);
/// By QA. Leaves them refused, and ends the warning of them.
int dismiss_refused(Session& session, std::string_view reason);

/// Keeps the connection string where the station looks for it, for its user's eyes only.
void save_plant_settings(const std::string& settings);

} // namespace lcdqc
