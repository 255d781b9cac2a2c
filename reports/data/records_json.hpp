#pragma once

#include "inspection/records/qualification.hpp"
#include "inspection/records/tally.hpp"
#include "inspection/tables/table_file.hpp"
#include "reports/data/json_output.hpp"

// The JSON that scripts read. Keys may be added; none is ever renamed or removed.
// Amounts are numbers in the `unit` beside them.

namespace lcdqc {

Json json_of(const EarlierLot& lot);
Json json_of(const Limit& limit);
Json json_of(const StepResult& step);
Json json_of(const JigRun& run);
Json defects_json(const UnitRecord& unit);
Json json_of(const UnitRecord& unit);
Json json_of(const ModuleSpec& spec);

/// What `lot show` prints, but for its last key, `attempts`.
Json lot_head_json(const LotFile& state);
/// One of those attempts, without its steps.
Json brief_attempt_json(const LotState& state, const UnitRecord& unit);
/// Both together.
Json lot_json(const LotFile& file);
/// An attempt with its number in the lot and whether it counts.
Json attempt_json(const LotState& state, const UnitRecord& unit);

Json qualification_json(const Qualification& qualification);
/// `ignored_columns` and `skipped_rows`.
Json left_out_json(const Words& columns, const std::vector<SkippedRow>& rows);

} // namespace lcdqc
