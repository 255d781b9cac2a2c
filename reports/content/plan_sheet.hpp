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

/// A row for each stage.
Table plans_table(const std::vector<NamedPlan>& plans);
/// Where a plan is of another type than was asked for, or rests on one source.
void add_plan_remarks(Document& document, const std::vector<NamedPlan>& plans);
Table risks_table(const std::vector<NamedPlan>& plans);
/// What the supplier risks on the whole lot, beside each class's risk. Empty if it has no figure.
Phrase lot_risk_words(const SamplingPlan& plan);
/// The plans' operating characteristic curves, side by side.
Drawing oc_chart(const std::vector<NamedPlan>& plans);

/// The largest share defective on any of those curves.
double reach_of(const std::vector<NamedPlan>& plans);
/// The shares at which a table shows curves that reach so far.
std::vector<double> tabled_shares(double reach);

/// The plans with their risks and curves.
Document plan_sheet(const Phrase& title, const Phrase& summary, const std::vector<NamedPlan>& plans,
                    const Phrase& lot_risk = {});

} // namespace lcdqc
