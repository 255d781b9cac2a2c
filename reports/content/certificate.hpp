#pragma once

#include "inspection/records/lot_state.hpp"
#include "reports/document/document.hpp"

namespace lcdqc {

/// Whether the lot is accepted, by its sample or by QA's release, and is still cleared for use.
bool may_be_certified(const LotState& state);
/// Throws InputError unless it may be certified. It needs a file with every attempt.
Document certificate_of_conformance(const LotFile& file);

/// In order, with each unbroken run as its first and its last.
std::vector<Phrase> serial_ranges(Words serials);

} // namespace lcdqc
