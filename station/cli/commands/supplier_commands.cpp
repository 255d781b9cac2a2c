#include "station/cli/commands/groups.hpp"
#include "station/workflow/supplier_actions.hpp"

#include <algorithm>

namespace lcdqc::cli {
namespace {

Json offer_json(const ReducedOffer& offer) {
    const auto& limit = offer.limit;
    return {{"lots", offer.lots},
            {"units", offer.units},
            {"defectives", offer.defectives},
            {"limit_number", limit ? Json(limit->defectives) : Json()},
            {"confirmed", !limit || limit->sourcing == Sourcing::confirmed},
            {"source", limit ? Json(name_of(limit->sourcing)) : Json()}};
}

Json switching_json(const Switching& state) {
    const auto offer = state.reduced_offer();
    return {{"class", name_of(state.defect_class())},
            {"severity", name_of(state.severity())},
            {"discontinued", state.discontinued()},
            {"reason", state.reason()},
            {"outlook", state.outlook()},
            {"switching_score", or_null(state.score())},
            {"reduced_offer", offer ? offer_json(*offer) : Json()}};
}

int show_supplier(Invocation& call) {
    const auto spec = call.module();
    const Standing standing = supplier_standing(call.records(), call.text("--supplier"), *spec);
    Table table{{{say("Now")}, {say("Next")}}};
    if (std::ranges::any_of(standing.classes,
                            [](const auto& each) { return each.score().has_value(); })) {
        table.columns.push_back({say("Score"), 3, true});
    }
    for (const auto& each : standing.classes) {
        const auto score = each.score();
        table.add({each.reason(), each.outlook(), score ? score_words(*score) : Phrase()});
    }
    call.print({say("{} from {}: {} {lot|lots} decided", spec->model,
                    trimmed(call.text("--supplier")), standing.lots_decided),
                {},
                {},
                {Facts()
                     .add(say("Sampling"), joined({standing.scheme_words(), standing.choice_words}))
                     .add(say("Deliveries"), standing.gap_words()),
                 table}},
               {{"lots_decided", standing.lots_decided},
                {"method", name_of(standing.scheme.method)},
                {"type", name_of(standing.scheme.type)},
                {"chosen", standing.choice_words.empty() ? Json() : Json(standing.choice_words)},
                {"gap_days", standing.choice().gap_days},
                {"classes", json_list(standing.classes, switching_json)}});
    return exit_status::done;
}

template <SupplierAction::Kind Kind>
int act_on_supplier(Invocation& call) {
    const auto spec = call.module();
    const SupplierAction action{.kind = Kind,
                                .supplier = call.text("--supplier"),
                                .defect_class = call.choice<DefectClass>("--class"),
                                .severity =
                                    call.choice<Severity>("--severity").value_or(Severity::normal),
                                .reason = call.text("--reason")};
    record_supplier_action(call.session(), *spec, action);
    return show_supplier(call);
}

int choose_for_supplier(Invocation& call) {
    const auto spec = call.module();
    const auto method = call.choice<SamplingMethod>("--method");
    const auto type = call.choice<PlanType>("--type");
    if (!method && !type && !call.has("--gap-days") && !call.has("--as-spec")) {
        throw InputError(say("give --method, --type, --gap-days or --as-spec."));
    }
    const int gap =
        at_place("--gap-days", [&] { return parse_gap_days(call.text("--gap-days", "0")); });
    Session& session = call.session();
    SamplingChoice choice = supplier_standing(session.db, call.text("--supplier"), *spec).choice();
    if (call.has("--as-spec")) {
        choice = {.gap_days = choice.gap_days};
    }
    choose_sampling(session, *spec, call.text("--supplier"),
                    {method ? method : choice.method, type ? type : choice.type,
                     call.has("--gap-days") ? gap : choice.gap_days},
                    call.text("--reason"));
    return show_supplier(call);
}

int merge_names(Invocation& call) {
    merge_suppliers(call.session(), call.text("--supplier"), call.text("--into"),
                    call.text("--reason"));
    call.print(say("{} is now {}.", call.text("--supplier"), call.text("--into")),
               {{"supplier", call.text("--supplier")}, {"into", call.text("--into")}});
    return exit_status::done;
}

} // namespace

Commands supplier_commands() {
    using enum SupplierAction::Kind;
    const std::vector<Parameter> acting{
        parameter::supplier(),
        parameter::module(),
        parameter::reason(),
        {"--class", "WORD", "critical, major or minor. Default: every class that it applies to."}};
    std::vector<Parameter> starting = acting;
    starting.push_back({"--severity", "WORD", "normal, tightened or reduced.", required});
    return {
        {"supplier", "See and steer how a supplier's lots are sampled."},
        {"supplier show",
         "Print the standard in force, each class's severity, why, and how far the next switch is.",
         {parameter::supplier(), parameter::module(), parameter::from_plant()},
         show_supplier},
        {"supplier sampling",
         "QA: choose the standard and the type of plan for a supplier's module.",
         {parameter::supplier(),
          parameter::module(),
          parameter::reason(),
          {"--method", "WORD", "mil-std-105e, z1.4, iso-2859-1, gb-t-2828.1, c=0 or 100%."},
          {"--type", "WORD", "single, double or multiple."},
          {"--gap-days", "N",
           "More days than this without a delivery end reduced inspection. 0 is no limit."},
          {"--as-spec", "", "Go back to the method and the type that the spec gives."}},
         choose_for_supplier,
         "What you leave out stays as it is. Open lots keep their plans, and no severity becomes "
         "milder. To see what each type would save, use lcdqc plan --compare."},
        {"supplier reduce",
         "QA: confirm steady production, and start reduced inspection where it is earned.", acting,
         act_on_supplier<start_reduced>},
        {"supplier irregular", "QA: report irregular production, which ends reduced inspection.",
         acting, act_on_supplier<irregular_production>},
        {"supplier correct",
         "QA: record corrective action, so that a discontinued supplier resumes on tightened.",
         acting, act_on_supplier<corrective_action>},
        {"supplier start", "QA: set the starting severity of a supplier whose history is on paper.",
         starting, act_on_supplier<starting_severity>},
        {"supplier merge",
         "QA: make two names one supplier, with one history. It cannot be undone.",
         {parameter::supplier(),
          {"--into", "NAME", "The name to keep.", required},
          parameter::reason()},
         merge_names}};
}

} // namespace lcdqc::cli
