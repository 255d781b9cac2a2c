#include "reports/content/plan_sheet.hpp"
#include "reports/data/records_json.hpp"
#include "station/cli/commands/groups.hpp"

namespace lcdqc::cli {
namespace {

SamplingScheme scheme_asked_for(Invocation& call) {
    if (call.has("--module") == call.has("--aql")) {
        throw InputError(say("give either --module or --aql."));
    }
    SamplingScheme scheme = call.has("--module") ? call.module()->sampling : SamplingScheme{};
    for (const auto& aql : call.texts("--aql")) {
        scheme.classes.push_back({DefectClass::major, Aql(aql)});
    }
    scheme.method = call.choice<SamplingMethod>("--method").value_or(scheme.method);
    scheme.level = call.choice<Level>("--level").value_or(scheme.level);
    return scheme;
}

int plan(Invocation& call) {
    const LotSize size = LotSize::parse(call.text("--lot-size"));
    const SamplingScheme scheme = scheme_asked_for(call);
    const Severity severity = call.choice<Severity>("--severity").value_or(Severity::normal);
    if (severity != Severity::normal && scheme.method != SamplingMethod::mil_std_105e) {
        throw InputError(say("only MIL-STD-105E plans have a severity."));
    }
    const SamplingPlan result = plan_for(size, scheme,
                                         {{DefectClass::critical, severity},
                                          {DefectClass::major, severity},
                                          {DefectClass::minor, severity}});
    auto plans = named_classes(result);
    Json classes = Json::array();
    for (auto& [title, each, lot_size] : plans) {
        title = call.has("--aql") ? "AQL " + each.aql.text() : title;
        if (call.json()) {
            classes.push_back(json_with_risk(
                each, call.has("--aql") ? title.str() : name_of(each.defect_class), lot_size));
        }
    }
    const Phrase summary = call.has("--aql")
                               ? say("inspect {} of {}", result.sample_size(), size.units())
                               : result.summary();
    call.deliver(
        call.json() && !call.has("--output")
            ? Document{}
            : plan_sheet(call.has("--module") ? say("{}: {}", call.module()->model, result.basis())
                                              : result.basis(),
                         summary, plans, call.has("--aql") ? Phrase() : lot_risk_words(result)),
        {{"lot_size", size.units()},
         {"method", name_of(result.method)},
         {"level", name_of(result.level)},
         {"code_letter", result.code_letter},
         {"sample_size", result.sample_size()},
         {"lot_risk", call.has("--aql") || !call.json() ? Json() : lot_risk_json(result)},
         {"classes", classes}});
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
              {"--level", "LEVEL",
               "S-1, S-2, S-3, S-4, I, II or III. Default: the module's, or II."},
              {"--severity", "WORD", "normal (the default), tightened or reduced."},
              {"--method", "WORD",
               "mil-std-105e, c=0 or 100%. Default: the module's, or mil-std-105e."}}),
         plan, "Example:\n  lcdqc plan --lot-size 165 --module C1602Q8SKW6B-D0"}};
}

} // namespace lcdqc::cli
