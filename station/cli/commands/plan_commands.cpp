#include "reports/content/comparison_sheet.hpp"
#include "reports/content/plan_sheet.hpp"
#include "reports/data/plan_json.hpp"
#include "station/cli/commands/groups.hpp"
#include "station/workflow/supplier_actions.hpp"

namespace lcdqc::cli {
namespace {

struct PlanRequest {
    LotSize size;
    SamplingScheme scheme;
    std::map<DefectClass, Severity> severities;
    std::optional<Standing> standing;
};

PlanRequest plan_asked_for(Invocation& call) {
    PlanRequest asked{LotSize::parse(call.text("--lot-size"))};
    if (call.has("--module") == call.has("--aql")) {
        throw InputError(say("give either --module or --aql."));
    }
    if (call.has("--supplier") && !call.has("--module")) {
        throw InputError(say("--supplier needs --module."));
    }
    SamplingScheme& scheme = asked.scheme;
    if (call.has("--supplier")) {
        asked.standing = supplier_standing(call.records(), call.text("--supplier"), *call.module());
        scheme = asked.standing->scheme;
        asked.severities = asked.standing->severities();
    } else if (call.has("--module")) {
        scheme = call.module()->sampling;
    }
    for (const auto& aql : call.texts("--aql")) {
        scheme.classes.push_back({DefectClass::major, Aql(aql)});
    }
    scheme = with_choice(scheme, {call.choice<SamplingMethod>("--method")});
    scheme.type = call.choice<PlanType>("--type").value_or(scheme.type);
    scheme.level = call.choice<Level>("--level").value_or(scheme.level);
    if (const auto severity = call.choice<Severity>("--severity")) {
        if (severity != Severity::normal && standard_of(scheme.method) == nullptr) {
            throw InputError(say("only the plans of a standard have a severity."));
        }
        for (const auto& each : scheme.classes) {
            asked.severities[each.defect_class] = *severity;
        }
    }
    return asked;
}

std::optional<TypeComparison> comparison_asked_for(Invocation& call, const PlanRequest& asked) {
    if (!call.has("--compare")) {
        if (call.has("--minutes")) {
            throw InputError(say("--minutes needs --compare."));
        }
        return std::nullopt;
    }
    ComparisonBasis basis = asked.standing
                                ? measured_basis(call.records(), *asked.standing, *call.module())
                                : ComparisonBasis{};
    if (call.has("--minutes")) {
        basis = {basis.quality,
                 at_place("--minutes", [&] { return parse_minutes(call.text("--minutes")); })};
    }
    return compare_types(asked.size, asked.scheme, asked.severities, basis);
}

Phrase subject_of(Invocation& call) {
    return call.has("--supplier")
               ? say("{} from {}", call.module()->model, trimmed(call.text("--supplier")))
           : call.has("--module") ? Phrase(call.module()->model)
                                  : Phrase();
}

Document one_plan_sheet(Invocation& call, const SamplingPlan& plan) {
    auto plans = named_classes(plan);
    if (call.has("--module")) {
        return plan_sheet(say("{}: {}", subject_of(call), plan.basis()), plan.summary(), plans,
                          lot_risk_words(plan));
    }
    for (auto& each : plans) {
        each.name = "AQL " + each.plan.aql.text();
    }
    return plan_sheet(plan.basis(),
                      plan.has_stages()
                          ? plan.summary()
                          : say("inspect {} of {}", plan.sample_size(), plan.lot_size),
                      plans);
}

Json plan_json(const SamplingPlan& plan, const std::optional<TypeComparison>& comparison,
               bool by_aql) {
    const auto name = [&](const ClassPlan& each) {
        return by_aql ? "AQL " + each.aql.text() : name_of(each.defect_class);
    };
    return {{"lot_size", plan.lot_size},
            {"method", name_of(plan.method)},
            {"type", name_of(plan.type)},
            {"level", name_of(plan.level)},
            {"code_letter", plan.code_letter},
            {"sample_size", plan.sample_size()},
            {"largest_sample", plan.largest_sample()},
            {"lot_risk", by_aql ? Json() : lot_risk_json(plan)},
            {"classes", json_list(plan.classes,
                                  [&](const ClassPlan& each) {
                                      return json_with_risk(each, name(each), plan.lot_size);
                                  })},
            {"comparison", comparison ? comparison_json(*comparison, name) : Json()}};
}

int plan(Invocation& call) {
    const PlanRequest asked = plan_asked_for(call);
    const SamplingPlan result = plan_for(asked.size, asked.scheme, asked.severities);
    const auto comparison = comparison_asked_for(call, asked);
    const bool by_aql = call.has("--aql");
    call.deliver(call.json() && !call.has("--output") ? Document{}
                 : comparison ? comparison_sheet(subject_of(call), *comparison, by_aql)
                              : one_plan_sheet(call, result),
                 call.json() ? plan_json(result, comparison, by_aql) : Json());
    return exit_status::done;
}

} // namespace

Commands plan_commands() {
    return {
        {"plan",
         "Give the sampling plan for a lot size, with its risks and OC curve. Stores nothing.",
         parameter::with_output(
             {{"--lot-size", "N", "The units in the lot, 2 or more.", required},
              parameter::module(Parameter::Use::optional),
              {"--aql", "A",
               "An AQL in per cent, such as 0.65, instead of a module. Repeat it to compare plans.",
               repeated},
              {"--supplier", "NAME",
               "With --module: take the method, type, severities and quality from this supplier's "
               "record."},
              {"--level", "LEVEL",
               "S-1, S-2, S-3, S-4, I, II or III. Default: the module's, or II."},
              {"--severity", "WORD", "normal (the default), tightened or reduced."},
              {"--method", "WORD",
               "mil-std-105e, z1.4, iso-2859-1, gb-t-2828.1, c=0 or 100%. Default: the module's, "
               "or mil-std-105e."},
              {"--type", "WORD", "single, double or multiple. Default: the module's, or single."},
              {"--compare", "", "Set the three types side by side, with what each saves."},
              {"--minutes", "M",
               "With --compare: the minutes that one unit takes. Default: as measured, with "
               "--supplier."}}),
         plan,
         "Examples:\n  lcdqc plan --lot-size 165 --module C1602Q8SKW6B-D0\n  lcdqc plan --lot-size "
         "2000 --module C1602Q8SKW6B-D0 --supplier Acme --compare"}};
}

} // namespace lcdqc::cli
