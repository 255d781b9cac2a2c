#pragma once

#include "inspection/records/lot.hpp"

namespace lcdqc::ui {

/// Such as "LT-1602I-201 from Acme, lot 7".
Phrase lot_words(const Lot& lot);

} // namespace lcdqc::ui
