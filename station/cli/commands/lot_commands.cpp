#include "db/lots.hpp"
#include "reports/content/lot_report.hpp"
#include "reports/content/pull_list.hpp"
#include "reports/content/wording.hpp"
#include "reports/data/records_json.hpp"
#include "station/cli/commands/groups.hpp"
#include "station/cli/console.hpp"
#include "station/cli/terminal_operator.hpp"
#include "station/workflow/forwarding.hpp"
#include "station/workflow/importing.hpp"
#include "station/workflow/places.hpp"
#include "station/workflow/receiving.hpp"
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

/// Asks a person at the terminal whether a name is a slip. A script gets a warning or a refusal.
void question_supplier(const Database& database, LotRequest& request) {
    const auto known = lookalike_of(database, request);
    if (!known || request.new_supplier || !console::interactive()) {
        return;
    }
    const auto same = console::confirm(known->question(request.receipt.supplier));
    if (!same) {
        throw InputError(say("No lot was opened."));
    }
    request.receipt.supplier = *same ? known->name : request.receipt.supplier;
    request.new_supplier = !*same;
}

int open(Invocation& call) {
    LotRequest request{call.module(),
                       Receipt{call.text("--supplier"), call.text("--lot"), call.text("--po"),
                               call.text("--date-code")},
                       LotSize::parse(call.text("--size")).units(),
                       call.has("--resubmission"),
                       std::nullopt,
                       call.has("--new-supplier"),
                       call.names_spec_file()};
    if (call.has("--carton-size")) {
        request.receipt.cartons = {at_place(
            "--carton-size", [&] { return parse_carton_size(call.text("--carton-size")); })};
    }
    // Tried first, so that a mistake does not even create the database. In a plant the answer
    // depends on what the other stations have done, which the session fetches.
    if (call.plant().empty()) {
        propose_lot(call.database(), request);
    }
    Session& session = call.session();
    question_supplier(session.db, request);
    const Standing standing = propose_lot(session.db, request).standing;
    const Phrase warning = receipt_warning(session.db, request);
    print_lot(call, session.db, open_lot(session, request));
    if (!warning.empty()) {
        console::line(say("Warning: {}", warning));
    }
    for (const auto& each : standing.classes) {
        if (each.reduced_offer()) {
            console::line(say("For {}, {}. See lcdqc supplier reduce --help.",
                              title_of(each.defect_class()), each.outlook()));
        }
    }
    return exit_status::done;
}

int import_lots(Invocation& call) {
    const std::string text = call.file_text("FILE");
    auto lots = check_receiving_list(call.database(), places::modules(), call.text("FILE"), text);
    if (!call.has("--dry-run")) {
        Session& session = call.session();
        lots = check_receiving_list(session.db, places::modules(), call.text("FILE"), text);
        open_listed_lots(session, lots);
    }
    call.print(receiving_sheet(lots),
               {{"dry_run", call.has("--dry-run")},
                {"lots", Json::list(lots, [](const ListedLot& lot) {
                     const Receipt& receipt = lot.request.receipt;
                     return Json{{"id", lot.id.empty() ? Json() : Json(lot.id)},
                                 {"already_received", lot.known},
                                 {"module", lot.request.spec->model},
                                 {"supplier", receipt.supplier},
                                 {"lot", receipt.lot_number},
                                 {"size", lot.request.size},
                                 {"purchase_order", receipt.purchase_order},
                                 {"date_code", receipt.date_code},
                                 {"received", receipt.received}};
                 })}});
    return exit_status::done;
}

int run_sample(Invocation& call) {
    LotState state = call.own_lot();
    Scenario scenario;
    if ((call.has("--scenario") || call.has("--auto")) && call.text("--jig") != "sim") {
        throw InputError(say("--scenario and --auto are for the simulated jig."));
    }
    if (call.has("--scenario")) {
        const auto task = next_unit(state);
        scenario = read_scenario(call.text("--scenario"), call.file_text("--scenario"),
                                 *state.lot.spec, task ? task->total : state.lot.plan.lot_size);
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
    const RecordSource& records = call.records();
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
        table.add({lot.id, lot.opened_at.substr(0, 10), lot.module, lot.receipt.supplier,
                   lot.receipt.lot_number, lot.size, title_of(lot.status)});
    }
    Document listing{.warning = warning_for(call.records()),
                     .blocks = {lots.empty() ? Block(Paragraph{say("No lots.")}) : Block(table)}};
    if (std::ssize(lots) == filter.most) {
        listing.add(Paragraph{say("Only the newest {} are listed.", filter.most), Tone::faint});
    }
    call.print(listing, {{"lots", Json::list(lots, [](const LotListing& lot) {
                              return Json{{"id", lot.id},
                                          {"status", name_of(lot.status)},
                                          {"finished", lot.finished},
                                          {"module", lot.module},
                                          {"supplier", lot.receipt.supplier},
                                          {"lot", lot.receipt.lot_number},
                                          {"size", lot.size},
                                          {"sample_size", lot.sample},
                                          {"opened_at", lot.opened_at}};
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
               {{"units", Json::list(units, [](const UnitListing& each) {
                     return json_of(each.unit).set("lot_id", each.lot);
                 })}});
    return exit_status::done;
}

} // namespace

void print_lot(const Invocation& call, const RecordSource& records, const std::string& id) {
    const LotFile file = load_lot_defects(records, id);
    if (call.json()) {
        // An attempt at a time, since a lot can have a hundred thousand.
        const std::string head = lot_head_json(file).text();
        print_text(head.substr(0, head.rfind('\n')) + ",\n  \"attempts\": [");
        each_attempt(records, file, [&](const UnitRecord& unit) {
            print_text((unit.number == 1 ? "\n    " : ",\n    ") +
                       join(split(brief_attempt_json(file, unit).text(), "\n"), "\n    "));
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
        {"lot", "Receive, test, read and close lots."},
        {"lot open",
         "Receive a lot: freeze its spec and plan, and draw its sample.",
         {parameter::module(),
          parameter::supplier(),
          {"--lot", "NUMBER", "The supplier's lot number.", required},
          {"--size", "N", "The units in the lot, 2 or more.", required},
          {"--po", "TEXT", "The purchase order."},
          {"--date-code", "TEXT", "The date code on the modules."},
          {"--carton-size", "N",
           "The units in a carton. The sample is then named by carton and place."},
          {"--resubmission", "", "This lot was rejected, and has been reworked and sent again."},
          {"--new-supplier", "",
           "The supplier is new, and not the known one whose name is close."}},
         open,
         "The severity follows from the supplier's history. Number the lot's units in packing "
         "order, "
         "pull the ones listed, and test them in the order listed."},
        {"lot import",
         "Open the lots of a receiving list: all of them, or none.",
         {{"FILE", "",
           "A CSV file with the columns module, supplier, lot and quantity, and if you like po, "
           "date_code and received.",
           required},
          {"--dry-run", "", "Only check the file, and show what would be opened."},
          parameter::encoding()},
         import_lots,
         "Lots that were received before are skipped, so a list can be imported again as it "
         "grows."},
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
          parameter::encoding()},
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
           "Only those with this in their id, module, supplier, lot number or purchase order."},
          {"--most", "N", "List at most this many. Default: 1000."},
          parameter::from_plant()},
         list},
        {"serial",
         "Find every test of a unit by its serial.",
         {{"SERIAL", "", "The whole serial, in any case.", required}, parameter::from_plant()},
         find_unit}};
}

} // namespace lcdqc::cli
