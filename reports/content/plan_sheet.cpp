#include "reports/content/plan_sheet.hpp"

#include "inspection/sampling/lot_risk.hpp"
#include "inspection/sampling/risk.hpp"
#include "reports/document/chart.hpp"

#include <algorithm>
#include <cmath>

namespace lcdqc {
namespace {

Table oc_table(const std::vector<NamedPlan>& plans) {
    Table table{{{say("Defective"), 10, true}}};
    for (const auto& each : plans) {
        table.columns.push_back({say("{}, process", each.name), 10, true});
        table.columns.push_back({say("{}, this lot", each.name), 10, true});
    }
    for (const double share : tabled_shares(reach_of(plans))) {
        std::vector<Phrase> cells{percent_text(share)};
        for (const auto& [name, plan, size] : plans) {
            const auto defectives = static_cast<int>(std::lround(share * size));
            cells.emplace_back(fixed_text(100 * process_acceptance(plan.stages, share), 1) + " %");
            cells.emplace_back(fixed_text(100 * lot_acceptance(plan.stages, size, defectives), 1) +
                               " %");
        }
        table.add(cells);
    }
    return table;
}

} // namespace

std::vector<NamedPlan> named_classes(const SamplingPlan& plan) {
    std::vector<NamedPlan> plans;
    plans.reserve(plan.classes.size());
    for (const auto& each : plan.classes) {
        plans.push_back({title_of(each.defect_class), each, plan.lot_size});
    }
    return plans;
}

double reach_of(const std::vector<NamedPlan>& plans) {
    double reach = 0;
    for (const auto& each : plans) {
        const auto shares = curve_shares(each.plan);
        reach = std::max(reach, shares.empty() ? 0 : shares.back());
    }
    return reach;
}

std::vector<double> tabled_shares(double reach) {
    std::vector<double> shares;
    for (const double percent :
         {0.01, 0.05, 0.1, 0.25, 0.65, 1.0, 1.5, 2.5, 4.0, 6.5, 10.0, 15.0, 25.0, 40.0, 65.0}) {
        if (const double share = percent / 100; share <= reach && share >= reach / 150) {
            shares.push_back(share);
        }
    }
    return shares;
}

Table plans_table(const std::vector<NamedPlan>& plans) {
    const bool staged =
        std::ranges::any_of(plans, [](const NamedPlan& each) { return each.plan.has_stages(); });
    Table table{{{say("Class"), 24},
                 {"AQL", 10, true},
                 {say("Severity"), 18},
                 {say("Sample"), 18, true},
                 {"Ac", 10, true},
                 {"Re", 10, true}}};
    if (staged) {
        table.columns.insert(table.columns.begin() + 3, {say("Stage"), 10, true});
        table.columns.insert(table.columns.begin() + 5, {say("In all"), 12, true});
    }
    for (const auto& [name, plan, size] : plans) {
        for (std::size_t at = 0; at < plan.stages.size(); ++at) {
            const SampleStage& stage = plan.stages[at];
            const Phrase units =
                plan.inspect_all ? say("all {}", stage.n) : Phrase(own_size(plan.stages, at));
            std::vector<Phrase> cells(3);
            if (at == 0) {
                cells = {name, plan.aql.text(), title_of(plan.severity)};
            }
            if (staged) {
                cells.insert(cells.end(), {at + 1, units, stage.n});
            } else {
                cells.push_back(units);
            }
            cells.insert(cells.end(), {ac_text(stage), stage.re});
            table.add(cells);
        }
    }
    return table;
}

void add_plan_remarks(Document& document, const std::vector<NamedPlan>& plans) {
    if (std::ranges::any_of(plans, [](const NamedPlan& each) { return !each.plan.stages[0].ac; })) {
        document.add(Paragraph{no_acceptance_words(), Tone::faint});
    }
    for (const auto& [name, plan, size] : plans) {
        if (const Phrase remarks = plan.remarks(); !remarks.empty()) {
            document.add(
                Paragraph{say("{}: {}", name, remarks),
                          plan.sourcing == Sourcing::confirmed ? Tone::plain : Tone::warning});
        }
    }
}

Table risks_table(const std::vector<NamedPlan>& plans) {
    Table table{{{say("Class"), 24},
                 {say("Producer's risk at the AQL"), 28, true},
                 {say("Limiting quality (Pa 10 %)"), 28, true},
                 {"AOQL", 20, true}}};
    for (const auto& each : plans) {
        if (const auto risk = risk_of(each.plan, each.lot_size)) {
            table.add({each.name, percent_text(risk->producers_risk),
                       percent_text(risk->limiting_quality), percent_text(risk->aoql)});
        }
    }
    return table;
}

Phrase lot_risk_words(const SamplingPlan& plan) {
    const auto risk = lot_risk_of(plan);
    return risk ? say("The whole lot, with every class at its AQL: {} are rejected, and {} are "
                      "rejected or held.",
                      percent_text(risk->rejected), percent_text(risk->rejected_or_held))
                : Phrase();
}

Drawing oc_chart(const std::vector<NamedPlan>& plans) {
    constexpr int points = 80;
    const double reach = reach_of(plans);
    Chart chart(
        say("Operating characteristic. Solid: lots from a process (binomial). Dashed: one lot "
            "of this size (hypergeometric)."),
        {say("Defective, %"), 0, reach * 100}, {say("Probability of acceptance, %"), 0, 100}, 230);
    for (std::size_t at = 0; at < plans.size() && reach > 0; ++at) {
        const auto& [name, plan, size] = plans[at];
        std::vector<Place> process;
        std::vector<Place> lot;
        for (int step = 0; step <= points; ++step) {
            const double share = reach * step / points;
            const auto defectives = static_cast<int>(share * size);
            process.push_back({share * 100, 100 * process_acceptance(plan.stages, share)});
            lot.push_back(
                {100.0 * defectives / size, 100 * lot_acceptance(plan.stages, size, defectives)});
        }
        chart.line(process, Chart::colour(at));
        chart.line(lot, Chart::colour(at), true);
        const SampleStage& first = plan.stages[0];
        chart.key(plan.has_stages()
                      ? say("{}: {} stages of {}", name, plan.stages.size(), first.n)
                      : say("{}: n {}, Ac {}, Re {}", name, first.n, ac_text(first), first.re),
                  Chart::colour(at));
    }
    return chart.drawing;
}

Document plan_sheet(const Phrase& title, const Phrase& summary, const std::vector<NamedPlan>& plans,
                    const Phrase& lot_risk) {
    Document sheet{title};
    sheet.form = FormKind::plan;
    if (!summary.empty()) {
        sheet.add(Paragraph{summary});
    }
    sheet.add(plans_table(plans));
    add_plan_remarks(sheet, plans);
    std::vector<NamedPlan> with_risk = plans;
    std::erase_if(with_risk, [](const NamedPlan& each) { return !has_risk(each.plan); });
    if (with_risk.size() < plans.size()) {
        sheet.add(
            Paragraph{say("No risk is given for a plan that counts defects per hundred units (AQL "
                          "above 10), or whose sample is smaller than Re."),
                      Tone::faint});
    }
    if (!with_risk.empty()) {
        sheet.add(oc_chart(with_risk));
        sheet.add_section(say("Risk"), risks_table(with_risk));
        if (!lot_risk.empty()) {
            sheet.add(Paragraph{lot_risk});
        }
        sheet.add_section(say("Probability of acceptance"), oc_table(with_risk));
    }
    return sheet;
}

} // namespace lcdqc
