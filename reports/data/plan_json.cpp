#include "reports/data/plan_json.hpp"

#include "inspection/sampling/risk.hpp"

namespace lcdqc {
namespace {

Json stage_json(const Stages& stages, std::size_t at) {
    const SampleStage& stage = stages[at];
    return {{"n", own_size(stages, at)}, {"ac", or_null(stage.ac)}, {"re", stage.re}};
}

Json oc_json(const Stages& stages, const OcPoint& point) {
    return {{"percent_defective", tidy(100 * point.share)},
            {"binomial", tidy(point.process)},
            {"lot_defectives", point.lot_defectives},
            {"hypergeometric", tidy(point.lot)},
            {"average_sample", tidy(average_sample(stages, point.share))}};
}

} // namespace

Json json_of(const ClassPlan& plan, const std::string& name) {
    Json stages = Json::array();
    for (std::size_t at = 0; at < plan.stages.size(); ++at) {
        stages.push_back(stage_json(plan.stages, at));
    }
    return extended(
        extended(
            {{"class", name}, {"aql", plan.aql.percent()}, {"severity", name_of(plan.severity)}},
            stages[0]),
        {{"inspect_all", plan.inspect_all},
         {"type", name_of(type_of(plan.stages))},
         {"stages", stages},
         {"source", name_of(plan.sourcing)},
         {"remarks", plan.remarks().empty() ? Json() : Json(plan.remarks())}});
}

Json json_with_risk(const ClassPlan& plan, const std::string& name, int lot_size) {
    const auto risk = risk_of(plan, lot_size);
    if (!risk) {
        return extended(json_of(plan, name), {{"risk", nullptr}});
    }
    return extended(json_of(plan, name),
                    {{"risk",
                      {{"producers_risk", tidy(risk->producers_risk)},
                       {"percent_accepted_one_in_ten", tidy(100 * risk->limiting_quality)},
                       {"aoql_percent", tidy(100 * risk->aoql)},
                       {"aoql_percent_infinite_lot", tidy(100 * risk->aoql_process)},
                       {"oc_curve", json_list(risk->curve, [&](const OcPoint& point) {
                            return oc_json(plan.stages, point);
                        })}}}});
}

Json lot_risk_json(const SamplingPlan& plan) {
    const auto risk = lot_risk_of(plan);
    return risk ? Json{{"rejected", tidy(risk->rejected)},
                       {"rejected_or_held", tidy(risk->rejected_or_held)}}
                : Json();
}

Json comparison_json(const TypeComparison& comparison,
                     const std::function<std::string(const ClassPlan&)>& name) {
    const ComparisonBasis& basis = comparison.basis;
    const auto class_json = [&](const SamplingPlan& plan, const ClassPlan& each) {
        const double share = share_of(comparison.shares, each);
        return extended(json_with_risk(each, name(each), plan.lot_size),
                        {{"percent_defective", tidy(100 * share)},
                         {"average_sample", tidy(average_sample(each.stages, share))}});
    };
    const auto type_json = [&](const ComparedType& type) {
        return Json{
            {"type", name_of(type.plan.type)},
            {"sample_size", type.plan.sample_size()},
            {"largest_sample", type.plan.largest_sample()},
            {"average_units", tidy(type.lot.average_units)},
            {"units_saved", tidy(type.units_saved)},
            {"minutes_saved", type.minutes_saved ? Json(tidy(*type.minutes_saved)) : Json()},
            {"accepted", tidy(1 - type.lot.rejected_or_held)},
            {"classes", json_list(type.plan.classes, [&](const ClassPlan& each) {
                 return class_json(type.plan, each);
             })}};
    };
    return {{"lots_measured", basis.quality.lots},
            {"minutes_per_unit", basis.minutes ? Json(tidy(*basis.minutes)) : Json()},
            {"units_timed", basis.units_timed},
            {"types", json_list(comparison.types, type_json)}};
}

} // namespace lcdqc
