#include "reports/content/qualification_report.hpp"
#include "reports/content/wording.hpp"
#include "reports/data/records_json.hpp"
#include "station/cli/commands/groups.hpp"
#include "station/cli/console.hpp"
#include "station/cli/terminal_operator.hpp"
#include "station/workflow/publishing.hpp"
#include "station/workflow/qualification_job.hpp"
#include "station/workflow/qualifying.hpp"
#include "station/workflow/signals.hpp"
#include "station/workflow/sockets.hpp"

namespace lcdqc::cli {
namespace {

int print_qualification(Invocation& call, const Qualification& qualification) {
    call.deliver(qualification_report(qualification, photos_in(call.records())),
                 qualification_json(qualification));
    return exit_status::done;
}

int start(Invocation& call) {
    call.catch_up();
    const auto spec = call.module();
    const std::string supplier = required_text(call.text("--supplier"), say("The supplier"));
    Session& session = call.session();
    return print_qualification(
        call, load_qualification(session.db, start_qualification(session, *spec, supplier,
                                                                 call.names_spec_file())));
}

int test_one(Invocation& call) {
    Qualification qualification = load_qualification(call.existing_database(), call.text("ID"));
    QualificationJob job(call.session(), qualification, call.text("--test"));
    Attempt attempt(job, job.next());
    catch_stop_signals();
    Sockets sockets(call.texts("--jig"), stand_options(call));
    Stand& stand = sockets.only_stand();
    const Scenario scenario{
        .units = {{attempt.task().position, ScenarioUnit{call.texts("--fault")}}}};
    SimulatedOperator simulated(stand, scenario);
    TerminalOperator person(stand, call.texts("--fault"));
    const UnitRecord& unit = run_attempt(
        job, attempt, call.text("--serial"), stand,
        by_simulation(call, stand) ? static_cast<Operator&>(simulated) : person, &stop_signal());
    console::line(verdict_line(unit));
    print_qualification(call, qualification);
    return status_for(unit.outcome);
}

int chamber(Invocation& call) {
    Qualification qualification = load_qualification(call.existing_database(), call.text("ID"));
    record_chamber(call.session(), qualification, call.text("--test"), call.text("--conditions"),
                   call.text("--in"), call.text("--out"));
    if (const auto deviations = qualification.progress(call.text("--test")).chamber->deviations;
        !deviations.empty()) {
        console::line(say("Warning: {}", deviation_words(deviations)));
    }
    return print_qualification(call, qualification);
}

int accept(Invocation& call) {
    Qualification qualification = load_qualification(call.existing_database(), call.text("ID"));
    accept_deviation(call.session(), qualification, call.text("--test"), call.text("--reason"));
    return print_qualification(call, qualification);
}

int show_qualification(Invocation& call) {
    return print_qualification(call, load_qualification(call.records(), call.text("ID")));
}

int list_qualifications(Invocation& call) {
    const auto all = load_qualifications(call.records());
    Table table{{{"ID"}, {say("Module")}, {say("Supplier")}, {say("Opened")}, {say("Status")}}};
    for (const auto& each : all) {
        table.add({each.id(), each.spec->model, each.entries.front().supplier,
                   signature(each.entries.front().stamp), each.status()});
    }
    call.print({.blocks = {all.empty() ? Block(Paragraph{say("None.")}) : Block(table)}},
               {{"qualifications", json_list(all, [](const Qualification& each) {
                     return Json{{"id", each.id()},
                                 {"module", each.spec->model},
                                 {"status", each.status()}};
                 })}});
    return exit_status::done;
}

} // namespace

Commands qualify_commands() {
    const Parameter id{"ID", "", "The qualification's id, or just its running number.", required};
    const Parameter test{"--test", "NAME", "One of the tests that `lcdqc qualify show` lists.",
                         required};
    return {
        {"qualify", "Run a module through the reliability tests of its datasheet."},
        {"qualify start",
         "QA: start a qualification, from the test list in the module's spec.",
         {parameter::module(), parameter::supplier()},
         start,
         "For each test: `qualify test` once for each unit, then `qualify chamber`, then "
         "`qualify test` "
         "again for each unit. These units never count toward a lot."},
        {"qualify test",
         "Test the next unit of a test, before or after the chamber.",
         {id,
          test,
          parameter::jig(),
          parameter::camera(),
          parameter::keep_frames(),
          {"--serial", "TEXT", "The unit's serial, or the mark that you put on it."},
          {"--fault", "F", "Give the simulated unit a fault.", repeated},
          {"--auto", "", "Let the simulated observer answer."}},
         test_one},
        {"qualify chamber",
         "Record the units' exposure in the chamber, once they are out.",
         {id,
          test,
          {"--conditions", "TEXT", "What the chamber was really set to.", required},
          {"--in", "TIME", "When they went in, in local time, such as \"2026-03-01 08:00\".",
           required},
          {"--out", "TIME", "When they came out.", required}},
         chamber,
         "Give every temperature and humidity of the test, such as \"40 °C, 90 % RH\". Conditions "
         "other than the spec's are a deviation, and the test does not pass until QA accepts it."},
        {"qualify accept",
         "QA: accept a deviation from a test's conditions. The report prints it.",
         {id, test, parameter::reason()},
         accept},
        {"qualify show", "Print a qualification's drift and verdicts, or write its report.",
         parameter::with_output({id, parameter::from_plant()}), show_qualification},
        {"qualify list",
         "List the qualifications.",
         {parameter::from_plant()},
         list_qualifications}};
}

} // namespace lcdqc::cli
