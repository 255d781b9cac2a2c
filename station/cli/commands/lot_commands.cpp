#include "db/lots.hpp"
#include "inspection/text/local_time.hpp"
#include "reports/content/attempt_tables.hpp"
#include "reports/content/lot_report.hpp"
#include "reports/content/pull_list.hpp"
#include "reports/content/wording.hpp"
#include "reports/data/records_json.hpp"
#include "station/cli/commands/groups.hpp"
#include "station/cli/console.hpp"
#include "station/cli/terminal_operator.hpp"
#include "station/workflow/forwarding.hpp"
#include "station/workflow/signals.hpp"

namespace lcdqc::cli {
namespace {

/// The simulated observer, telling the terminal how the lot is going.
class WatchedSimulation final : public SimulatedOperator {
public:
    using SimulatedOperator::SimulatedOperator;

    Seating seat(const LotState& state, const Attempt& attempt) override {
        progress_.show(attempt.task().done, attempt.task().total);
        return SimulatedOperator::seat(state, attempt);
    }
    void stored(const LotState& /*state*/, const UnitRecord& unit) override {
        progress_.clear();
        console::line(verdict_line(unit));
    }
    void warn(const Phrase& warning) override { console::line(say("Warning: {}", warning)); }

private:
    console::ProgressBar progress_{say("Testing")};
};

int run_sample(Invocation& call) {
    LotState state = call.own_lot();
    Scenario scenario;
    if ((call.has("--scenario") || call.has("--auto")) && call.text("--jig") != "sim") {
        throw InputError(say("--scenario and --auto are for the simulated jig."));
    }
    if (call.has("--scenario")) {
        const auto task = next_unit(state);
        scenario = read_scenario(call.table_file("--scenario"), *state.lot.spec,
                                 task ? task->total : state.lot.plan.lot_size);
    }
    const RunOptions options{&stop_signal(), call.has("--stop-at-reject"),
                             call.count("--units", 1, LotSize::most)};
    Session& session = call.session();
    catch_stop_signals();
    Stand stand(call.text("--jig"), stand_options(call));
    WatchedSimulation simulated(stand, scenario);
    TerminalOperator person(stand);
    std::optional<Forwarder> forwarder;
    if (!call.plant().empty()) {
        forwarder.emplace(session.db.path(), call.plant());
    }
    const Outcome ending = run_lot(
        session, state, stand,
        by_simulation(call, stand) ? static_cast<LotOperator&>(simulated) : person, options);
    print_lot(call, session.db, state.lot.id);
    const LotStatus status = tally_of(state).status;
    if (ending == Outcome::error || status == LotStatus::open) {
        return status_for(ending);
    }
    return status == LotStatus::accepted ? exit_status::done : exit_status::failed;
}

int show_lot(Invocation& call) {
    const RecordSource& records = call.records_with_lot();
    if (call.has("--attempt")) {
        const LotFile file = load_lot_defects(records, call.text("ID"));
        const UnitRecord unit =
            load_attempt(records, file, call.count("--attempt", 1, LotSize::most));
        call.print(unit_sheet(file, unit, [](const auto&) { return std::string(); }),
                   attempt_json(file, unit));
    } else if (call.has("--attempts") && !call.json()) {
        const LotFile file = load_lot(records, call.text("ID"));
        call.print({.warning = lot_summary(file).warning, .blocks = {attempts_table(file)}},
                   Json());
    } else {
        print_lot(call, records, call.text("ID"));
    }
    return exit_status::done;
}

Phrase warning_for(const RecordSource& records) {
    const auto breaks = records.open_breaks();
    return joined({breaks.empty() ? Phrase() : say("BROKEN RECORDS: {}", breaks.front().words()),
                   holds_simulated(records).value_or(false) ? simulated_warning() : Phrase()},
                  " · ");
}

int list(Invocation& call) {
    const LotFilter filter{call.text("--search"), call.choice<LotStatus>("--status"), false,
                           call.count("--most", 1, 1'000'000, 1000)};
    const auto lots = list_lots(call.records(), filter);
    Table table{{{say("Lot")},
                 {say("Opened")},
                 {say("Module")},
                 {say("Supplier")},
                 {say("Supplier's lot")},
                 {say("Quantity"), 10, true},
                 {say("Status")}}};
    for (const auto& lot : lots) {
        table.add({lot.id, local_date(lot.opened_at), lot.module, lot.receipt.supplier,
                   lot.receipt.lot_number, lot.size, title_of(lot.status)});
    }
    Document listing{.warning = warning_for(call.records()),
                     .blocks = {lots.empty() ? Block(Paragraph{say("No lots.")}) : Block(table)}};
    if (std::ssize(lots) == filter.most) {
        listing.add(Paragraph{say("Only the newest {} are listed.", filter.most), Tone::faint});
    }
    call.add_scope(listing);
    call.print(listing,
               {{"lots", json_list(lots, [](const LotListing& lot) {
                     return Json{{"id", lot.id},
                                 {"status", name_of(lot.status)},
                                 {"finished", lot.finished},
                                 {"module", lot.module},
                                 {"supplier", lot.receipt.supplier},
                                 {"lot", lot.receipt.lot_number},
                                 {"size", lot.size},
                                 {"sample_size", lot.sample},
                                 {"opened_at", lot.opened_at},
                                 {"kept_by", lot.keeper},
                                 {"duplicate_of",
                                  lot.duplicate_of.empty() ? Json() : Json(lot.duplicate_of)}};
                 })}});
    return exit_status::done;
}

int find_unit(Invocation& call) {
    const auto units =
        find_serial(call.records(), required_text(call.text("SERIAL"), say("The serial")));
    const Table table = units_table(units);
    call.print({.warning = warning_for(call.records()),
                .blocks = {units.empty() ? Block(Paragraph{say("No unit has this serial.")})
                                         : Block(table)}},
               {{"units", json_list(units, [](const UnitListing& each) {
                     return extended(json_of(each.unit), {{"lot_id", each.lot}});
                 })}});
    return exit_status::done;
}

} // namespace

void print_lot(const Invocation& call, const RecordSource& records, const std::string& id) {
    const LotFile file = load_lot_defects(records, id);
    if (call.json()) {
        // An attempt at a time, since a lot can have a hundred thousand.
        const std::string head = json_text(lot_head_json(file));
        print_text(head.substr(0, head.rfind('\n')) + ",\n  \"attempts\": [");
        each_attempt(records, file, [&](const UnitRecord& unit) {
            print_text((unit.number == 1 ? "\n    " : ",\n    ") +
                       join(split(json_text(brief_attempt_json(file, unit)), "\n"), "\n    "));
            return true;
        });
        print_text("\n  ]\n}\n");
        return;
    }
    Document summary = lot_summary(file);
    summary.add_section(say("Defects"), lot_defects_table(file));
    if (const auto task = next_unit(file)) {
        summary.add(Heading{say("Next")});
        summary.add(
            Facts()
                .add(say("Units to pull"), task->sorting ? Phrase() : draw_words(file.lot.draw))
                .add(say("To test"), "lcdqc lot run " + file.lot.id + " --jig sim|FILE"));
    }
    call.print(summary, Json());
}

Commands lot_commands() {
    return {
        {"lot run",
         "Test what is left of a lot's sample, or of its sort.",
         {parameter::lot_id(),
          parameter::jig(),
          parameter::camera(),
          parameter::keep_frames(),
          {"--scenario", "FILE",
           "Faults and findings for simulated units: a findings file with the further columns unit "
           "and fault."},
          {"--auto", "",
           "Let the simulated observer answer, as it does with --scenario, --json or no terminal."},
          {"--stop-at-reject", "",
           "Stop once the lot is rejected, instead of finishing the sample."},
          {"--units", "N", "Pause after this many units."},
          parameter::encoding(),
          parameter::sheet()},
         run_sample,
         "Each failure and finding is stored as it is seen. After Ctrl-C or a power cut, the same "
         "command goes on "
         "where "
         "it stopped. Exits 0 if the lot is accepted, 1 if it is rejected or held, and 130 if it "
         "is still "
         "open."},
        {"lot show",
         "Print a lot's plan, tally and decision.",
         {parameter::lot_id(),
          {"--attempts", "", "List every attempt at a unit, with its number."},
          {"--attempt", "N", "Print the full record of one attempt."},
          parameter::from_plant()},
         show_lot},
        {"lot list",
         "List lots, newest first.",
         {{"--status", "WORD", "Only those open, held, accepted, rejected or cancelled."},
          {"--search", "TEXT",
           "Only those with this in their id, module, part numbers, supplier, lot number or "
           "order."},
          {"--most", "N", "List at most this many. Default: 1000."},
          parameter::from_plant()},
         list},
        {"serial",
         "Find every test of a unit by its serial.",
         {{"SERIAL", "", "The whole serial, in any case.", required}, parameter::from_plant()},
         find_unit}};
}

} // namespace lcdqc::cli
