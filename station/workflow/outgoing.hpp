#pragma once

#include "station/workflow/session.hpp"

namespace lcdqc {

/// Gathers an order's passed units that are in no lot yet into an outgoing lot, and returns its id.
/// With `most`, it takes that many of those that passed first. Throws InputError.
std::string gather_lot(Session& session, const std::string& order, std::optional<int> most = {});

/// Opens a rejected outgoing lot again after its rework, less the units that failed in it or were
/// lost. Throws InputError.
std::string resubmit_outgoing_lot(Session& session, const std::string& lot);

} // namespace lcdqc
