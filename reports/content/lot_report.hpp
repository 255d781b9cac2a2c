#pragma once

#include "inspection/records/tally.hpp"
#include "reports/document/document.hpp"

namespace lcdqc {

/// Gives a stored photo's bytes by its digest.
using PhotoSource = std::function<std::string(const std::string&)>;

/// The lot, its plan, its decision and who did what.
Document lot_summary(const LotFile& file);
/// The camera's marked picture of a failure, and with `every_frame` any others that were kept.
void add_glass_pictures(Document& document, const Phrase& unit, const JigRun& run,
                        const PhotoSource& photos, bool every_frame = false);

/// The summary, then the evidence.
Document lot_report(const LotFile& file, const PhotoSource& photos);
/// Everything recorded of one attempt.
Document unit_sheet(const LotState& file, const UnitRecord& attempt, const PhotoSource& photos);

/// An attempt's defects, findings and pictures.
void add_evidence(Document& sheet, const ModuleSpec& spec, const UnitRecord& attempt,
                  const PhotoSource& photos);

/// The defects of the units that count.
Table lot_defects_table(const LotFile& file);

} // namespace lcdqc
