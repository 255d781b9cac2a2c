#pragma once

#include "inspection/sampling/plan.hpp"
#include "reports/document/document.hpp"

namespace lcdqc {

/// A plan under the name by which a comparison shows it.
struct NamedPlan {
    Phrase name;
    ClassPlan plan;
    int lot_size = 0;
};

std::vector<NamedPlan> named_classes(const SamplingPlan& plan);

Table plans_table(const std::vector<NamedPlan>& plans);
Table risks_table(const std::vector<NamedPlan>& plans);
/// What the supplier risks on the whole lot, beside each class's risk. Empty if it has no figure.
Phrase lot_risk_words(const SamplingPlan& plan);
/// The plans' operating characteristic curves, side by side.
Drawing oc_chart(const std::vector<NamedPlan>& plans);

/// The plans with their risks and curves.
Document plan_sheet(const Phrase& title, const Phrase& summary, const std::vector<NamedPlan>& plans,
                    const Phrase& lot_risk = {});

} // namespace lcdqc
