#include "station/cli/commands/groups.hpp"
#include "station/workflow/lot_actions.hpp"

namespace lcdqc::cli {
namespace {

template <auto Action>
int on_lot(Invocation& call) {
    LotState state = call.own_lot();
    Action(call, state);
    print_lot(call, call.session().db, state.lot.id);
    return exit_status::done;
}

int attempt_in(const Invocation& call) {
    return call.count("--attempt", 1, LotSize::most);
}

void stop(Invocation& call, LotState& state) {
    stop_sample(call.session(), state);
}
void reseat(Invocation& call, LotState& state) {
    reseat_unit(call.session(), state, attempt_in(call));
}
void strike_out(Invocation& call, LotState& state) {
    void_attempt(call.session(), state, attempt_in(call), call.text("--reason"));
}
void waive(Invocation& call, LotState& state) {
    waive_backlight(call.session(), state, call.text("--reason"));
}
void dispose(Invocation& call, LotState& state) {
    const Disposition disposition = call.choice<Disposition>("--as").value();
    dispose_of(call.session(), state, disposition, call.text("--reason"));
}
void take_over(Invocation& call, LotState& state) {
    take_over_lot(call.session(), state, call.text("--reason"));
}
void release(Invocation& call, LotState& state) {
    release_lot(call.session(), state, call.text("--reason"));
}
void reject(Invocation& call, LotState& state) {
    reject_lot(call.session(), state, call.text("--reason"));
}
void raise_on_accepted(Invocation& call, LotState& state) {
    raise_nonconformance(call.session(), state, call.text("--reason"),
                         {call.text("--defect"), call.count("--units", 1, LotSize::most)});
}
void replace(Invocation& call, LotState& state) {
    const auto position = call.has("--position")
                              ? std::optional(call.count("--position", 1, LotSize::most))
                              : std::nullopt;
    replace_unit(call.session(), state, position, call.text("--reason"));
}
void correct(Invocation& call, LotState& state) {
    const auto size =
        call.has("--size") ? std::optional(LotSize::parse(call.text("--size"))) : std::nullopt;
    correct_lot(call.session(), state, size, call.text("--reason"));
}
void sign(Invocation& call, LotState& state) {
    sign_off(call.session(), state, call.text("--remark"));
}
void cancel(Invocation& call, LotState& state) {
    cancel_lot(call.session(), state, call.text("--reason"));
}

} // namespace

Commands lot_action_commands() {
    const Parameter id = parameter::lot_id();
    const Parameter why = parameter::reason();
    const Parameter attempt{"--attempt", "N",
                            "The attempt's number, from `lcdqc lot show ID --attempts`.", required};
    return {
        {"lot stop", "Leave the rest of a rejected lot's sample untested.", {id}, on_lot<stop>},
        {"lot reseat",
         "Set aside a failure that looks like poor contact, to test the unit once more.",
         {id, attempt},
         on_lot<reseat>},
        {"lot replace",
         "Give the place of a unit that was dropped or is missing to the next of the draw.",
         {id,
          {"--position", "N", "Its place in the sample. Default: that of the next unit to test."},
          why},
         on_lot<replace>,
         "A unit with a failure or a finding on record cannot be replaced. If the lot has no unit "
         "left, the sample is one smaller, which needs QA."},
        {"lot correct",
         "Correct a lot's quantity, or move it to a stricter plan that is now due.",
         {id, {"--size", "N", "The true quantity."}, why},
         on_lot<correct>,
         "Tested units stay. It needs QA if the plan would become easier, or if the lot is "
         "decided."},
        {"lot take-over",
         "QA: have the rest of another station's lot tested at this one.",
         {id, why},
         on_lot<take_over>,
         "The plant must be in reach. Whatever the other station has not yet sent counts too."},
        {"lot release", "QA: accept a held lot.", {id, why}, on_lot<release>},
        {"lot reject", "QA: reject a held lot.", {id, why}, on_lot<reject>},
        {"lot raise",
         "QA: raise a nonconformance on a lot that went into stock, also after it is signed off.",
         {id,
          why,
          {"--defect", "CODE", "From `lcdqc defects`."},
          {"--units", "N", "How many units were found with it."}},
         on_lot<raise_on_accepted>,
         "The lot keeps its verdict, and its label says HOLD until `lcdqc lot dispose`."},
        {"lot void",
         "QA: strike out an attempt, so that its unit is tested again.",
         {id, attempt, why},
         on_lot<strike_out>,
         "The attempt stays on the record and in the report."},
        {"lot waive",
         "QA: let a lot run on a jig that cannot measure its backlight.",
         {id, why},
         on_lot<waive>},
        {"lot dispose",
         "QA: decide what happens to a rejected lot, or to one with a nonconformance.",
         {id, {"--as", "WORD", "return, sort, rework, scrap or concession.", required}, why},
         on_lot<dispose>,
         "The lot keeps its verdict. After sort, `lcdqc lot run` tests the rest of it. After "
         "rework, "
         "receive it again with `lcdqc lot open --resubmission`."},
        {"lot sign",
         "QA: sign a finished lot off. Nothing in it can change afterwards.",
         {id, {"--remark", "TEXT", "Printed beside the signature."}},
         on_lot<sign>},
        {"lot cancel",
         "QA: cancel an open lot that was opened by mistake, or a duplicate that is held.",
         {id, why},
         on_lot<cancel>}};
}

} // namespace lcdqc::cli
