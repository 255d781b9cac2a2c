#include "db/codec/stored_lot.hpp"

namespace lcdqc {

StoredSample StoredSample::of(const SamplingPlan& plan, const std::vector<int>& draw) {
    StoredSample stored{plan.method, plan.level, plan.lot_size, plan.code_letter, {}, draw};
    for (const auto& each : plan.classes) {
        const SampleStage& first = each.stages.front();
        stored.classes.push_back(
            {each.defect_class, each.aql.text(), each.severity, first.n, first.ac.value_or(0),
             first.re, each.severity_reason, each.has_stages() ? each.stages : Stages{},
             each.type_reason,
             each.sourcing == Sourcing::confirmed ? std::nullopt : std::optional(each.sourcing)});
    }
    stored.type = plan.type == PlanType::single ? std::nullopt : std::optional(plan.type);
    stored.choice = plan.choice;
    stored.switched = plan.switched;
    return stored;
}

SamplingPlan StoredSample::plan() const {
    SamplingPlan plan{method, level,   size, code_letter, {}, type.value_or(PlanType::single),
                      choice, switched};
    for (const auto& each : classes) {
        plan.classes.push_back(
            {each.defect_class, Aql(each.aql), each.severity,
             each.stages.empty() ? Stages{{each.n, each.ac, each.re}} : each.stages, each.n == size,
             each.severity_reason, each.type_reason, each.doubt.value_or(Sourcing::confirmed)});
    }
    return plan;
}

} // namespace lcdqc
