#pragma once

#include "inspection/sampling/comparison.hpp"
#include "reports/data/records_json.hpp"

namespace lcdqc {

/// `n`, `ac` and `re` are those of the first of its `stages`.
Json json_of(const ClassPlan& plan, const std::string& name);
Json json_with_risk(const ClassPlan& plan, const std::string& name, int lot_size);
/// Null if it has no figure.
Json lot_risk_json(const SamplingPlan& plan);
/// `name` gives what a class is called.
Json comparison_json(const TypeComparison& comparison,
                     const std::function<std::string(const ClassPlan&)>& name);

} // namespace lcdqc
