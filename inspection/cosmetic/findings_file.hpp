#pragma once

#include "inspection/cosmetic/judge.hpp"
#include "inspection/tables/table.hpp"

namespace lcdqc {

/// The columns of a findings file, which a scenario file extends.
TableLayout findings_layout();

/// `read_table`, and refuses an ignored column that looks as if it bears on the verdict.
NamedTable read_findings_table(const TableFile& file, const TableLayout& layout);

/// One unit's findings, and what they come to.
struct JudgedFindings {
    std::vector<Finding> findings;
    std::vector<Defect> defects;
    std::vector<SkippedRow> skipped; ///< The rows that say that nothing was found.
};

/// Reads and judges the rows of one unit. Throws InputError, naming the row.
JudgedFindings judge_rows(const CosmeticStandard& standard, const std::vector<TableRow>& rows);

} // namespace lcdqc
