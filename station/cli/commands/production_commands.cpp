#include "db/line_events.hpp"
#include "db/orders.hpp"
#include "inspection/text/dates.hpp"
#include "inspection/text/local_time.hpp"
#include "reports/content/line_report.hpp"
#include "reports/data/production_json.hpp"
#include "station/cli/commands/groups.hpp"
#include "station/cli/socket_work.hpp"
#include "station/workflow/order_run.hpp"
#include "station/workflow/outgoing.hpp"
#include "station/workflow/production.hpp"
#include "station/workflow/publishing.hpp"
#include "station/workflow/signals.hpp"

#include <cmath>

namespace lcdqc::cli {
namespace {

/// The order that the argument ID names, to act on.
Order own_order(Invocation& call) {
    const Database& station = call.existing_database();
    return load_order(station, order_id_for(station, call.text("ID")));
}

const RecordSource& records_with_order(Invocation& call) {
    return call.records_with([&](const RecordSource& source) {
        return !find_order_id(source, call.text("ID")).empty();
    });
}

int print_order(const Invocation& call, const RecordSource& records, const std::string& id,
                const Json& more = Json::object()) {
    const OrderFile file = load_order_file(records, id);
    call.print(order_summary(file), extended(order_json(file), more));
    return exit_status::done;
}

int open_an_order(Invocation& call) {
    const OrderRequest request{call.module(),
                               required_text(call.text("--order"), say("The order's number"), 60),
                               call.count("--quantity", 1, most_order_units), call.has("--scanned"),
                               call.names_spec_file()};
    Session& session = call.session();
    return print_order(call, session.db, open_order(session, request));
}

int run_an_order(Invocation& call) {
    const Order order = own_order(call);
    Sockets sockets(call.texts("--jig"), stand_options(call));
    const Scenario scenario = scenario_in(call, sockets, *order.spec, most_order_units);
    const RunOptions options{.stop = &stop_signal(),
                             .most_units = call.count("--units", 1, most_order_units),
                             .crew = std::make_shared<Crew>()};
    if (is_unattended(call, sockets) && options.most_units == 0 && order.quantity == 0) {
        throw InputError(
            say("The order has no quantity, so a simulated operator would never stop."),
            {"--units"});
    }
    const auto endings =
        work_at_terminal(call, sockets, scenario, [&](Session& own, const Post& post) {
            return run_order(own, order.id, post.stand, post.person, options);
        });
    Duration elapsed;
    for (const auto& ending : endings) {
        elapsed = std::max(elapsed, ending.elapsed);
    }
    print_order(
        call, call.session().db, order.id,
        {{"tested", options.crew->units_taken}, {"elapsed_s", std::round(elapsed.units()) / 1000}});
    return status_for(overall(endings));
}

int show_order(Invocation& call) {
    const RecordSource& records = records_with_order(call);
    return print_order(call, records, order_id_for(records, call.text("ID")));
}

int report_order(Invocation& call) {
    const RecordSource& records = records_with_order(call);
    const std::string path = call.text("--output");
    write_order(records, load_order_file(records, order_id_for(records, call.text("ID"))), path,
                call.print_options());
    call.print(say("Wrote {}.", path), {{"file", path}});
    return exit_status::done;
}

int list_the_orders(Invocation& call) {
    const auto orders = list_orders(call.records(), call.count("--most", 1, 1'000'000, 100));
    Table table{{{say("Order")},
                 {say("Number")},
                 {say("Opened")},
                 {say("Module")},
                 {say("Good units"), 10, true},
                 {say("First-pass yield"), 10, true},
                 {say("Status")}}};
    for (const auto& order : orders) {
        table.add({order.id, order.number, local_date(order.opened_at), order.module,
                   good_words({.quantity = order.quantity}, order.good),
                   yield_text(order.first.yield()), order.closed ? say("Closed") : say("Open")});
    }
    Document listing{
        .blocks = {orders.empty() ? Block(Paragraph{say("No orders.")}) : Block(table)}};
    call.add_scope(listing);
    call.print(listing,
               {{"orders", json_list(orders, [](const OrderListing& order) {
                     return Json{{"id", order.id},
                                 {"order", order.number},
                                 {"module", order.module},
                                 {"status", order.closed ? "closed" : "open"},
                                 {"station", order.station},
                                 {"opened_at", order.opened_at},
                                 {"quantity", order.quantity > 0 ? Json(order.quantity) : Json()},
                                 {"units", order.first.units},
                                 {"good", order.good},
                                 {"first_pass_yield", or_null(order.first.yield())}};
                 })}});
    return exit_status::done;
}

int report_shift(Invocation& call) {
    const RecordSource& records = call.records();
    const auto time_in = [&](const std::string& name) {
        return call.has(name) ? at_place(name, [&] { return parse_time(call.text(name)); }) : "";
    };
    const Shift shift =
        load_shift(records, time_in("--from"), time_in("--to"),
                   call.has("--order") ? order_id_for(records, call.text("--order")) : "");
    call.deliver(shift_report(shift), shift_json(shift));
    return exit_status::done;
}

int print_labels(Invocation& call) {
    const Order order = own_order(call);
    const int count = call.count("--count", 1, most_labels, 1);
    const int first = call.count("--from", 1, most_order_units);
    const std::string path = call.text("--output");
    const Words serials = write_serial_labels(
        order,
        [&] {
            return first > 0 ? issued_serials(call.existing_database(), order, first, count)
                             : issue_serials(call.session(), order.id, count);
        },
        path);
    call.print(say("Wrote {} {label|labels} to {}, from {} to {}.", serials.size(), path,
                   serials.front(), serials.back()),
               {{"file", path}, {"serials", serials}});
    return exit_status::done;
}

int gather(Invocation& call) {
    const Order order = own_order(call);
    const auto units =
        call.has("--units") ? std::optional(call.count("--units", 2, LotSize::most)) : std::nullopt;
    Session& session = call.session();
    print_lot(call, session.db, gather_lot(session, order.id, units));
    return exit_status::done;
}

int resubmit(Invocation& call) {
    const LotState rejected = call.own_lot();
    Session& session = call.session();
    print_lot(call, session.db, resubmit_outgoing_lot(session, rejected.lot.id));
    return exit_status::done;
}

int close_an_order(Invocation& call) {
    const Order order = own_order(call);
    close_order(call.session(), order.id);
    return print_order(call, call.session().db, order.id);
}

int line_rules(Invocation& call) {
    const std::string model = call.module()->model;
    const bool sets = call.has("--round-every") || call.has("--retests");
    const auto given = [&](const std::string& name, auto parse) {
        return call.has(name)
                   ? std::optional(at_place(name, [&] { return parse(call.text(name)); }))
                   : std::nullopt;
    };
    const auto round_every = given("--round-every", parse_round_every);
    const auto retests = given("--retests", parse_retests);
    LineRules rules = load_line_rules(sets ? call.session().db : call.records(), model);
    rules.round_every = round_every.value_or(rules.round_every);
    rules.retests = retests.value_or(rules.retests);
    if (sets) {
        set_line_rules(call.session(), rules);
    }
    call.print({say("Production of {}", model),
                {},
                {},
                {Facts()
                     .add(say("Cosmetic round"), rules.round_words())
                     .add(say("Retests allowed"), rules.retests)}},
               rules_json(rules));
    return exit_status::done;
}

} // namespace

Commands production_commands() {
    return {
        {"production", "Test every unit of an order that the line builds."},
        {"production open",
         "Open an order.",
         {parameter::module(),
          {"--order", "NUMBER", "The factory's own number for it.", required},
          {"--quantity", "N", "How many good units are wanted. Default: no limit."},
          {"--scanned", "", "Its units have serials of their own, and each must be scanned."}},
         open_an_order},
        {"production run",
         "Test an order's units, on up to four sockets at once.",
         {parameter::order_id(),
          parameter::jigs(),
          {"--units", "N", "Stop after this many verdicts, retests among them."},
          parameter::camera(),
          parameter::keep_frames(),
          parameter::scenario(),
          parameter::automatic(),
          parameter::encoding(),
          parameter::sheet()},
         run_an_order,
         "A simulated operator tests the repaired units first, and then new ones. Exits 0 when it "
         "is done, whatever "
         "the units' verdicts; 3 if a socket had a jig error or was stopped; and 130 if the "
         "operator stopped."},
        {"production show",
         "Print an order's board: rate, yields, sockets and leading defects.",
         {parameter::order_id(), parameter::from_plant()},
         show_order},
        {"production list",
         "List orders, newest first.",
         {{"--most", "N", "List at most this many. Default: 100."}, parameter::from_plant()},
         list_the_orders},
        {"production report",
         "Write an order's report, or its data.",
         {parameter::order_id(),
          {"--output", "FILE", "A .pdf or .html file, or any format of `lcdqc export`.", required},
          parameter::paper(),
          parameter::language(),
          parameter::from_plant()},
         report_order},
        {"production shift", "Report what the line did in a period.",
         parameter::with_output({{"--from", "TIME",
                                  "Such as \"2026-03-01 06:00\", in the site's time. Default: 8 "
                                  "hours before the end."},
                                 {"--to", "TIME", "Default: now."},
                                 {"--order", "ID", "Only this order."},
                                 parameter::from_plant()}),
         report_shift},
        {"production label",
         "Issue serials for new units, and write their labels.",
         {parameter::order_id(),
          {"--output", "FILE", "A .pdf file, with a page of 50 × 20 mm for each.", required},
          {"--count", "N", "How many. Default: 1."},
          {"--from", "N",
           "Issue none, and print those that are issued already, from this unit on."}},
         print_labels},
        {"production gather",
         "Gather an order's passed units into an outgoing lot, and draw its sample.",
         {parameter::order_id(), {"--units", "N", "Only this many, of those that passed first."}},
         gather,
         "The lot is then run, decided and certified as a delivery is."},
        {"production resubmit",
         "Open a rejected outgoing lot again, less the units that failed in it.",
         {parameter::lot_id()},
         resubmit},
        {"production close",
         "Close an order, once each failed unit has passed or been scrapped.",
         {parameter::order_id()},
         close_an_order},
        {"production rules",
         "Show how a module is tested in production, or as QA set it.",
         {parameter::module(),
          {"--round-every", "N", "Make the cosmetic round on one new unit in N. At first it is 1."},
          {"--retests", "N",
           "How often a unit may be tested again after a repair. At first it is 2."}},
         line_rules}};
}

} // namespace lcdqc::cli
