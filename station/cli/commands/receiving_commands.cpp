#include "inspection/receiving/label.hpp"
#include "reports/content/left_out.hpp"
#include "reports/data/records_json.hpp"
#include "station/cli/commands/groups.hpp"
#include "station/cli/console.hpp"
#include "station/workflow/forwarding.hpp"
#include "station/workflow/importing.hpp"
#include "station/workflow/part_numbers.hpp"
#include "station/workflow/places.hpp"

namespace lcdqc::cli {
namespace {

int carton_size_in(const Invocation& call) {
    return at_place("--carton-size", [&] { return parse_carton_size(call.text("--carton-size")); });
}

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
    if (!call.has("--lot") && !call.has("--date-code")) {
        throw InputError(
            say("--lot is required, or --date-code for a delivery with no lot number."));
    }
    call.catch_up();
    LotRequest request{call.module(),
                       Receipt{call.text("--supplier"), call.text("--lot"), call.text("--po"),
                               call.text("--date-code")},
                       LotSize::parse(call.text("--size")).units(),
                       call.has("--resubmission"),
                       std::nullopt,
                       call.has("--new-supplier"),
                       call.names_spec_file()};
    if (call.has("--carton-size")) {
        request.receipt.cartons = {carton_size_in(call)};
    }
    if (call.has("--received")) {
        request.receipt.received =
            at_place("--received", [&] { return parse_day_received(call.text("--received")); });
    }
    // Tried first, so that a mistake does not even create the database. In a plant the answer
    // depends on what the other stations have done, which the session fetches.
    if (call.plant().empty()) {
        propose_lot(call.database(), request);
    }
    Session& session = call.session();
    question_supplier(session.db, request);
    if (const std::string rejected = request.resubmission && session.db.offline_since().empty()
                                         ? propose_lot(session.db, request).lot.receipt.resubmits
                                         : "";
        !rejected.empty() && !call.plant().empty()) {
        hold_lot(session.db, call.plant(), rejected);
    }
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

ListChoices choices_in(const Invocation& call) {
    ListChoices choices{.supplier = call.text("--supplier"),
                        .lot = call.text("--lot"),
                        .carton_size = call.has("--carton-size") ? carton_size_in(call) : 0,
                        .decimal = call.choice<DecimalMark>("--decimal"),
                        .dates = call.choice<DateOrder>("--dates"),
                        .skip_unknown = call.has("--skip-unknown"),
                        .add_up = call.has("--add-up")};
    for (const auto& assignment : call.texts("--column")) {
        at_place("--column", [&] { choices.set_column(assignment); });
    }
    return choices;
}

Json listed_json(const ListedLot& lot) {
    const Receipt& receipt = lot.request.receipt;
    return {{"id", lot.id.empty() ? Json() : Json(lot.id)},
            {"already_received", lot.known},
            {"module", lot.request.spec->model},
            {"supplier", receipt.supplier},
            {"lot", receipt.lot_number},
            {"size", lot.request.size},
            {"purchase_order", receipt.purchase_order},
            {"date_code", receipt.date_code},
            {"received", receipt.received},
            {"carton_sizes", receipt.cartons},
            {"earlier_deliveries",
             json_list(lot.earlier, [](const auto& each) { return json_of(each); })}};
}

int import_lots(Invocation& call) {
    const TableFile file = call.table_file("FILE");
    const ListChoices choices = choices_in(call);
    if (!call.has("--dry-run")) {
        call.catch_up();
    }
    // Tried first, so that a mistake does not even create the database.
    CheckedList list = check_receiving_list(call.database(), places::modules(), file, choices);
    if (!call.has("--dry-run")) {
        Session& session = call.session();
        list = check_receiving_list(session.db, places::modules(), file, choices);
        open_listed_lots(session, list.lots);
    }
    const ListAccount& account = list.account;
    Json columns = Json::object();
    for (const auto& [field, heading] : account.columns) {
        columns[name_of(field)] = heading;
    }
    Json data{{"dry_run", call.has("--dry-run")},
              {"lots", json_list(list.lots, listed_json)},
              {"columns", columns},
              {"notes", account.notes},
              {"warnings", account.warnings}};
    call.print(receiving_sheet(list),
               extended(data, left_out_json(account.ignored_columns, account.skipped_rows)));
    return exit_status::done;
}

int show_scan(Invocation& call) {
    using enum LabelField;
    const Label label =
        read_label(call.text("TEXT"), module_names(call.database(), places::modules()));
    Facts facts = Facts().add(say("Kind of code"), name_of(label.kind));
    for (const auto& [field, value] : label.fields) {
        facts.add(title_of(field), value);
    }
    Document sheet{.blocks = {facts}};
    const Phrase warning =
        label.fields.empty() ? say("It names no module, quantity, lot, order, date code or serial.")
                             : label.doubt;
    if (!warning.empty()) {
        sheet.add(Paragraph{warning, Tone::warning});
    }
    const auto count = label[quantity];
    call.print(sheet, {{"kind", name_of(label.kind)},
                       {"module", or_null(label[part])},
                       {"module_known", label.module_known},
                       {"quantity", count ? Json(std::stoi(*count)) : Json()},
                       {"lot", or_null(label[lot])},
                       {"purchase_order", or_null(label[purchase_order])},
                       {"date_code", or_null(label[date_code])},
                       {"serial", or_null(label[serial])},
                       {"warning", warning.empty() ? Json() : Json(warning)}});
    return exit_status::done;
}

Command open_command() {
    return {
        "lot open",
        "Receive a lot: freeze its spec and plan, and draw its sample.",
        {parameter::module(),
         parameter::supplier(),
         {"--lot", "NUMBER", "The supplier's lot number. With none, the date code stands for it."},
         {"--size", "N", "The units in the lot, 2 or more.", required},
         {"--po", "TEXT", "The purchase order."},
         {"--date-code", "TEXT", "The date code on the modules."},
         {"--received", "DATE",
          "The day that it came. Another day or order makes another delivery of the same lot."},
         {"--carton-size", "N",
          "The units in a carton. The sample is then named by carton and place."},
         {"--resubmission", "", "This lot was rejected, and has been reworked and sent again."},
         {"--new-supplier", "", "The supplier is new, and not the known one whose name is close."}},
        open,
        "The severity follows from the supplier's history. Number the lot's units in packing "
        "order, "
        "pull the ones listed, and test them in the order listed."};
}

Command import_command() {
    return {
        "lot import",
        "Open the lots of a receiving list: all of them, or none.",
        {{"FILE", "",
          "An .xlsx, CSV or text file with a module, a quantity, and a lot number or date code in "
          "each row.",
          required},
         {"--dry-run", "", "Only check the file, and show what would be opened."},
         {"--supplier", "NAME",
          "For a list that names no supplier, or in place of the one that it names."},
         {"--lot", "NUMBER", "For rows with neither a lot number nor a date code."},
         {"--column", "FIELD=HEADER",
          "The column of a field, by its heading or letter, or with no HEADER none. FIELD is one "
          "of: " +
              join({Named<ListField>::names.begin(), Named<ListField>::names.end()}) + ".",
          repeated},
         {"--skip-unknown", "",
          "Leave out, and list, the rows of other parts. A near miss of a model is still refused."},
         {"--carton-size", "N", "The units in a carton, where the list does not say."},
         {"--add-up", "", "Rows that are just alike are cartons of one lot, and not repeats."},
         {"--decimal", "point|comma", "The decimal mark, where the list does not show it."},
         {"--dates", "ORDER",
          "day-first, month-first or year-first, where the list does not show it."},
         parameter::sheet(),
         parameter::encoding()},
        import_lots,
        "It says which column gave which field, and what it left out. Deliveries that were "
        "received before are "
        "skipped, so a list can be imported again as it grows."};
}

} // namespace

Commands receiving_commands() {
    return {
        {"scan",
         "Show how a scanned label is read.",
         {{"TEXT", "", "What the scanner types. <GS>, <RS> and <EOT> may stand for its separators.",
           required}},
         show_scan,
         "It reads ISO 15434 with ECIA's data identifiers, GS1, LCSC's QR code, and single codes "
         "that begin "
         "1P, 1T, Q, K, 9D or S."},
        {"lot", "Receive, test, read and close lots."},
        open_command(),
        import_command()};
}

} // namespace lcdqc::cli
