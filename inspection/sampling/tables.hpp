#pragma once

#include "inspection/sampling/plan.hpp"

namespace lcdqc {

/// The AQLs that head the columns of Table II.
const Words& preferred_aqls();

/// Table I.
std::string code_letter(LotSize size, Level level);

struct TableCellName {
    std::string letter;
    Aql aql;
    Severity severity = Severity::normal;
};

/// From a table of single plans, with arrows followed. The sample may be larger than the lot.
SampleStage single_plan(std::string_view table, const TableCellName& cell);

struct TabledPlan {
    Stages stages; ///< Fewer than the table's own, where it refers to another type of plan.
    Sourcing sourcing;
};
/// From a table of double or multiple plans. Nothing if `table` is "", or lacks the cell.
std::optional<TabledPlan> staged_plan(std::string_view table, const TableCellName& cell);

/// Squeglia's zero-acceptance sample size, at most the lot. Throws InputError above AQL 10.
int zero_acceptance_sample(LotSize size, const Aql& aql);

struct LimitNumber {
    int defectives;
    Sourcing sourcing;
};

/// Table VIII, or nothing if `units` are too few for reduced inspection at this AQL.
std::optional<LimitNumber> limit_number(int units, const Aql& aql);

} // namespace lcdqc
