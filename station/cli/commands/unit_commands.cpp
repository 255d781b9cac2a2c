#include "fixtures/jig/traced_jig.hpp"
#include "fixtures/sim/simulated_module.hpp"
#include "fixtures/sim/specimen.hpp"
#include "inspection/cosmetic/findings_file.hpp"
#include "inspection/text/whole_file.hpp"
#include "reports/content/left_out.hpp"
#include "reports/content/wording.hpp"
#include "reports/data/records_json.hpp"
#include "station/cli/commands/groups.hpp"
#include "station/cli/console.hpp"
#include "station/cli/terminal_operator.hpp"
#include "station/workflow/signals.hpp"
#include "station/workflow/sockets.hpp"

#include <algorithm>
#include <cmath>

namespace lcdqc::cli {
namespace {

int test_unit(Invocation& call) {
    const auto spec = call.module();
    std::optional<WholeFile> trace;
    if (call.has("--trace")) {
        trace.emplace(call.text("--trace"));
    }
    std::optional<WholeFile> picture;
    if (call.has("--picture")) {
        if (const std::string name = folded(call.text("--picture"));
            !name.ends_with(".jpg") && !name.ends_with(".jpeg")) {
            throw InputError(
                say("{}: the picture is written as JPEG, so its name must end in .jpg.",
                    call.text("--picture")));
        }
        picture.emplace(call.text("--picture"));
    }
    catch_stop_signals();
    Sockets sockets(call.texts("--jig"), stand_options(call));
    Stand& stand = sockets.only_stand();
    Jig& jig = stand.seat(*spec,
                          call.has("--seed") ? std::optional(call.count("--seed", 0, 1'000'000'000))
                                             : std::nullopt,
                          call.texts("--fault"));
    const Scenario no_findings;
    SimulatedOperator simulated(stand, no_findings);
    TerminalOperator person(stand);
    if (call.has("--auto") && !stand.simulated()) {
        throw InputError(say(
            "--auto is for the simulated jig. Use --no-pictures to test a real unit unattended."));
    }
    TracedJig traced(jig);
    const Duration start = jig.clock().now();
    const JigRun run =
        run_unit_test(*spec, trace ? traced : jig,
                      by_simulation(call, stand) ? static_cast<Observer&>(simulated) : person,
                      {&stop_signal(), !call.has("--no-pictures"), call.has("--seated")});
    const double elapsed = std::round((jig.clock().now() - start).units()) / 1000;
    if (picture && !run.pictures.empty()) {
        picture->write(run.pictures.front().bytes);
        picture->publish();
    }
    if (trace) {
        trace->write(traced.vcd());
        trace->publish();
    }
    Document result{spec->model, stand.simulated() ? simulated_warning() : Phrase()};
    result.add(steps_table(run.steps));
    for (const auto& finding : run.proposals) {
        result.add(Paragraph{say("The camera proposes: {}",
                                 joined({criterion_title(spec->cosmetic, finding.criterion),
                                         finding_details(finding)},
                                        ", ")),
                             Tone::warning});
    }
    const UnitRecord unit = conclude_unit(*spec, run, {});
    result.add(
        Banner{title_of(run.outcome),
               joined({defect_titles(unit), joined({run.diagnosis, run.jig_error}, ". ")}, " – "),
               tone_of(run.outcome)});
    Json data = extended(
        json_of(run),
        {{"defects", defects_json(unit)}, {"module", spec->model}, {"elapsed_s", elapsed}});
    if (const SimulatedModule* module = stand.simulated_module()) {
        data["violations"] = module->violations();
    }
    call.print(result, data);
    return status_for(run.outcome);
}

int judge_unit(Invocation& call) {
    const auto spec = call.module();
    const NamedTable table = read_findings_table(call.table_file("FINDINGS"), findings_layout());
    const auto [findings, defects, skipped] = judge_rows(spec->cosmetic, table.rows);
    Words ignored(table.ignored.size());
    std::ranges::transform(table.ignored, ignored.begin(), &IgnoredColumn::heading);
    const Outcome outcome = defects.empty() ? Outcome::pass : Outcome::fail;
    const UnitRecord unit{.findings = findings, .defects = defects};
    Document result;
    add_left_out(result, ignored, skipped);
    result.add_section(say("Defects"), defects_table(unit));
    result.add(Banner{title_of(outcome),
                      say("Findings: {}. Defects: {}.", findings.size(), defects.size()),
                      tone_of(outcome)});
    Json data{{"outcome", name_of(outcome)},
              {"findings", findings.size()},
              {"defects", defects_json(unit)}};
    call.print(result, extended(data, left_out_json(ignored, skipped)));
    return status_for(outcome);
}

} // namespace

bool leaves_to_simulation(const Invocation& call) {
    return call.json() || call.has("--scenario") || call.has("--auto") || !console::interactive();
}

bool by_simulation(const Invocation& call, const Stand& stand) {
    return stand.simulated() && leaves_to_simulation(call);
}

StandOptions stand_options(const Invocation& call) {
    return {call.has("--camera"), call.has("--keep-frames")};
}

int status_for(Outcome outcome) {
    switch (outcome) {
    case Outcome::pass: return exit_status::done;
    case Outcome::fail: return exit_status::failed;
    case Outcome::aborted: return exit_status::stopped;
    default: return exit_status::jig_or_storage;
    }
}

Commands unit_commands() {
    return {
        {"test",
         "Test one unit in the jig. Stores nothing.",
         {parameter::module(),
          parameter::jig(),
          parameter::camera(),
          {"--fault", "F", "Give the simulated unit a fault. May be repeated.", repeated},
          {"--seed", "N", "Vary the simulated unit within its datasheet. Default: typical values."},
          {"--auto", "",
           "Let the simulated observer judge the pictures, as it does with --json or with no "
           "terminal."},
          {"--no-pictures", "", "Leave the pictures NOT_TESTED."},
          {"--seated", "", "A module is in the socket: fail it if it shows no sign of life."},
          {"--picture", "FILE", "Write the camera's marked picture of a failure, as a JPEG file."},
          {"--trace", "FILE", "Write the lines as a VCD file, for PulseView or GTKWave."}},
         test_unit,
         "Faults are written like these: " + join(example_faults()) + "."},
        {"judge",
         "Judge one unit's cosmetic findings. Stores nothing.",
         {parameter::module(),
          {"FINDINGS", "", "A CSV file with a row for each finding.", required},
          parameter::encoding(),
          parameter::sheet()},
         judge_unit,
         "`lcdqc modules show` lists the criteria. An example file:\n"
         "  criterion,length_mm,width_mm,x_mm,y_mm\n"
         "  lcd.black-spot,0.14,0.12,20,5\n"
         "Further columns: shift_x_mm, shift_y_mm, z_mm, d_mm, a_mm, b_mm, angle_deg; the "
         "yes-or-no flags hidden, exposed and wipes_off; judge_as (black or white) for a stain; "
         "note. The criterion other takes a class (critical, major or minor) and a note."}};
}

} // namespace lcdqc::cli
