#include "db/lots.hpp"
#include "inspection/text/dates.hpp"
#include "inspection/text/local_time.hpp"
#include "reports/content/nonconformance_report.hpp"
#include "station/cli/commands/groups.hpp"
#include "station/workflow/corrective_action.hpp"
#include "station/workflow/publishing.hpp"

namespace lcdqc::cli {
namespace {

Json follow_up_json(const std::optional<LotAction>& action, const char* reason_key) {
    return action ? Json{{"by", action->stamp.person},
                         {"at", action->stamp.at},
                         {reason_key, action->reason}}
                  : Json();
}

Json nonconformance_json(const NonconformanceListing& record, const std::string& today) {
    Json reply = follow_up_json(record.reply, "reference");
    for (const auto& [part, text] : record.reply ? record.reply->reply : SupplierReply{}) {
        reply[join(split(name_of(part), "-"), "_")] = text;
    }
    return {{"number", record.number()},
            {"state", name_of(record.state(today))},
            {"lot_id", record.lot},
            {"supplier", record.supplier},
            {"module", record.module},
            {"lot", record.lot_number},
            {"raised_at", record.raised.stamp.at},
            {"due", record.due.empty() ? Json() : Json(record.due)},
            {"disposition", record.disposal ? Json(record.disposal->target) : Json()},
            {"reply", reply},
            {"closing", follow_up_json(record.closing, "reason")}};
}

int list_ncrs(Invocation& call) {
    const std::string today = local_day_in();
    Table table{{{say("Number")},
                 {say("Status")},
                 {say("Reply due")},
                 {say("Supplier")},
                 {say("Module")},
                 {say("Lot")}}};
    Json listed = Json::array();
    for (const auto& each : list_nonconformances(call.records(), today)) {
        const bool overdue = each.state(today) == NonconformanceState::overdue;
        if (call.has("--overdue") ? overdue : call.has("--all") || each.is_open()) {
            table.add({each.number(), title_of(each.state(today)), each.due, each.supplier,
                       each.module, each.lot},
                      overdue ? Tone::bad : Tone::plain);
            listed.push_back(nonconformance_json(each, today));
        }
    }
    Document list{.blocks = {table.rows.empty() ? Block(Paragraph{say("None.")}) : Block(table)}};
    call.add_scope(list);
    call.print(list, {{"nonconformances", listed}});
    return exit_status::done;
}

int show_ncr(Invocation& call) {
    const RecordSource& records = call.records_with([&](const RecordSource& source) {
        return !nonconformances_named(source, call.text("NUMBER")).empty();
    });
    const NonconformanceListing record = find_nonconformance(records, call.text("NUMBER"));
    call.deliver(nonconformance_report(load_lot_defects(records, record.lot), photos_in(records),
                                       record.number()),
                 nonconformance_json(record, local_day_in()));
    return exit_status::done;
}

template <auto Action>
int on_ncr(Invocation& call) {
    call.hold([&](const RecordSource& source) {
        return nonconformances_named(source, call.text("NUMBER")).empty()
                   ? ""
                   : find_nonconformance(source, call.text("NUMBER")).lot;
    });
    const std::string number =
        find_nonconformance(call.existing_database(), call.text("NUMBER")).number();
    const Phrase news = Action(call, number);
    const NonconformanceListing record = find_nonconformance(call.session().db, number);
    const std::string today = local_day_in();
    call.print(joined({say("{} (lot {}, {}): {}.", number, record.lot, record.supplier,
                           title_of(record.state(today))),
                       news},
                      " "),
               nonconformance_json(record, today));
    return exit_status::done;
}

Phrase move_date(Invocation& call, const std::string& number) {
    set_reply_date(call.session(), number, call.text("--date"), call.text("--reason"));
    return say("The reply is due on {}.", parse_date(call.text("--date")));
}

Phrase take_reply(Invocation& call, const std::string& number) {
    SupplierReply reply;
    for (const ReplyPart part : all_reply_parts) {
        reply[part] = call.text("--" + name_of(part));
    }
    record_reply(call.session(), number, reply, call.text("--reference"));
    return say("The reply is recorded.");
}

Phrase close_ncr(Invocation& call, const std::string& number) {
    close_nonconformance(call.session(), number, call.text("--reason"));
    return {};
}

Phrase resume(Invocation& call, const std::string& number) {
    resume_inspection(call.session(), number);
    return say("Inspection resumes on tightened.");
}

} // namespace

Commands nonconformance_commands() {
    const Parameter number{
        "NUMBER", "", "Its number or running number, from `lcdqc ncr list`, or its lot's whole id.",
        required};
    return {{"ncr", "Follow each nonconformance to the supplier's corrective action."},
            {"ncr list",
             "List the open nonconformances, overdue ones first.",
             {{"--overdue", "", "Only those whose reply is overdue."},
              {"--all", "", "Closed and withdrawn ones too."},
              parameter::from_plant()},
             list_ncrs},
            {"ncr show", "Print or write a nonconformance report.",
             parameter::with_output({number, parameter::from_plant()}), show_ncr},
            {"ncr due",
             "QA: set the day by which the supplier is to reply, or to reply again.",
             {number,
              {"--date", "DATE", "Such as 2026-03-15.", required},
              parameter::reason(Parameter::Use::optional)},
             on_ncr<move_date>},
            {"ncr reply",
             "QA: record the supplier's 8D reply, whole or a part at a time.",
             {number,
              {"--team", "TEXT", "D1: who works on it."},
              {"--containment", "TEXT", "D3: what was done about suspect stock."},
              {"--root-cause", "TEXT", "D4: why it occurred, and why it was shipped."},
              {"--action", "TEXT", "D5: the corrective action."},
              {"--verification", "TEXT", "D6: when it took effect, and the evidence."},
              {"--prevention", "TEXT", "D7: what keeps it from recurring."},
              {"--reference", "TEXT", "The supplier's own number for its report."}},
             on_ncr<take_reply>,
             "The reply stays due until it has a root cause and a corrective action."},
            {"ncr close",
             "QA: close a nonconformance whose lot has its disposition.",
             {number, parameter::reason()},
             on_ncr<close_ncr>},
            {"ncr resume",
             "QA: end a discontinuation with the corrective action of a closed nonconformance.",
             {number},
             on_ncr<resume>}};
}

} // namespace lcdqc::cli
