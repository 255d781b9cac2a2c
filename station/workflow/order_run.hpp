#pragma once

#include "station/workflow/lot_run.hpp"
#include "station/workflow/order_job.hpp"

namespace lcdqc {

/// Tests an order's units at one socket. A person scans each, and a simulated operator takes those
/// that are repaired and then new ones. Returns PASS at the run's limit or when a simulated
/// operator has no unit left, ERROR after a jig error, and ABORTED if it was stopped. Throws
/// JigError if the socket's failures put its jig in doubt.
Outcome run_order(Session& session, const std::string& id, Stand& stand, LotOperator& person,
                  const RunOptions& options = {});

} // namespace lcdqc
