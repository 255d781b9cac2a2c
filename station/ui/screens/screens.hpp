#pragma once

#include "station/ui/shell/station.hpp"

// The ways into each part of the window. Each puts a screen on top of the others.

namespace lcdqc::ui {

/// Starts afresh with the home screen, or with signing in if the station has accounts.
void show_start(Station& station, const Next& then = {});
void show_settings(Station& station);

void show_receiving(Station& station, const std::string& model = {});
void show_import(Station& station);
/// Goes on testing a lot where it stopped.
void work_on_lot(Station& station, const std::string& id);
void show_jig_check(Station& station);

void show_history(Station& station);
void show_held_lots(Station& station);
void show_lot(Station& station, const std::string& id, bool from_plant = false);

void show_qa_desk(Station& station);
void show_suppliers(Station& station);
void show_people(Station& station);
void show_qualifications(Station& station);

} // namespace lcdqc::ui
