#pragma once

#include "inspection/cosmetic/criterion.hpp"
#include "inspection/text/errors.hpp"

namespace lcdqc {

constexpr std::size_t most_findings_per_unit = 500;

/// The verdict depends on something that a finding does not give.
class MissingMeasure : public InputError {
public:
    MissingMeasure(int index, const std::string& criterion, Words missing);

    int finding;   ///< Its index.
    Words columns; ///< What is missing, as the findings file names it.
};

/// The defects among one unit's findings. A missing measure is never assumed: where the verdict on
/// a criterion depends on one, throws MissingMeasure.
std::vector<Defect> judge(const CosmeticStandard& standard, const std::vector<Finding>& findings);

/// The columns that a finding still needs before it can be judged beside any others at all. Someone
/// who is entering findings is asked for these, so that adding or removing one never leaves a gap.
Words lacking_from(const CosmeticStandard& standard, const Finding& finding);

} // namespace lcdqc
