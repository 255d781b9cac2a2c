#pragma once

#include "inspection/records/unit.hpp"

// What an operator may still change of a unit's evidence.

namespace lcdqc {

/// Throws InputError unless `now` still has what an earlier attempt left: its findings, first and
/// at most completed, and its readings that failed. It also refuses too many findings.
void require_enterable(const ModuleSpec& spec, const VisualInspection& kept,
                       const VisualInspection& now);

/// The defects that a change within one attempt takes back.
std::vector<Phrase> defects_taken_back(const ModuleSpec& spec, const VisualInspection& before,
                                       const VisualInspection& now);

} // namespace lcdqc
