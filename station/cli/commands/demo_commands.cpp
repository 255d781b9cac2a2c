#include "reports/content/line_report.hpp"
#include "reports/content/wording.hpp"
#include "reports/data/production_json.hpp"
#include "reports/data/records_json.hpp"
#include "station/cli/commands/groups.hpp"
#include "station/workflow/demo.hpp"
#include "station/workflow/places.hpp"

namespace lcdqc::cli {
namespace {

int demo(Invocation& call) {
    const Demo result = run_demo(call.text("--output", places::data("demo")), call.operator_name());
    Document summary{say("A lot of each module, on the simulated jig"), simulated_warning()};
    Table lots{{{say("Module")}, {say("Inspected"), 10, true}, {say("Decision")}, {say("Reason")}}};
    Facts files;
    for (const auto& [file, report] : result.lots) {
        const Tally tally = tally_of(file);
        lots.add({file.lot.spec->model,
                  say("{} of {}", tally.units_inspected, file.lot.plan.lot_size),
                  title_of(tally.status), tally.reason},
                 tone_of(tally.status));
        files.add(say("Report"), report);
    }
    summary.add(lots);
    summary.add(Paragraph{say(
        "The simulated camera judged the GFC1601I's glass. Its report has the marked picture.")});
    const LineFigures& line = result.order.tally.figures;
    summary.add(Paragraph{say("A production order of {} units ran on two sockets, with a repair. "
                              "First-pass yield {}, final yield {}.",
                              line.first.units, yield_text(line.first.yield()),
                              yield_text(line.final_yield()))});
    files.add(say("Order"), result.order_report).add(say("Repair ticket"), result.ticket);
    summary.add(Heading{say("Files")});
    files.add(say("Database"), result.database);
    if (const std::string shipped = places::shipped_files(); !shipped.empty()) {
        files.add(say("Examples"), shipped + "/examples").add(say("Jig files"), shipped + "/jigs");
    }
    summary.add(files);
    call.print(summary,
               {{"database", result.database},
                {"order", extended(order_json(result.order),
                                   {{"report", result.order_report}, {"ticket", result.ticket}})},
                {"lots", json_list(result.lots, [](const DemoLot& each) {
                     return extended(lot_json(each.file), {{"report", each.report}});
                 })}});
    return exit_status::done;
}

} // namespace

Commands demo_commands() {
    return {
        {"demo",
         "Run a lot of each built-in module and an order on the simulated jig, and write their "
         "reports.",
         {{"--output", "DIR",
           "Where the reports and the training database go. Default: ~/.local/share/lcdqc/demo."}},
         demo,
         "It never touches the database that --db names."}};
}

} // namespace lcdqc::cli
