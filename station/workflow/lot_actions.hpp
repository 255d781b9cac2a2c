#pragma once

#include "inspection/records/tally.hpp"
#include "station/workflow/session.hpp"

// Each stores its record, updates the state, and throws InputError if the rules forbid it.
// Attempts are numbered from 1, in the order of testing.

namespace lcdqc {

/// Whether the lot as it stands allows an action on the whole of it, by whoever has the right.
bool allows(const LotState& state, LotAction::Kind kind);
/// Whether the attempt can be voided, or if it looks like poor contact, reseated.
bool may_set_aside(const LotState& state, const UnitRecord& attempt);

/// Leaves the rest of a rejected lot's sample untested.
void stop_sample(Session& session, LotState& state);
/// Sets aside a failure that looks like poor contact, once for each unit, to test it again.
void reseat_unit(Session& session, LotState& state, int attempt);
/// Gives the place of a unit that was dropped or is missing to the next of the seeded draw. With no
/// position, that of the next unit to test. If no unit is left the sample shrinks, which needs QA.
void replace_unit(Session& session, LotState& state, std::optional<int> position,
                  std::string_view reason);
/// Corrects the quantity, if one is given, and moves the plan to any stricter severity that is now
/// due. Every tested unit stays. It needs QA if the plan gets easier, or the lot is decided.
void correct_lot(Session& session, LotState& state, std::optional<LotSize> size,
                 std::string_view reason);

// The rest are for QA alone.

void void_attempt(Session& session, LotState& state, int attempt, std::string_view reason);
void waive_backlight(Session& session, LotState& state, std::string_view reason);
/// Has the rest of another station's lot tested here. An attempt that was left open there is stored
/// as interrupted, with its evidence.
void take_over_lot(Session& session, LotState& state, std::string_view reason);
/// Accepts a held lot,
void release_lot(Session& session, LotState& state, std::string_view reason);
/// or rejects it.
void reject_lot(Session& session, LotState& state, std::string_view reason);

/// What was found in a lot's stock. Either may be left out.
struct LaterDefect {
    std::string code;
    int units = 0;
};
/// On a lot that was cleared for use, also after it is signed off. It holds the stock until its
/// disposition.
void raise_nonconformance(Session& session, LotState& state, std::string_view reason,
                          const LaterDefect& found = {});
/// A later disposition replaces an earlier one, until the lot has come back. None changes the
/// sampling result.
void dispose_of(Session& session, LotState& state, Disposition disposition,
                std::string_view reason);
void sign_off(Session& session, LotState& state, std::string_view remark);
void cancel_lot(Session& session, LotState& state, std::string_view reason);

} // namespace lcdqc
