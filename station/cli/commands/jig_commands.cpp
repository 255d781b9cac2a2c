#include "fixtures/driver/module_fault.hpp"
#include "fixtures/real/board/board.hpp"
#include "fixtures/real/jig_file.hpp"
#include "fixtures/sim/fault_catalogue.hpp"
#include "inspection/spec/catalogue.hpp"
#include "reports/data/records_json.hpp"
#include "station/cli/commands/groups.hpp"
#include "station/cli/console.hpp"
#include "station/cli/terminal_operator.hpp"
#include "station/workflow/calibration.hpp"
#include "station/workflow/coverage.hpp"
#include "station/workflow/jig_check.hpp"
#include "station/workflow/places.hpp"
#include "station/workflow/readiness.hpp"
#include "station/workflow/signals.hpp"
#include "station/workflow/sockets.hpp"

namespace lcdqc::cli {
namespace {

int check_the_jig(Invocation& call) {
    const auto spec = call.module();
    Sockets sockets(call.texts("--jig"), stand_options(call));
    Stand& stand = sockets.only_stand();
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
    const JigCheck check = store_jig_check(
        session,
        check_jig(*spec, stand, stand.simulated() ? static_cast<Observer&>(simulated) : person,
                  {&stop_signal(), !call.has("--no-pictures")}, ready, call.texts("--fault")));
    call.print(
        jig_check_sheet(check),
        {{"outcome", name_of(check.outcome)},
         {"diagnosis", check.diagnosis},
         {"empty", json_list(check.empty_steps, [](const auto& step) { return json_of(step); })},
         {"reference", json_of(check.reference)}});
    return status_for(check.outcome);
}

class TerminalCalibrator final : public Calibrator {
public:
    void connect(Hookup /*hookup*/, const Phrase& instruction) override {
        answer(say("{} Then press Enter.", instruction));
    }

    std::int64_t reading(Dimension dimension) override {
        while (true) {
            try {
                // With a unit always, since a bare 15 could be mA or µA.
                const std::string text =
                    answer(dimension == Dimension::voltage
                               ? say("What does it show, in V?")
                               : say("What does it show? Give the unit too, mA or uA:"));
                return dimension == Dimension::voltage ? parse_reading(text, dimension)
                                                       : parse_quantity(text, dimension);
            } catch (const InputError& error) {
                refused(error.message());
            }
        }
    }

    void refused(const Phrase& why) override { console::line(why); }

private:
    static std::string answer(const Phrase& prompt) {
        auto text = console::ask(prompt);
        if (!text) {
            throw Aborted(say("Stopped before the last reading. Nothing was saved."));
        }
        return *text;
    }
};

int calibrate(Invocation& call) {
    catch_stop_signals();
    TerminalCalibrator person;
    try {
        const auto [path, made] =
            calibrate_and_save(call.text("--jig"), person, call.text("--multimeter"),
                               call.operator_name(), call.text("--due"));
        call.print(say("Calibrated against {}, and saved in {}. The next is due on {}. Now run "
                       "lcdqc jig check.",
                       made.multimeter, path, made.due),
                   {{"file", path},
                    {"date", made.date},
                    {"due", made.due},
                    {"multimeter", made.multimeter}});
        return exit_status::done;
    } catch (const Aborted& stop) {
        call.print(stop.message(),
                   {{"error", stop.message()}, {"exit_status", exit_status::stopped}});
        return exit_status::stopped;
    }
}

int list_units(Invocation& call) {
    const Sockets sockets(call.texts("--jig"));
    sockets.require_one();
    const std::string jig = sockets.names().front();
    const SinceCheck since = units_since_good_check(call.existing_database(), jig);
    call.print(since_check_sheet(jig, since),
               {{"jig", jig},
                {"last_good_check", since.last_good ? Json(since.last_good->stamp.at) : Json()},
                {"units", json_list(since.units, [](const UnitListing& each) {
                     return Json{{"lot_id", each.lot},
                                 {"order_id", each.unit.trial.order},
                                 {"position", each.unit.position},
                                 {"serial", each.unit.serial},
                                 {"outcome", name_of(each.unit.outcome)},
                                 {"at", each.unit.stamp.at}};
                 })}});
    return exit_status::done;
}

Phrase due_words(const std::string& due) {
    return due.empty()             ? Phrase()
           : due < date_in_days(0) ? say("calibration OVERDUE since {}", due)
                                   : say("calibration due {}", due);
}

/// Adds a socket's roles to the sheet, and returns them as JSON.
Json describe_socket(JigFile jig, Document& sheet) {
    Table roles{{{say("Role")}, {say("Given by")}}};
    Json sources = Json::object();
    Json meters = Json::object();
    const auto add_source = [&](Supply supply, const Phrase& what) {
        roles.add({"sources." + name_of(supply), what});
        sources[name_of(supply)] = what;
    };
    const auto calibration = jig.board ? read_calibration(jig.board->calibration) : std::nullopt;
    if (jig.board) {
        for (const auto& [probe, info] : board_meters()) {
            jig.meters[probe] = {info, calibration ? calibration->due : ""};
        }
        for (const Supply supply : board_supplies) {
            add_source(supply, jig.meters[Probe::vdd].info.instrument);
        }
    }
    for (const auto& [supply, source] : jig.sources) {
        add_source(supply, source.fixed
                               ? say("fixed: {}, {}", source.fixed->voltage, source.fixed->current)
                               : say("{}, channel {}", source.instrument, source.channel));
    }
    if (jig.board) {
        roles.add({"board.calibration", calibration
                                            ? say("{} on {}, against {}", calibration->person,
                                                  calibration->date, calibration->multimeter)
                                            : say("none yet: run lcdqc jig calibrate")});
    }
    for (const auto& [probe, meter] : jig.meters) {
        roles.add({"meters." + name_of(probe),
                   joined({meter.info.instrument,
                           meter.instrument.empty() ? Phrase() : say("channel {}", meter.channel),
                           due_words(meter.calibration_due)},
                          ", ")});
        meters[name_of(probe)] = {{"instrument", meter.info.instrument},
                                  {"calibration_due", meter.calibration_due}};
    }
    if (jig.camera) {
        roles.add({"camera",
                   say("{}, {} × {}", jig.camera->device, jig.camera->width, jig.camera->height)});
    }
    if (!jig.section.empty()) {
        sheet.add(Heading{jig.name});
    }
    sheet.add(roles);
    return {{"name", jig.name},
            {"wires", jig.gpio.data.size()},
            {"sources", sources},
            {"meters", meters},
            {"camera", jig.camera ? Json(jig.camera->device) : Json()}};
}

int show_jig(Invocation& call) {
    const Sockets sockets(call.texts("FILE"));
    if (sockets.simulated()) {
        throw InputError(say("The simulated jig has no file."));
    }
    const JigFile& first = sockets.file(0);
    Document sheet{sockets.size() > 1
                       ? say("These are {} valid sockets, which can work at once", sockets.size())
                       : say("{} is a valid jig file, with {} data lines", first.name,
                             first.gpio.data.size())};
    Json all = Json::array();
    for (int socket = 0; socket < sockets.size(); ++socket) {
        all.push_back(describe_socket(sockets.file(socket), sheet));
    }
    call.print(sheet, extended(all.front(), {{"sockets", all}}));
    return exit_status::done;
}

std::vector<Phrase> coverage_caveats(bool camera) {
    return {
        say("Read them by kind. Most of the total is one list of RAM faults, which is shared out "
            "among the modules and counted once."),
        camera ? say("The camera was simulated. No real camera has run.")
               : say("Those that are not caught without the operator need a faultless observer."),
        say("The diagnosis shares its model of the controller with the simulator, so real "
            "faults will be named less well.")};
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
    const bool camera = call.has("--camera");
    console::ProgressBar bar(say("Faults"));
    const Coverage result = measure_coverage(
        specs, {call.count("--sample", 1, 100'000),
                static_cast<std::uint64_t>(call.count("--seed", 0, 1'000'000'000, 1)),
                [&](std::size_t done, std::size_t all) {
                    bar.show(static_cast<std::int64_t>(done), static_cast<std::int64_t>(all));
                },
                camera});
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
    list(say("What this test cannot see"), unseen_faults(camera));
    list(say("What these figures mean"), coverage_caveats(camera));
    const auto counts = [](const KindCoverage& each) {
        return Json{{"kind", each.kind},
                    {"faults", each.faults},
                    {"caught", each.caught},
                    {"without_operator", each.without_operator},
                    {"named", each.named}};
    };
    call.print(sheet, {{"kinds", json_list(result.kinds, counts)},
                       {"total", counts(total)},
                       {"escapes", result.escapes},
                       {"misnamed", result.misnamed},
                       {"unseen", unseen_faults(camera)},
                       {"caveats", coverage_caveats(camera)}});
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
          parameter::camera(),
          {"--no-pictures", "", "Skip the pictures, which leaves V0 and any camera unchecked."},
          {"--fault", "F", "On the simulated jig: a fault that the good unit seems to have.",
           repeated}},
         check_the_jig,
         "Exits 3 if the jig is faulty. It then tests nothing until it passes a check. A pass also "
         "frees a socket that was stopped."},
        {"jig calibrate",
         "Calibrate the reference jig's board against a multimeter, at two points on each channel.",
         {{"--jig", "FILE", "A jig file with a [board].", required},
          {"--multimeter", "NAME", "Its model and number, for the records.", required},
          {"--due", "DATE", "When the next calibration is due. Default: in a year."}},
         calibrate,
         "The socket must be empty. It needs resistors of 1 kΩ, 22 kΩ and 330 kΩ, and takes about "
         "ten "
         "minutes."},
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
          {"--seed", "N", "Chooses the sample, and varies the units. Default: 1."},
          parameter::camera()},
         coverage,
         "It uses the simulated jig, and takes a minute or two, or with --camera about an hour of "
         "one processor. Exits 1 if a fault escapes."}};
}

} // namespace lcdqc::cli
