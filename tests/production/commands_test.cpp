#include "db/audit.hpp"
#include "station/workflow/lot_actions.hpp"
#include "station/workflow/outgoing.hpp"
#include "tests/plant/plant_station.hpp"
#include "tests/support/command_line.hpp"
#include "tests/support/test_line.hpp"

namespace lcdqc::test {

TEST_CASE("an order is opened, run, repaired, shipped and exported from the command line") {
    const Scratch home;
    const std::string id =
        json_from(home, {"production", "open", "--module", lt1602, "--order", "=MO 7"})["id"];
    CHECK(json_from(home, {"production", "show", id})["first_pass_yield"].is_null());
    CHECK_THAT(error_from(home, {"production", "run", id, "--jig", "sim"}), has("--units"));
    const std::string rows = home.write("rows.csv", "unit,fault\n2,vf:4.5\n");
    const JsonTree run = json_from(home, {"production", "run", id, "--jig", "sim", "--jig", "sim",
                                          "--units", "8", "--scenario", rows});
    CHECK(run["units"] == 8);
    CHECK(run["first_pass_yield"] == 0.875);
    CHECK(run["sockets"].size() == 2);
    const std::string failed = run["waiting"][0]["serial"];
    CHECK_THAT(error_from(home, {"production", "repair", failed, "--cause", "other"}),
               has("--note"));
    json_from(home, {"production", "ticket", failed, "--output", "ticket.pdf"});
    json_from(home, {"production", "repair", failed, "--cause", "backlight", "--note", "New LED"});
    const JsonTree after =
        json_from(home, {"production", "run", "=mo 7", "--jig", "sim", "--units", "1"});
    CHECK(after["first_pass_yield"] == 0.875);
    CHECK(after["final_yield"] == 1);
    CHECK(json_from(home, {"serial", failed})["lives"][0]["events"].size() == 3);
    CHECK(json_from(home, {"production", "shift"})["units"] == 8);

    CHECK_THAT(error_from(home, {"production", "label", id, "--output", "no/such.pdf"}, 2),
               has("no/such.pdf"));
    const JsonTree labels =
        json_from(home, {"production", "label", id, "--count", "3", "--output", "labels.pdf"});
    CHECK_THAT(labels["serials"][0].get<std::string>(), has("-00009"));
    CHECK_THAT(Process(home, {"/usr/bin/pdfinfo", "labels.pdf"}).finish().out,
               has("Pages:           3"));

    const std::string lot = json_from(home, {"production", "gather", id})["id"];
    CHECK(json_from(home, {"lot", "run", lot, "--jig", "sim"})["serials"].size() == 8);
    json_from(home, {"report", lot, "--kind", "certificate", "--output", "certificate.pdf"});
    CHECK(json_from(home, {"production", "close", id})["status"] == "closed");
    CHECK_THAT(error_from(home, {"production", "run", id, "--jig", "sim", "--units", "1"}),
               has("is closed"));

    for (const std::string ending : {"csv", "json", "jsonl", "xlsx"}) {
        CHECK(json_from(home, {"export", "--output", "all." + ending})["orders"] == 1);
    }
    CHECK(JsonTree::parse(contents_of(home.path("all.json")))["orders"][0]["events"].size() == 10);
    CHECK(split(contents_of(home.path("all.csv")), ",'=MO 7,").size() == 10);
    CHECK(split(contents_of(home.path("all.jsonl")), R"("trial":2)").size() == 2);
    CHECK_THAT(Process(home, {"/usr/bin/unzip", "-p", "all.xlsx", "xl/worksheets/sheet5.xml"})
                   .finish()
                   .out,
               has("New LED"));
    CHECK(json_from(home, {"export", "--supplier", "Acme", "--output", "none.csv"})["orders"] == 0);
}

TEST_CASE("an order reaches the plant, whose views agree with the station's") {
    const Postgres server;
    PlantStation one(server, 1);
    PlantStation two(server, 2);
    set_line_rules(two.session, {.module = lt1602, .retests = 5});
    two.sync();
    TestLine line(one);
    line.run(10, "3,vf:4.5\n7,,frame.crack\n", 2);
    line.repair(3);
    line.scrap(7);
    line.run(1);
    LotFile lot = load_lot(one.db, gather_lot(one.session, line.id));
    one.run(lot);
    one.sync();
    CHECK(line.file().rules.retests == 5);

    const Plant plant(server.settings("office"));
    CHECK(plant.select("SELECT number, units, first_passes, good FROM orders", {}) ==
          std::vector<Words>{{"MO-1", "10", "8", "9"}});
    for (const char* query :
         {"SELECT order_id, units, first_passes, good FROM orders",
          "SELECT serial, action, cause, note FROM repairs ORDER BY position",
          "SELECT * FROM lot_serials ORDER BY lot_unit",
          "SELECT serial, jig, trial, outcome FROM units WHERE order_id > '' ORDER BY unit_id",
          "SELECT order_id, code FROM defects ORDER BY unit_id",
          "SELECT count(*) FROM measurements WHERE order_id IS NOT NULL",
          "SELECT order_id, status FROM lots"}) {
        CAPTURE(query);
        CHECK_FALSE(plant.select(query, {}).empty());
        CHECK(plant.select(query, {}) == one.db.select(query, {}));
    }
    const OrderFile there = load_order_file(plant, line.id);
    CHECK(there.tally.figures.final_yield() == 0.9);
    CHECK(there.tally.figures.defects == line.figures().defects);
    CHECK(load_shift(plant, utc_text(one.time - 1000), utc_text(one.time + 1000))
              .tally.figures.first.units == 10);
    CHECK(find_life(plant, line.serial(3)).tests.size() == 2);
    CHECK(two.hold(lot.lot.id).lot.serials->size() == 9);

    raise_nonconformance(one.session, lot, "Loose frames");
    dispose_of(one.session, lot, Disposition::scrap, "Frames");
    one.sync();
    CHECK(server.ask("SELECT good FROM lcdqc.orders") == "0");
    CHECK(load_order_file(plant, line.id).tally.figures.scrapped == 10);
    CHECK(load_story(plant, find_life(plant, line.serial(3))).fell_out);
    CHECK_THAT(joined(audit(plant).faults).str(), is_blank());
}

} // namespace lcdqc::test
