#include "station/cli/commands/groups.hpp"
#include "station/workflow/lot_actions.hpp"

namespace lcdqc::cli {
namespace {

template <auto Action>
int on_lot(Invocation& call) {
    LotFile file = call.own_lot();
    Action(call, file);
    print_lot(call, file);
    return exit_status::done;
}

int attempt_in(const Invocation& call) {
    return call.count("--attempt", 1, LotSize::most);
}

void stop(Invocation& call, LotFile& file) {
    stop_sample(call.session(), file);
}
void reseat(Invocation& call, LotFile& file) {
    reseat_unit(call.session(), file, attempt_in(call));
}
void strike_out(Invocation& call, LotFile& file) {
    void_attempt(call.session(), file, attempt_in(call), call.text("--reason"));
}
void waive(Invocation& call, LotFile& file) {
    waive_backlight(call.session(), file, call.text("--reason"));
}
void dispose(Invocation& call, LotFile& file) {
    const Disposition disposition = call.choice<Disposition>("--as").value();
    dispose_of(call.session(), file, disposition, call.text("--reason"));
}
void sign(Invocation& call, LotFile& file) {
    sign_off(call.session(), file, call.text("--remark"));
}
void cancel(Invocation& call, LotFile& file) {
    cancel_lot(call.session(), file, call.text("--reason"));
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
         "QA: decide what happens to a rejected lot.",
         {id, {"--as", "WORD", "return, sort, rework, scrap or concession.", required}, why},
         on_lot<dispose>,
         "The lot stays rejected. After sort, `lcdqc lot run` tests the rest of it. After rework, "
         "receive it again with `lcdqc lot open --resubmission`."},
        {"lot sign",
         "QA: sign a finished lot off. Nothing in it can change afterwards.",
         {id, {"--remark", "TEXT", "Printed beside the signature."}},
         on_lot<sign>},
        {"lot cancel",
         "QA: cancel an open lot that was opened by mistake.",
         {id, why},
         on_lot<cancel>}};
}

} // namespace lcdqc::cli
