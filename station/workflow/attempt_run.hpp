#pragma once

#include "station/workflow/operator.hpp"
#include "station/workflow/stand.hpp"

namespace lcdqc {

/// Drives a reserved attempt to its stored end, with one person at one socket. If it throws before
/// the attempt has begun, the attempt is still reserved.
const UnitRecord& run_attempt(Job& job, Attempt& attempt, std::string_view serial, Stand& stand,
                              Operator& person, const std::atomic<bool>* stop = nullptr);

} // namespace lcdqc
