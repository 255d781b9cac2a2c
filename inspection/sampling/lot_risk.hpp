#pragma once

#include "inspection/sampling/plan.hpp"

namespace lcdqc {

/// The share defective of some classes, from 0 to 1.
using ClassShares = std::map<DefectClass, double>;

/// A class that is not listed is at its AQL, and Critical is absent.
double share_of(const ClassShares& shares, const ClassPlan& plan);

/// What becomes of whole lots from one process. The classes' defects are taken as independent.
struct LotRisk {
    double rejected = 0;
    double rejected_or_held = 0;
    double average_units = 0; ///< Inspected in a lot, if a rejected lot's sample is finished too.
};
LotRisk lot_risk_at(const SamplingPlan& plan, const ClassShares& shares);

/// At the AQLs. Nothing if a class counts defects per hundred units.
std::optional<LotRisk> lot_risk_of(const SamplingPlan& plan);

} // namespace lcdqc
