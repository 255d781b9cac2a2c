#include "db/audit.hpp"
#include "db/plant/restores.hpp"
#include "inspection/records/stores.hpp"
#include "station/workflow/lot_actions.hpp"
#include "station/workflow/membership.hpp"
#include "station/workflow/safekeeping.hpp"
#include "station/workflow/supplier_actions.hpp"
#include "tests/plant/plant_station.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/tampering.hpp"

namespace lcdqc::test {
namespace {

Session anyone(Database& database) {
    return {database, "tester"};
}

/// A station's file that a test can close and put back.
struct StationFile {
    explicit StationFile(const Postgres& of) : server(of) { open(); }

    void open() {
        db.emplace(scratch.path("records.sqlite"));
        session.emplace(*db, "tester");
    }
    SyncResult sync() { return sync_as(*db, server, "s1"); }
    LotState receive(const std::string& number) {
        return load_lot_state(*db, open_lot(*session, {shared_spec(lt1602), {"Acme", number}, 2}));
    }
    void test(LotState& lot, const std::vector<DefectClass>& first) {
        store_unit(*session, lot, unit_with(1, first));
        store_unit(*session, lot, unit_with(2));
    }
    /// As after a new disk, or with the old file still there to read.
    Restoration restore(bool disk_lost) {
        session.reset();
        db.reset();
        if (disk_lost) {
            scratch.write("records.sqlite", std::string(1024, 'x'));
        }
        Restoration result =
            restore_backup(scratch.path("backup"), scratch.path("records.sqlite"), anyone);
        open();
        return result;
    }

    const Postgres& server;
    Scratch scratch;
    std::optional<Database> db;
    std::optional<Session> session;
};

Severity major_severity(const RecordSource& source) {
    return supplier_standing(source, "Acme", spec_of(lt1602)).classes[0].severity();
}

} // namespace

TEST_CASE("a lot that a restored station passes offline is rejected everywhere once it syncs") {
    const Postgres server;
    StationFile station(server);
    LotState lot = station.receive("A");
    const std::string id = lot.lot.id;
    back_up(*station.db, station.scratch.path("backup"));
    station.test(lot, {DefectClass::major});
    station.sync();

    station.restore(true);
    lot = load_lot_state(*station.db, id);
    station.test(lot, {});
    sign_off(*station.session, lot, "");
    REQUIRE(stores_order(lot).clears_for_use());
    station.sync();

    const Plant plant(server.settings());
    for (const RecordSource* source : std::array<const RecordSource*, 2>{&plant, &*station.db}) {
        CHECK(stores_order(load_lot(*source, id)).kind == StoresOrder::Kind::awaits_disposition);
        CHECK(list_lots(*source, {}).at(0).stage() == LotStage::to_dispose);
    }
    // The state that a running program had of it follows too.
    dispose_of(*station.session, lot, Disposition::scrap, "cracked");
    sign_off(*station.session, lot, "");
    CHECK(progress_of(lot).stage() == LotStage::signed_off);
}

TEST_CASE("a restored station gets back the lots that it opened after its backup, and goes on") {
    const Postgres server;
    StationFile station(server);
    station.sync();
    back_up(*station.db, station.scratch.path("backup"));
    station.restore(true); // The later lots then bear a code that the backup has never seen.
    const std::string open = station.receive("A").lot.id;
    LotState rejected = station.receive("B");
    station.test(rejected, {DefectClass::major});
    station.sync();

    station.restore(GENERATE(true, false));
    station.sync();
    LotState lot = load_lot_state(*station.db, open);
    CHECK(lot.kept_here);
    station.test(lot, {});
    CHECK(tally_of(lot).status == LotStatus::accepted);
    lot = load_lot_state(*station.db, rejected.lot.id);
    dispose_of(*station.session, lot, Disposition::rework, "resolder");
    CHECK_THAT(open_lot(*station.session, {shared_spec(lt1602), {"Acme", "B"}, 2, true}),
               has("-0003-"));
    station.sync();
    CHECK_THAT(joined(audit(*station.db).faults).str(), is_blank());
    CHECK_THAT(joined(audit(Plant(server.settings())).faults).str(), is_blank());
}

TEST_CASE("a restore keeps the rejection that had not reached the plant") {
    const Postgres server;
    StationFile station(server);
    station.sync();
    back_up(*station.db, station.scratch.path("backup"));
    LotState lot = station.receive("A");
    station.test(lot, {DefectClass::major});
    CHECK(station.restore(false).lost.empty());
    CHECK(tally_of(load_lot(*station.db, lot.lot.id)).status == LotStatus::rejected);
    station.sync();
    CHECK(load_lot(Plant(server.settings()), lot.lot.id).digest == lot.digest);
    CHECK_THAT(joined(audit(Plant(server.settings())).faults).str(), is_blank());
}

TEST_CASE("a record that was altered at a station comes back whole from the plant") {
    const Postgres server;
    StationFile station(server);
    LotState lot = station.receive("A");
    station.sync();
    back_up(*station.db, station.scratch.path("backup"));
    station.test(lot, {DefectClass::major});
    station.sync();
    tamper(station.db->path(), "UPDATE records SET person = 'x' WHERE kind = 'decision'");
    CHECK_FALSE(station.restore(false).lost.empty());
    CHECK_FALSE(load_lot(*station.db, lot.lot.id).damage.empty());
    station.sync();
    CHECK_THAT(load_lot(*station.db, lot.lot.id).damage.str(), is_blank());
    CHECK(load_lot(*station.db, lot.lot.id).digest == lot.digest);
}

TEST_CASE("a copy of a station's file takes a new code, and the original keeps its own") {
    const Postgres server;
    PlantStation original(server, 1);
    const std::string code = original.db.station();
    const std::string unsent = original.open(lt1602, 2).lot.id;
    Database copy(original.scratch.write("copy.sqlite", contents_of(original.db.path())));
    Session session(copy, "tester");
    const bool declared = GENERATE(true, false);
    if (declared) {
        become_clone(copy);
    }
    open_lot(session, {shared_spec(lt1602), {"Acme", "own"}, 2});
    CHECK(sync_as(copy, server, GENERATE("s1", "s2")).renamed == !declared);
    CHECK(copy.station() != code);
    CHECK(load_lot(copy, unsent).kept_here == !declared);
    CHECK_FALSE(original.sync().renamed);
    CHECK(original.db.station() == code);
    CHECK(server.ask("SELECT count(*) FROM lcdqc.lots") == "2");
    CHECK_THAT(joined(audit(Plant(server.settings())).faults).str(), is_blank());
}

TEST_CASE("a restored plant gets its history back in the old order, and no station forgets") {
    const Postgres server;
    PlantStation one(server, 1);
    PlantStation two(server, 2);
    PlantStation three(server, 3);
    const bool by_dump = GENERATE(true, false);
    by_dump ? server.dump("old") : server.snapshot("old");
    for (int lots = 0; lots < 5; ++lots) {
        two.lot(2);
    }
    two.lot(2, major_defect);
    two.sync();
    const LotFile last = one.lot(2, major_defect);
    one.sync();
    REQUIRE(major_severity(one.db) == Severity::tightened);

    by_dump ? server.restore("old") : server.roll_back("old");
    CHECK(awaited_stations(Plant(server.settings("office"))).all.size() == (by_dump ? 3 : 0));
    CHECK(one.sync().given_back > 0);
    CHECK(major_severity(one.db) == Severity::tightened);
    CHECK(major_severity(Plant(server.settings())) == Severity::tightened);
    CHECK_THAT(joined(audit(Plant(server.settings("office"))).faults).str(),
               has("s2 (" + two.db.station() + ")") && has("s3 (") && !has("s1 ("));

    two.sync();
    three.sync();
    const Plant plant(server.settings());
    CHECK_THAT(joined(audit(plant).faults).str(), is_blank());
    CHECK(major_severity(three.db) == Severity::tightened);
    CHECK(load_lot(plant, last.lot.id).digest == last.digest);
    auto all = hashes_in(one.db);
    all.merge(hashes_in(two.db));
    all.merge(hashes_in(three.db));
    CHECK(hashes_in(plant) == all);
}

TEST_CASE(
    "a second restore of the same files is noticed, though a record comes back to its place") {
    const Postgres server;
    PlantStation one(server, 1);
    PlantStation two(server, 2);
    server.snapshot("old");
    std::set<std::string> eras{one.db.sync_state("era")};
    one.lot(2);
    for (int restores = 0; restores < 2; ++restores) {
        one.sync();
        server.roll_back("old");
        one.sync();
        two.sync();
        CHECK(eras.insert(two.db.sync_state("era")).second);
    }
}

TEST_CASE(
    "a sort skips the unit that was tested, and not the one that a new draw has in its place") {
    TestStation station;
    LotState state = station.open("LT-1602I-201", 500);
    const int beyond = state.lot.plan.sample_size() + 1;
    UnitRecord unit = unit_with(beyond);
    unit.lot_unit = 499;
    state.add(unit);
    CHECK(state.ledger.settled(true).contains(499));
    CHECK_FALSE(state.ledger.settled(true).contains(beyond));
}

} // namespace lcdqc::test
