#include "db/audit.hpp"
#include "db/history.hpp"
#include "station/workflow/lot_actions.hpp"
#include "station/workflow/people.hpp"
#include "station/workflow/supplier_actions.hpp"
#include "tests/plant/plant_station.hpp"
#include "tests/support/command_line.hpp"
#include "tests/support/format_1_lots.hpp"
#include "tests/support/named_defects.hpp"
#include "tests/support/tampering.hpp"

#include <csignal>
#include <filesystem>

namespace lcdqc::test {
namespace {

/// Stores many units at once, as a long spell offline would.
void add_backlog(TestStation& station, int units) {
    const LotFile file = station.lot(2);
    Database::Transaction transaction(station.db);
    for (int count = 0; count < units; ++count) {
        transaction.append(entry_for(file.lot, file.attempts[0]), {"tester"});
    }
    transaction.commit();
}

} // namespace

TEST_CASE("three stations work at once, and the plant has every record exactly once") {
    const Postgres server;
    std::array<TestStation, 3> stations;
    std::array<std::optional<Process>, 3> runs;
    Words ids;
    for (std::size_t at = 0; at < 3; ++at) {
        ids.push_back(stations[at].open(all_models[at], 1000).lot.id);
        runs[at].emplace(
            stations[at].scratch,
            lcdqc_command({"lot", "run", ids[at], "--jig", "sim", "--db", stations[at].db.path()}),
            Launch{{"LCDQC_PLANT=" + server.settings("s" + std::to_string(at + 1))}});
    }
    std::multiset<std::string> all;
    for (std::size_t at = 0; at < 3; ++at) {
        CHECK(runs[at]->finish().status == 0);
        sync_as(stations[at].db, server, "s" + std::to_string(at + 1));
        all.merge(hashes_in(stations[at].db));
    }
    CHECK(hashes_in(Plant(server.settings())) == all);

    const Scratch& home = stations[0].scratch;
    json_from(home, {"report", ids[0], "--db", stations[0].db.path(), "--plant",
                     server.settings("s1"), "--output", "here.html"});
    json_from(home, {"report", ids[0], "--from-plant", "--plant", server.settings("s2"), "--output",
                     "there.html"});
    CHECK(contents_of(home.path("here.html")) == contents_of(home.path("there.html")));
    CHECK(json_from(home, {"db", "verify", "--from-plant", "--plant",
                           server.settings("s2")})["records"] == all.size());
    CHECK(json_from(home, {"trend", "scorecard", "--from-plant", "--plant",
                           server.settings("s2")})["groups"]
              .size() == 3);
    CHECK(server.ask("SELECT sum(units_inspected) FROM lcdqc.lots WHERE status = 'accepted'",
                     "s1") == "240");
    CHECK(server.ask("SELECT count(*) FROM lcdqc.units WHERE outcome = 'PASS' AND NOT set_aside",
                     "s1") == "240");
    CHECK(server.ask("SELECT max(max) FROM lcdqc.measurements WHERE name = 'backlight-current'",
                     "s1") == "40");
}

TEST_CASE("a server or a station that is killed in mid-transfer loses and repeats nothing") {
    Postgres server;
    TestStation station;
    add_backlog(station, 3000);
    const Words command =
        lcdqc_command({"sync", "--db", station.db.path(), "--plant", server.settings("s1")});
    const auto held = [&] { return std::stoi(server.ask("SELECT written FROM lcdqc.plant")); };
    {
        Process first(station.scratch, command);
        REQUIRE(eventually([&] { return held() > 0; }));
        server.crash();
        CHECK(first.finish().status == 3);
    }
    server.start();
    const int after_crash = held();
    {
        Process second(station.scratch, command);
        REQUIRE(eventually([&] { return held() > after_crash; }));
        second.signal(SIGKILL);
        CHECK(second.finish().status == -SIGKILL);
    }
    CHECK(Process(station.scratch, command).finish().status == 0);
    CHECK(hashes_in(Plant(server.settings())) == hashes_in(station.db));
    CHECK(audit(Plant(server.settings())).faults.empty());
    CHECK(sync_as(station.db, server, "s1").sent == 0);
}

TEST_CASE("offline a station works on, backs off, and catches up by itself") {
    Postgres server;
    TestStation station;
    sync_as(station.db, server, "s1");
    const std::string heard = backlog_of(station.db).heard;
    server.crash();
    station.time += 30 * 86'400'000LL;
    CHECK_THAT(try_sync(station.db, server.settings("s1") + " password=hunter2").str(),
               has("plant server") && !has("hunter2"));
    CHECK_THAT(refusal([] { return Plant("postgresql://u:hunter2@[").written(); }),
               has("cannot be read") && !has("hunter2"));
    CHECK(station.lot(8).lot.plant_heard == heard);
    CHECK(backlog_of(station.db).records == 19);
    CHECK_THAT(contents_of(station.db.path()), !has("hunter2"));

    server.start();
    CHECK_FALSE(try_sync(station.db, server.settings("s1")).empty());
    CHECK(back_off_ms(1) == 2000);
    CHECK(back_off_ms(50) == 120'000);
    const Forwarder forwarder(station.db.path(), server.settings("s1"));
    CHECK(eventually([&] { return backlog_of(station.db).records == 0; }));
    CHECK(hashes_in(Plant(server.settings())) == hashes_in(station.db));
}

TEST_CASE("every station applies the plant's switching state, whatever its clock says") {
    const Postgres server;
    TestStation one;
    TestStation two;
    TestStation three;
    two.time = 0;
    two.lots = 100;
    three.lots = 200;
    one.lot(2, major_defect);
    two.lot(2, major_defect, "ACME Ltd");
    sync_as(one.db, server, "s1");
    sync_as(two.db, server, "s2");
    sync_as(three.db, server, "s3");
    merge_suppliers(three.session, "Acme Ltd", "Acme", "the same firm");
    for (int round = 0; round < 2; ++round) {
        sync_as(one.db, server, "s1");
        sync_as(two.db, server, "s2");
        sync_as(three.db, server, "s3");
    }
    for (TestStation* station : {&one, &two, &three}) {
        CHECK(station->open(lt1602, 2).lot.plan.classes[0].severity_reason.str() ==
              "Major: tightened, as 2 of the last 2 lots were rejected");
        CHECK(load_deliveries(station->db, {}).at(0).lots.size() == 2);
        CHECK(audit(station->db).faults.empty());
    }
    CHECK_THAT(refusal([&] { return three.open(lt1602, 2, "Acme", "L1"); }),
               has("already received"));
    CHECK(server.ask("SELECT count(*) FROM lcdqc.defects WHERE criterion = 'frame.crack'") == "2");
}

TEST_CASE("a station adds records under its own code, and nobody changes one") {
    const Postgres server;
    TestStation station;
    const LotFile file = station.lot(2);
    sync_as(station.db, server, "s1");
    const auto denied = [&](const std::string& sql, const char* login) {
        return refusal<StorageError>([&] { server.ask(sql, login); });
    };
    const std::string under_its_code =
        "INSERT INTO lcdqc.records SELECT 0, kind, lot, subject, topic, 'new', station, at, "
        "person, software, body, previous, 'new' FROM lcdqc.records WHERE kind = 'unit' LIMIT 1";
    CHECK_THAT(denied("UPDATE lcdqc.records SET person = 'x'", "s1"), has("permission denied"));
    CHECK_THAT(denied("DELETE FROM lcdqc.records", "s1"), has("permission denied"));
    CHECK_THAT(denied("INSERT INTO lcdqc.stations VALUES ('x', 's2')", "s2"),
               has("permission denied"));
    CHECK_THAT(denied(under_its_code, "s2"), has("belongs to another login"));
    CHECK_THAT(denied("TRUNCATE lcdqc.records", "owner"), has("append-only"));

    server.ask("SET session_replication_role = replica; UPDATE lcdqc.records SET person = 'x' "
               "WHERE seq = 6; DELETE FROM lcdqc.records WHERE seq = 9");
    CHECK_THAT(joined(audit(Plant(server.settings())).faults).str(),
               has("record 6 (unit") && has("end at 8") && has("unit_rows does not follow"));
}

TEST_CASE("simulated records never enter a production plant, and versions must match") {
    const Postgres server(false);
    TestStation simulated;
    simulated.lot(2);
    CHECK_THAT(refusal([&] { return sync_as(simulated.db, server, "s1"); }),
               has("never enter a production plant"));
    std::vector<Record> records;
    simulated.db.each({}, [&](const Record& record) {
        records.push_back(record);
        return true;
    });
    CHECK_THAT(refusal<StorageError>([&] { Plant(server.settings("s1")).add(records); }),
               has("no simulated records"));

    TestStation fresh;
    LotFile file = fresh.open(lt1602, 2);
    sync_as(fresh.db, server, "s2");
    CHECK_THAT(refusal([&] { return fresh.run(file); }), has("holds real units"));

    CHECK(initialise_plant(server.settings(), false) == 2);
    server.ask("UPDATE lcdqc.plant SET format = 99");
    CHECK_THAT(refusal<StorageError>([&] { return sync_as(fresh.db, server, "s2"); }),
               has("from a newer lcdqc"));
}

TEST_CASE("a plant of format 1 migrates whole, and its views have a station's columns") {
    const Postgres server(true, contents_of(source_path("tests/plant/format-1.sql")));
    check_format_1_lots(Plant(server.settings("s2")));
    const Scratch home;
    Database station(
        home.write("old.sqlite", contents_of(source_path("tests/db/format-1-lots.sqlite"))));
    CHECK(sync_as(station, server, "s1").sent == 0);
    Session session(station, "tester");
    open_lot(session, {shared_spec(lt1602), {"Acme", "new"}, 2});
    sync_as(station, server, "s1");
    CHECK(server.ask("SELECT count(*) FROM lcdqc.lots") == "6");
    CHECK(audit(Plant(server.settings("s2"))).faults.empty());
    for (const std::string view : {"lots", "units", "defects", "measurements"}) {
        CHECK(ask_sql(station.path(),
                      "SELECT group_concat(name) FROM pragma_table_info('" + view + "')") ==
              server.ask("SELECT string_agg(column_name, ',' ORDER BY ordinal_position) FROM "
                         "information_schema.columns WHERE table_name = '" +
                         view + "'"));
    }
}

TEST_CASE("the plant's views give each defect its code and name") {
    const Postgres server;
    TestStation station;
    const Words expected = store_named_defects(station);
    sync_as(station.db, server, "s1");
    CHECK(defects_in_view(Plant(server.settings("s2"))) == expected);
}

TEST_CASE("a damaged chain goes on to the plant, and both say what is damaged") {
    const Postgres server;
    TestStation station;
    const LotFile touched = station.lot(2);
    const LotFile later = station.lot(2);
    tamper(station.db.path(),
           GENERATE("UPDATE records SET body = body || CAST(x'ff' AS TEXT) WHERE seq = 6",
                    "UPDATE records SET at = 'x' WHERE seq = 6",
                    "DELETE FROM records WHERE seq = 6"));
    CHECK_THAT(joined(sync_as(station.db, server, "s1").damage).str(), has("record"));
    CHECK(backlog_of(station.db).records == 0);
    const Plant plant(server.settings());
    CHECK_FALSE(audit(plant).faults.empty());
    CHECK_FALSE(load_lot(plant, touched.lot.id).damage.empty());
    CHECK(load_lot(plant, later.lot.id).digest == later.digest);
}

TEST_CASE("the plant shows that a station's last records are gone, even with its head file") {
    const Postgres server;
    TestStation station;
    station.lot(2, major_defect);
    sync_as(station.db, server, "s1");
    tamper(station.db.path(),
           "DELETE FROM records WHERE seq > 3; UPDATE sqlite_sequence SET seq = 3");
    std::filesystem::remove(station.db.path() + "-head");
    CHECK_THAT(
        json_from(station.scratch,
                  {"db", "verify", "--db", station.db.path(), "--plant", server.settings("s1")},
                  1)["faults"]
            .dump(),
        has("The plant has records"));
}

TEST_CASE("a good sync ends the backing off, and the old error with it") {
    const Postgres server;
    PlantStation station(server, 1);
    for (int tries = 0; tries < 3; ++tries, station.time += 200'000) {
        CHECK_THAT(try_sync(station.db, server.settings("nobody")).str(), has("does not exist"));
    }
    station.time -= 200'000;
    CHECK_FALSE(station.db.offline_since().empty());
    station.sync();
    CHECK(station.db.offline_since().empty());
    CHECK(station.db.sync_state("error").empty());
    station.lot(2);
    CHECK(try_sync(station.db, server.settings("s1")).empty());
    CHECK(backlog_of(station.db).records == 0);
}

} // namespace lcdqc::test
