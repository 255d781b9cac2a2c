#pragma once

#include "station/ui/shell/station.hpp"
#include "station/ui/unit/prompts.hpp"

namespace lcdqc::ui {

/// Puts the lot's tally and its units so far beside a screen's content. If the sample may be
/// stopped, F5 asks to.
void add_lot_side(Screen& screen, QBoxLayout* into, const LotPanel& panel, const Choose& choose);

} // namespace lcdqc::ui
