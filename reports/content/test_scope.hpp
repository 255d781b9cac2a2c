#pragma once

#include "inspection/records/lot_state.hpp"
#include "reports/document/document.hpp"

// What a lot's inspection did and did not cover. Both need a file with every attempt.

namespace lcdqc {

/// In a few lines, for a first page. A unit that failed stopped early, so it is left out of them
/// unless every unit did.
Facts scope_facts(const LotFile& file);

/// Each step that was left out, with the sample's positions and the reason.
Table untested_table(const LotFile& file);

} // namespace lcdqc
