#pragma once

#include "inspection/records/lot.hpp"

namespace lcdqc::ui {

/// Such as "LT-1602I-201 from Acme, lot 7".
Phrase lot_words(const Lot& lot);
/// A stored time on the station's own clock, as 2026-03-01 16:30.
std::string local_time(const std::string& utc);

} // namespace lcdqc::ui
