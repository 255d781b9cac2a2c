#include "db/audit.hpp"
#include "station/workflow/lot_job.hpp"
#include "station/workflow/safekeeping.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/tampering.hpp"
#include "tests/support/test_station.hpp"

#include <filesystem>

namespace lcdqc::test {

TEST_CASE("a unit reads back as it was stored") {
    TestStation station;
    LotFile file = station.open(lt1602, 8);
    Stand stand("sim");
    const Finding stain{"lcd.stain",
                        {{Measure::length, 700'000}, {Measure::width, 0}},
                        Point{{-5}, {0}},
                        {Flag::hidden},
                        "lcd.black-spot",
                        "说明 {}",
                        "abc"};
    const Scenario scenario{.units = {{1, {{"vf:4.5"}, {stain}}}}};
    SimulatedOperator observer(stand, scenario);
    LotJob job(station.session, file);
    Attempt attempt(job, job.next().value());
    const UnitRecord unit = run_attempt(job, attempt, "", stand, observer);
    const UnitRecord back = load_lot(station.db, file.lot.id).attempts.at(0);
    CHECK(back.run == unit.run);
    CHECK(back.findings == unit.findings);
    CHECK(back.defects == unit.defects);
    CHECK(back.visual_steps == unit.visual_steps);
    CHECK(back.defects.size() == 2);
    CHECK(back.stamp.person == "tester");
}

TEST_CASE("the database itself refuses to change a record") {
    TestStation station;
    station.lot(8);
    const char* sql = GENERATE("UPDATE records SET person = 'x'", "DELETE FROM records",
                               "REPLACE INTO records (seq, kind, subject, topic, id, station, at, "
                               "person, software, previous, hash, body) "
                               "VALUES (5, '', '', '', 'new', '', '', '', '', '', '', '')");
    CHECK_THROWS_WITH(run_sql(station.db.path(), sql), has("append-only"));
}

TEST_CASE("verifying names a record that was altered, removed or inserted") {
    TestStation station;
    station.lot(8, major_defect);
    REQUIRE(audit(station.db).faults.empty());
    using Case = std::pair<std::string, std::string>;
    const auto [sql, named] = GENERATE(values<Case>(
        {{"UPDATE records SET body = replace(body, 'FAIL', 'PASS') WHERE seq = 7",
          "record 7 (unit of lot"},
         {"UPDATE records SET at = '2020' WHERE seq = 3", "record 3 (lot of lot"},
         {"UPDATE records SET subject = 'accepted' WHERE kind = 'decision'", "(decision of lot"},
         {"DELETE FROM records WHERE seq = 8", "record 8 was removed"},
         {"DELETE FROM records WHERE seq = (SELECT max(seq) FROM records)", "were written"},
         {"DELETE FROM records; DELETE FROM sqlite_sequence", "records end at 0"},
         {"INSERT INTO records (kind, lot, subject, topic, id, station, at, person, software, "
          "previous, hash, body) SELECT "
          "kind, lot, subject, topic, 'new', station, at, person, software, previous, hash, body "
          "FROM records WHERE seq = 9",
          "altered or inserted"},
         {"DROP TRIGGER secrets_no_update", "secrets_no_update was removed"},
         {"DELETE FROM records WHERE seq > 20; UPDATE sqlite_sequence SET seq = 20",
          "by its head file"},
         {"UPDATE unit_rows SET outcome = 'PASS'", "unit_rows does not follow"},
         {"DELETE FROM defect_rows", "defect_rows does not follow"}}));
    tamper(station.db.path(), sql);
    CHECK_THAT(joined(audit(station.db).faults).str(), has(named));
    back_up(station.db, station.scratch.path("copy"));
    CHECK(ask_sql(station.scratch.path("copy"), "SELECT count(*) FROM records") ==
          ask_sql(station.db.path(), "SELECT count(*) FROM records"));
}

TEST_CASE("a lot with an altered record gives no verdict") {
    TestStation station;
    const std::string id = station.lot(8, major_defect).lot.id;
    tamper(station.db.path(), "UPDATE records SET body = replace(body, 'FAIL', 'PASS')");
    LotFile file = load_lot(station.db, id);
    CHECK_THAT(file.damage.str(), has("was altered"));
    CHECK(tally_of(file).status == LotStatus::rejected);
    CHECK_THAT(refusal<StorageError>([&] { return station.run(file); }), has("cannot be decided"));
}

TEST_CASE("a newer, foreign or cut-off file is refused and left as it is") {
    TestStation station;
    station.lot(8);
    const Scratch& scratch = station.scratch;
    const std::string whole = contents_of(station.db.path());
    run_sql(scratch.write("newer", whole), "PRAGMA user_version = 99");
    run_sql(scratch.path("foreign"), "PRAGMA journal_mode = WAL; CREATE TABLE songs (title)");
    scratch.write("text", std::string(500, 'x'));
    scratch.write("cut", whole.substr(0, whole.size() / 2));
    for (const auto& [name, complaint] : {std::pair("newer", "from a newer lcdqc"),
                                          {"foreign", "not an lcdqc database"},
                                          {"text", "not an lcdqc database"},
                                          {"cut", "damaged"}}) {
        const std::string path = scratch.path(name);
        const std::string before = contents_of(path);
        CHECK_THAT(refusal<StorageError>([&] { const Database database(path); }), has(complaint));
        CHECK(contents_of(path) == before);
    }
}

TEST_CASE("a migration backs up first, and one that fails changes nothing") {
    TestStation station;
    const LotFile before = station.lot(8);
    DatabaseOptions next;
    next.migrations.emplace_back("CREATE TABLE later (x); not sql");
    CHECK_THROWS_AS(Database(station.db.path(), next), StorageError);
    CHECK(audit(Database(station.db.path())).faults.empty());

    next.migrations.back() = "CREATE TABLE later (x)";
    const Database migrated(station.db.path(), next);
    CHECK(load_lot(migrated, before.lot.id).digest == before.digest);
    CHECK(audit(migrated).faults.empty());
    int backups = 0;
    for (const auto& file : std::filesystem::directory_iterator(station.scratch.path())) {
        if (file.path().extension() == ".backup") {
            backups +=
                load_lot(Database(file.path()), before.lot.id).digest == before.digest ? 1 : 0;
        }
    }
    CHECK(backups == 2);
}

TEST_CASE("restoring a backup keeps the file that it replaces") {
    TestStation station;
    const LotFile first = station.lot(8);
    const std::string copy = station.scratch.path("copy");
    back_up(station.db, copy);
    CHECK_THAT(refusal([&] { return back_up(station.db, copy); }), has("never overwrites"));
    const LotFile second = station.lot(8);

    const auto restore_to = [&](const std::string& path) {
        return restore_backup(copy, path, [](Database& at) { return Session(at, "tester"); });
    };
    CHECK_THAT(refusal<StorageError>([&] { return restore_to(station.db.path()); }),
               has("Another program is using"));
    const std::string idle = station.scratch.write("idle", contents_of(station.db.path()));
    const Restoration result = restore_to(idle);
    const Database restored(idle);
    CHECK(audit(restored).faults.empty());
    CHECK(list_lots(restored, {}).size() == 1);
    CHECK(load_lot(restored, first.lot.id).digest == first.digest);
    CHECK(restored.station() != first.lot.stamp.station);
    CHECK(load_lot(Database(result.set_aside), second.lot.id).digest == second.digest);
}

TEST_CASE("order does not depend on the clock, and a clock that runs backwards is warned of") {
    TestStation station;
    station.lot(8, major_defect);
    station.time = 0;
    CHECK_THAT(station.session.clock_warning().str(), has("run backwards"));
    const LotFile later = station.lot(8, major_defect);
    CHECK(later.lot.stamp.at.starts_with("1970"));
    CHECK(list_lots(station.db, {}).front().id == later.lot.id);
    CHECK(station.open(lt1602, 8).lot.plan.classes[0].severity == Severity::tightened);
    CHECK(audit(station.db).faults.empty());
    CHECK(audit(station.db).warnings.size() == 1);
}

TEST_CASE("a clock far in the future is warned of, and its true year is stored") {
    const std::string year = GENERATE("2099", "2300");
    TestStation station;
    station.time = utc_milliseconds(year + "-01-01");
    CHECK_THAT(station.session.clock_warning().str(), has(year));
    CHECK(station.open(lt1602, 8).lot.stamp.at.starts_with(year));
    CHECK_THAT(station.session.clock_warning().str(), has(year));
}

} // namespace lcdqc::test
