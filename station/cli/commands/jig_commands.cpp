#include "fixtures/real/jig_file.hpp"
#include "fixtures/sim/fault_catalogue.hpp"
#include "inspection/spec/catalogue.hpp"
#include "reports/data/records_json.hpp"
#include "station/cli/commands/groups.hpp"
#include "station/cli/console.hpp"
#include "station/cli/terminal_operator.hpp"
#include "station/workflow/coverage.hpp"
#include "station/workflow/jig_check.hpp"
#include "station/workflow/places.hpp"
#include "station/workflow/signals.hpp"

namespace lcdqc::cli {
namespace {

int check_the_jig(Invocation& call) {
    const auto spec = call.module();
    Stand stand(call.text("--jig"));
    require_same_kind(call.database(), stand.simulated());
    stand.seat(*spec, {}, call.texts("--fault")); // Refuses a bad fault before anything is stored.
    Session& session = call.session();
    catch_stop_signals();
    const Scenario none;
    SimulatedOperator simulated(stand, none);
    TerminalOperator person(stand);
    const auto ready = [&](const Phrase& request) {
        return stand.simulated() || console::ask(say("{} Then press Enter.", request)).has_value();
    };
    const JigCheck check =
        check_jig(*spec, stand, stand.simulated() ? static_cast<Observer&>(simulated) : person,
                  {&stop_signal(), !call.has("--no-pictures")}, ready, call.texts("--fault"));
    store_jig_check(session, check);
    call.print(
        jig_check_sheet(check),
        {{"outcome", name_of(check.outcome)},
         {"diagnosis", check.diagnosis},
         {"empty", Json::list(check.empty_steps, [](const auto& step) { return json_of(step); })},
         {"reference", json_of(check.reference)}});
    return status_for(check.outcome);
}

int list_units(Invocation& call) {
    const std::string jig = jig_named(call.text("--jig"));
    const SinceCheck since = units_since_good_check(call.database(), jig);
    call.print(since_check_sheet(jig, since),
               {{"jig", jig},
                {"last_good_check", since.last_good ? Json(since.last_good->stamp.at) : Json()},
                {"units", Json::list(since.units, [](const UnitListing& each) {
                     return Json{{"lot_id", each.lot},
                                 {"position", each.unit.position},
                                 {"serial", each.unit.serial},
                                 {"outcome", name_of(each.unit.outcome)},
                                 {"at", each.unit.stamp.at}};
                 })}});
    return exit_status::done;
}

int show_jig(Invocation& call) {
    const JigFile jig = read_jig_file(call.text("FILE"), places::setting("instruments"));
    Table roles{{{say("Role")}, {say("Given by")}}};
    Json sources = Json::object();
    Json meters = Json::object();
    for (const auto& [supply, source] : jig.sources) {
        const Phrase what = source.fixed
                                ? say("fixed: {}, {}", source.fixed->voltage, source.fixed->current)
                                : say("{}, channel {}", source.instrument, source.channel);
        roles.add({"sources." + name_of(supply), what});
        sources.set(name_of(supply), what);
    }
    for (const auto& [probe, meter] : jig.meters) {
        roles.add({"meters." + name_of(probe),
                   joined({meter.info.instrument, meter.calibration_due}, ", ")});
        meters.set(name_of(probe), {{"instrument", meter.info.instrument},
                                    {"calibration_due", meter.calibration_due}});
    }
    call.print({say("{} is a valid jig file, with {} data lines", jig.name, jig.gpio.data.size()),
                {},
                {},
                {roles}},
               {{"name", jig.name},
                {"wires", jig.gpio.data.size()},
                {"sources", sources},
                {"meters", meters}});
    return exit_status::done;
}

int coverage(Invocation& call) {
    std::vector<ModuleSpec> specs;
    const Catalogue built_in;
    for (const auto& entry :
         call.has("--module") ? std::vector<Catalogue::Entry>{} : built_in.entries()) {
        specs.push_back(built_in.find(entry.model));
    }
    if (call.has("--module")) {
        specs.push_back(*call.module());
    }
    console::ProgressBar bar(say("Faults"));
    const Coverage result = measure_coverage(
        specs, {call.count("--sample", 1, 100'000),
                static_cast<std::uint64_t>(call.count("--seed", 0, 1'000'000'000, 1)),
                [&](std::size_t done, std::size_t all) {
                    bar.show(static_cast<std::int64_t>(done), static_cast<std::int64_t>(all));
                }});
    bar.clear();

    Table table{{{say("Kind")},
                 {say("Faults"), 10, true},
                 {say("Caught"), 10, true},
                 {say("Without the operator"), 10, true},
                 {say("Named rightly"), 10, true}}};
    KindCoverage total{"all"};
    for (const auto& each : result.kinds) {
        total = {total.kind, total.faults + each.faults, total.caught + each.caught,
                 total.without_operator + each.without_operator, total.named + each.named};
        table.add({each.kind, each.faults, each.caught, each.without_operator, each.named});
    }
    table.add({total.kind, total.faults, total.caught, total.without_operator, total.named});
    Document sheet{say("Single faults on the simulated jig"), {}, {}, {table}};
    const auto list = [&](const Phrase& heading, const auto& lines) {
        for (std::size_t at = 0; at < std::min<std::size_t>(lines.size(), 20); ++at) {
            if (at == 0) {
                sheet.add(Heading{say("{} ({})", heading, lines.size())});
            }
            sheet.add(Paragraph{say("- {}", lines[at])});
        }
    };
    list(say("Escapes"), result.escapes);
    list(say("Caught but misnamed"), result.misnamed);
    list(say("What this test cannot see"), unseen_faults());
    const auto counts = [](const KindCoverage& each) {
        return Json{{"kind", each.kind},
                    {"faults", each.faults},
                    {"caught", each.caught},
                    {"without_operator", each.without_operator},
                    {"named", each.named}};
    };
    call.print(sheet, {{"kinds", Json::list(result.kinds, counts)},
                       {"total", counts(total)},
                       {"escapes", Json::list(result.escapes)},
                       {"misnamed", Json::list(result.misnamed)},
                       {"unseen", Json::list(unseen_faults())}});
    return result.escapes.empty() ? exit_status::done : exit_status::failed;
}

} // namespace

Commands jig_commands() {
    return {
        {"jig", "Check the jig itself."},
        {"jig check",
         "Test the empty jig and then a known-good unit, and record the result.",
         {parameter::jig(),
          parameter::module(),
          {"--no-pictures", "", "Skip the pictures, which leaves V0 unchecked."},
          {"--fault", "F", "On the simulated jig: a fault that the good unit seems to have.",
           repeated}},
         check_the_jig,
         "Exits 3 if the jig is faulty. It then runs no lot until it passes a check."},
        {"jig units",
         "List every unit tested on a jig since its last good check.",
         {parameter::jig()},
         list_units},
        {"jig show",
         "Check a jig file for mistakes, without touching the hardware.",
         {{"FILE", "", "A jig file, in TOML.", required}},
         show_jig},
        {"coverage",
         "Run the unit test against every catalogued fault, and count what it catches and names.",
         {{"--module", "MODEL", "A model or a spec file. Default: the built-in modules."},
          {"--sample", "N", "Only this many faults of each kind on each module."},
          {"--seed", "N", "Chooses the sample, and varies the units. Default: 1."}},
         coverage,
         "It uses the simulated jig, and takes about a minute. Exits 1 if a fault escapes."}};
}

} // namespace lcdqc::cli
