#include "db/codec/stored_lot.hpp"

namespace lcdqc {

StoredSample StoredSample::of(const SamplingPlan& plan, const std::vector<int>& draw) {
    StoredSample stored{plan.method, plan.level, plan.lot_size, plan.code_letter, {}, draw};
    for (const auto& each : plan.classes) {
        stored.classes.push_back({each.defect_class, each.aql.text(), each.severity, each.single.n,
                                  each.single.ac, each.single.re, each.severity_reason});
    }
    return stored;
}

SamplingPlan StoredSample::plan() const {
    SamplingPlan plan{method, level, size, code_letter};
    for (const auto& each : classes) {
        plan.classes.push_back({each.defect_class, Aql(each.aql), each.severity,
                                SinglePlan{each.n, each.ac, each.re}, each.n == size,
                                each.severity_reason});
    }
    return plan;
}

} // namespace lcdqc
