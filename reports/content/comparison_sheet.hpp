#pragma once

#include "inspection/sampling/comparison.hpp"
#include "reports/document/document.hpp"

namespace lcdqc {

/// The three types of plan side by side: what each costs for a whole lot, and then each class's
/// plans, risks and curves. With `by_aql`, a class is named by its AQL.
Document comparison_sheet(const Phrase& subject, const TypeComparison& comparison,
                          bool by_aql = false);

} // namespace lcdqc
