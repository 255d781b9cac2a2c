#include "reports/content/comparison_sheet.hpp"

#include "inspection/sampling/risk.hpp"
#include "reports/content/plan_sheet.hpp"
#include "reports/document/chart.hpp"

#include <algorithm>

namespace lcdqc {
namespace {

Phrase short_title(PlanType type) {
    return std::array{say("Single"), say("Double"), say("Multiple")}.at(
        static_cast<std::size_t>(type));
}

/// To one decimal, and never "-0.0".
Phrase saving_text(double saved) {
    return fixed_text(saved > -0.05 ? std::max(saved, 0.0) : saved, 1);
}

Phrase quality_words(const TypeComparison& comparison) {
    const MeasuredQuality& quality = comparison.basis.quality;
    if (quality.lots == 0) {
        return say("no decided lot to go by, so each class is taken at its AQL");
    }
    std::vector<Phrase> classes;
    for (const auto& [defect_class, count] : quality.classes) {
        if (count.units > 0) {
            classes.push_back(say("{}: {} defective in {}", title_of(defect_class),
                                  count.defectives, count.units));
        }
    }
    return say("measured over the last {} {lot|lots} ({})", quality.lots, joined(classes));
}

Phrase time_words(const ComparisonBasis& basis) {
    if (!basis.minutes) {
        return say("not given, and no unit of this module has been timed");
    }
    const Phrase minutes = say("{} min", fixed_text(*basis.minutes, 2));
    return basis.units_timed == 0
               ? minutes
               : say("{}, the median of {} {unit|units} in the jig and on the round, without "
                     "handling",
                     minutes, basis.units_timed);
}

Table costs_table(const TypeComparison& comparison) {
    Table table{{{say("Type of plan"), 22},
                 {say("First pull"), 11, true},
                 {say("At most"), 11, true},
                 {say("On average"), 13, true},
                 {say("Units saved"), 13, true},
                 {say("Minutes saved"), 14, true},
                 {say("Share accepted"), 14, true}}};
    for (const auto& each : comparison.types) {
        const Phrase name = short_title(each.plan.type);
        const bool stands_in = each.plan.type != PlanType::single && !each.plan.has_stages();
        table.add({stands_in ? say("{}: none here, so single", name) : name,
                   each.plan.sample_size(), each.plan.largest_sample(),
                   fixed_text(each.lot.average_units, 1), saving_text(each.units_saved),
                   each.minutes_saved ? saving_text(*each.minutes_saved) : Phrase(),
                   percent_text(std::max(1 - each.lot.rejected_or_held, 0.0))});
    }
    return table;
}

Drawing asn_chart(const std::vector<NamedPlan>& plans, double reach) {
    constexpr int points = 80;
    std::vector<std::vector<Place>> curves(plans.size());
    double top = 0;
    for (std::size_t at = 0; at < plans.size(); ++at) {
        for (int step = 0; step <= points; ++step) {
            const double share = reach * step / points;
            curves[at].push_back({share * 100, average_sample(plans[at].plan.stages, share)});
            top = std::max(top, curves[at].back().y);
        }
    }
    // The key needs room above the curves.
    Chart chart(say("Average sample number, for lots from a process."),
                {say("Defective, %"), 0, reach * 100}, {say("Units"), 0, top * 1.5});
    for (std::size_t at = 0; at < plans.size(); ++at) {
        chart.line(curves[at], Chart::colour(at));
        chart.key(plans[at].name, Chart::colour(at));
    }
    return chart.drawing;
}

Table curves_table(const std::vector<NamedPlan>& plans, double reach) {
    Table table{{{say("Defective"), 10, true}}};
    for (const auto& each : plans) {
        table.columns.push_back({say("{}, accepted", each.name), 10, true});
    }
    for (const auto& each : plans) {
        table.columns.push_back({say("{}, units", each.name), 10, true});
    }
    for (const double share : tabled_shares(reach)) {
        std::vector<Phrase> cells(1 + 2 * plans.size(), percent_text(share));
        for (std::size_t at = 0; at < plans.size(); ++at) {
            const Stages& stages = plans[at].plan.stages;
            cells[1 + at] = fixed_text(100 * process_acceptance(stages, share), 1) + " %";
            cells[1 + plans.size() + at] = fixed_text(average_sample(stages, share), 1);
        }
        table.add(cells);
    }
    return table;
}

void add_class_plans(Document& sheet, const std::vector<NamedPlan>& plans) {
    const auto by_type = [](Table table) {
        table.columns[0].title = say("Type of plan");
        return table;
    };
    sheet.add(by_type(plans_table(plans)));
    add_plan_remarks(sheet, plans);
    if (const double reach = reach_of(plans); reach > 0) {
        sheet.add(by_type(risks_table(plans)));
        sheet.add(oc_chart(plans));
        sheet.add(asn_chart(plans, reach));
        sheet.add(curves_table(plans, reach));
    }
}

} // namespace

Document comparison_sheet(const Phrase& subject, const TypeComparison& comparison, bool by_aql) {
    const SamplingPlan& single = comparison.types.front().plan;
    Document sheet{say("Single, double and multiple sampling for a lot of {}", single.lot_size)};
    sheet.form = FormKind::plan;
    sheet.add(Facts()
                  .add(say("For"), subject)
                  .add(say("Plan"), single.basis())
                  .add(say("Quality"), quality_words(comparison))
                  .add(say("Time for a unit"), time_words(comparison.basis)));
    sheet.add(costs_table(comparison));
    sheet.add(Paragraph{say("The figures are for a whole lot of that quality. Savings are against "
                            "single sampling, and leave out the walk for each further stage."),
                        Tone::faint});
    for (std::size_t at = 0; at < single.classes.size(); ++at) {
        const ClassPlan& own = single.classes[at];
        std::vector<NamedPlan> plans;
        plans.reserve(comparison.types.size());
        for (const auto& each : comparison.types) {
            plans.push_back({short_title(each.plan.type), each.plan.classes[at], single.lot_size});
        }
        sheet.add(Heading{by_aql ? Phrase("AQL " + own.aql.text()) : title_of(own.defect_class)});
        add_class_plans(sheet, plans);
    }
    return sheet;
}

} // namespace lcdqc
