#pragma once

#include "inspection/sampling/lot_risk.hpp"
#include "inspection/sampling/supplier_history.hpp"

namespace lcdqc {

/// What a comparison takes a supplier's lots to be like.
struct ComparisonBasis {
    MeasuredQuality quality;       ///< With no lots, each class is taken at its AQL.
    std::optional<double> minutes; ///< For one unit.
    int units_timed = 0;           ///< Those that `minutes` is the median of. 0 if it was given.
};

struct ComparedType {
    SamplingPlan plan;
    LotRisk lot;
    double units_saved = 0; ///< In a lot on average, against single sampling. It can be negative.
    std::optional<double> minutes_saved;
};

/// Single, double and multiple sampling for one lot size.
struct TypeComparison {
    ComparisonBasis basis;
    ClassShares shares;
    std::vector<ComparedType> types;
};

/// Throws InputError for a method that is not a standard, an AQL above 10, or over 3 classes.
TypeComparison compare_types(LotSize size, SamplingScheme scheme,
                             const std::map<DefectClass, Severity>& severities,
                             const ComparisonBasis& basis);

/// More than 0 and at most 600. Throws InputError.
double parse_minutes(std::string_view text);

} // namespace lcdqc
