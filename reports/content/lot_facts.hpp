#pragma once

#include "inspection/records/tally.hpp"
#include "reports/document/document.hpp"

// The parts that a lot's documents and its screen share.

namespace lcdqc {

/// An empty document with the lot's warnings and footer.
Document lot_paper(const Phrase& title, const LotFile& file, const Tally& tally);
/// What was delivered.
Facts receipt_facts(const LotFile& file);
/// For each class, why it is of another type, and any doubt of its source. Empty if there is none.
Phrase plan_remarks(const SamplingPlan& plan);
/// The plan, why it applied, and anything irregular in the sample.
Facts plan_facts(const LotFile& file);
/// Each class at the stage that it has reached.
void add_tally(Document& document, const Tally& tally);
/// Every stage of each class, with the defectives up to its end.
void add_stages(Document& document, const Tally& tally);
/// The kinds of defect in the sample, the most severe and frequent first. A few, to fit a page.
Table defect_summary_table(const LotFile& file);
/// Who did what, and when.
Facts signature_facts(const LotFile& file, const Tally& tally);
/// For the inspector and for QA.
Drawing lot_signatures(const LotState& state);

/// Who, when and why. Empty for null.
Phrase action_words(const LotAction* action);
Phrase disposition_words(const LotAction* disposal);
/// For a nonconformance that QA raised, which a verdict is never shown without.
std::optional<Banner> raised_banner(const LotState& state);
/// Empty if the lot was not sorted.
Phrase sort_words(const LotFile& file);
/// For QA, of defects beyond their class's own sample. Empty if there are none.
Phrase flagged_words(const Tally& tally);

/// The attempts that count, and those with evidence and no end: the sample's, then the sort's.
std::vector<const UnitRecord*> standing_units(const LotFile& file);
/// Its number in the lot, in packing order.
int number_in_lot(const Lot& lot, const UnitRecord& unit);

} // namespace lcdqc
