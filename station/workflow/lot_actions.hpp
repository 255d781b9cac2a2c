#pragma once

#include "inspection/records/tally.hpp"
#include "station/workflow/session.hpp"

// Each stores its record, updates the file, and throws InputError if the rules forbid it.
// Attempts are numbered from 1, in the order of testing.

namespace lcdqc {

/// Leaves the rest of a rejected lot's sample untested.
void stop_sample(Session& session, LotFile& file);
/// Sets aside a failure that looks like poor contact, once for each unit, to test it again.
void reseat_unit(Session& session, LotFile& file, int attempt);

// The rest are for QA alone.

void void_attempt(Session& session, LotFile& file, int attempt, std::string_view reason);
void waive_backlight(Session& session, LotFile& file, std::string_view reason);
/// A later disposition replaces an earlier one. None changes the sampling result.
void dispose_of(Session& session, LotFile& file, Disposition disposition, std::string_view reason);
void sign_off(Session& session, LotFile& file, std::string_view remark);
void cancel_lot(Session& session, LotFile& file, std::string_view reason);

} // namespace lcdqc
