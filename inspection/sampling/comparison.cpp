#include "inspection/sampling/comparison.hpp"

#include "inspection/text/errors.hpp"

#include <algorithm>

namespace lcdqc {
namespace {

ClassShares shares_in(const MeasuredQuality& quality) {
    ClassShares shares;
    for (const auto& [defect_class, count] : quality.classes) {
        if (count.units > 0) {
            shares[defect_class] = 1.0 * count.defectives / count.units;
        }
    }
    return shares;
}

} // namespace

TypeComparison compare_types(LotSize size, SamplingScheme scheme,
                             const std::map<DefectClass, Severity>& severities,
                             const ComparisonBasis& basis) {
    if (standard_of(scheme.method) == nullptr) {
        throw InputError(say("The method {} has one type of plan. Name a standard to compare its "
                             "types.",
                             name_of(scheme.method)));
    }
    if (!std::ranges::all_of(scheme.classes, &Aql::counts_defectives, &ClassAql::aql)) {
        throw InputError(say("Above AQL 10, lcdqc has single plans only."));
    }
    // The work grows fast with the classes, and a lot has no more.
    if (scheme.classes.size() > 3) {
        throw InputError(say("Compare the types for at most 3 AQLs at a time."));
    }
    TypeComparison comparison{basis, shares_in(basis.quality)};
    for (const PlanType type : all_plan_types) {
        scheme.type = type;
        ComparedType compared{plan_for(size, scheme, severities)};
        compared.lot = lot_risk_at(compared.plan, comparison.shares);
        if (!comparison.types.empty()) {
            compared.units_saved =
                comparison.types[0].lot.average_units - compared.lot.average_units;
        }
        if (basis.minutes) {
            compared.minutes_saved = compared.units_saved * *basis.minutes;
        }
        comparison.types.push_back(compared);
    }
    return comparison;
}

double parse_minutes(std::string_view text) {
    const double minutes = Plain{parse_decimal(text)}.units();
    if (minutes <= 0 || minutes > 600) {
        throw InputError(say("A unit takes more than 0 and at most 600 minutes."));
    }
    return minutes;
}

} // namespace lcdqc
