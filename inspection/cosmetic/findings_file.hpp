#pragma once

#include "inspection/cosmetic/judge.hpp"
#include "inspection/text/table.hpp"

namespace lcdqc {

/// The columns of a findings file, which a scenario file extends.
TableLayout findings_layout();

/// One unit's findings, and what they come to.
struct JudgedFindings {
    std::vector<Finding> findings;
    std::vector<Defect> defects;
};

/// Reads and judges the rows of one unit. Throws InputError, naming the row.
JudgedFindings judge_rows(const CosmeticStandard& standard, const std::vector<TableRow>& rows);

} // namespace lcdqc
