#pragma once

#include "inspection/records/tally.hpp"
#include "reports/document/document.hpp"

namespace lcdqc {

/// Gives a stored photo's bytes by its digest.
using PhotoSource = std::function<std::string(const std::string&)>;

/// The lot, its plan, its decision and who did what: the first page of its report.
Document lot_summary(const LotFile& file);
/// The camera's marked picture of a failure, and with `every_frame` any others that were kept.
void add_glass_pictures(Document& document, const Phrase& unit, const JigRun& run,
                        const PhotoSource& photos, bool every_frame = false);

/// The summary, then the evidence.
Document lot_report(const LotFile& file, const PhotoSource& photos);
/// Throws InputError if the lot has no nonconformance record.
Document nonconformance_report(const LotFile& file, const PhotoSource& photos = {});
/// Throws InputError unless the lot is accepted, by its sample or by QA's release, and its records
/// are whole. It needs a file with every attempt.
Document certificate_of_conformance(const LotFile& file);
/// Whether the lot can have one.
bool may_be_certified(const LotState& state);
/// For the inspector and for QA.
Drawing lot_signatures(const LotState& state);
/// Everything recorded of one attempt.
Document unit_sheet(const LotState& file, const UnitRecord& attempt, const PhotoSource& photos);

/// The attempts that count, and those with evidence and no end: the sample's, then the sort's.
std::vector<const UnitRecord*> standing_units(const LotFile& file);
/// Such as "7", "7 (SN123)", or for a sort "sort 7".
Phrase unit_name(const UnitRecord& unit);
/// Every attempt, numbered in the order of testing.
Table attempts_table(const LotFile& file);
/// Attempts from any lots.
Table units_table(const std::vector<UnitListing>& units);
/// The defects of the units that count.
Table lot_defects_table(const LotFile& file);

} // namespace lcdqc
