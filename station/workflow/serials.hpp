#pragma once

#include "db/record.hpp"
#include "inspection/records/lot.hpp"

namespace lcdqc {

/// The serial in what was scanned or typed for a unit, or "" for none. Throws InputError, with the
/// cause, for what is plainly something else or does not fit the spec's pattern. `receipt` is that
/// of the unit's lot, or null.
std::string serial_in(std::string_view scan, const RecordSource& records, const ModuleSpec& spec,
                      const Receipt* receipt);

} // namespace lcdqc
