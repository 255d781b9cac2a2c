#pragma once

#include "inspection/sampling/plan.hpp"

namespace lcdqc {

/// The AQLs that head the columns of Table II.
const Words& preferred_aqls();

/// Table I.
std::string code_letter(LotSize size, Level level);

/// Tables II-A, B and C, with arrows followed. The sample may be larger than the lot.
SinglePlan single_plan(const std::string& letter, const Aql& aql, Severity severity);

/// Squeglia's zero-acceptance sample size, at most the lot. Throws InputError above AQL 10.
int zero_acceptance_sample(LotSize size, const Aql& aql);

struct LimitNumber {
    int defectives;
    bool confirmed; ///< Whether a second source gives this cell.
};

/// Table VIII, or nothing if `units` are too few for reduced inspection at this AQL.
std::optional<LimitNumber> limit_number(int units, const Aql& aql);

} // namespace lcdqc
