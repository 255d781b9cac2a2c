#pragma once

#include "inspection/records/attempt_notes.hpp"
#include "inspection/records/lot.hpp"

// What format 1 stored in another shape. It is read, and never written.

namespace lcdqc {

/// From such as "rejected finished counts major:nr:20:1 minor:na:32:0", where the letters are the
/// initials of the severity and the verdict. `defective_units` is of the whole decision.
LotResult unpacked_result(std::string_view packed, int defective_units);

/// The attempt that a `jig-failure` record stood for.
AttemptNote note_of_failure(const UnitRecord& failure);

} // namespace lcdqc
