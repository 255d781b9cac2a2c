#include "db/audit.hpp"
#include "db/history.hpp"
#include "db/nonconformances.hpp"
#include "inspection/records/stores.hpp"
#include "station/workflow/corrective_action.hpp"
#include "station/workflow/day_board.hpp"
#include "station/workflow/lot_actions.hpp"
#include "station/workflow/outgoing.hpp"
#include "station/workflow/supplier_actions.hpp"
#include "tests/plant/plant_station.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/test_line.hpp"

namespace lcdqc::test {
namespace {

/// The same at each station and at the plant, in the lot's records, the list and the view.
void check_everywhere(const std::vector<PlantStation*>& stations, const std::string& id,
                      LotStatus status, LotStage stage) {
    const Plant plant(stations[0]->server.settings("office"));
    std::vector<const RecordSource*> sources{&plant};
    for (PlantStation* station : stations) {
        station->sync();
        sources.push_back(&station->db);
        CHECK_THAT(joined(audit(station->db).faults).str(), is_blank());
    }
    for (const RecordSource* source : sources) {
        const LotFile file = load_lot(*source, id);
        CHECK(tally_of(file).status == status);
        CHECK(progress_of(file).stage() == stage);
        CHECK(file.digest == load_lot(plant, id).digest);
        CHECK(list_lots(*source, {.text = id}).at(0).status == status);
        CHECK(list_lots(*source, {.text = id}).at(0).stage() == stage);
    }
}

/// Each receives the delivery D1, unaware of the other.
LotFile receive_d1(PlantStation& station, const std::string& rows,
                   const std::string& number = "D1") {
    LotFile file = station.open(lt1602, 2, "Acme", number);
    station.run(file, rows);
    return file;
}

} // namespace

TEST_CASE("QA's choice of plan holds at every station, and another can test a later stage") {
    const Postgres server;
    PlantStation one(server, 1);
    PlantStation two(server, 2);
    choose_sampling(one.session, spec_of(lt1602), "Acme",
                    {SamplingMethod::iso_2859_1, PlanType::double_sampling, 30}, "contract");
    one.sync();
    two.sync();
    LotFile begun = two.open(lt1602, 165);
    two.run(begun, "3,,frame.oxidation\n", {.most_units = 20});
    two.sync();

    LotFile taken = one.hold(begun.lot.id);
    take_over_lot(one.session, taken, "end of shift");
    CHECK(next_unit(taken)->opens_pull);
    one.run(taken);
    CHECK(tally_of(taken).units_inspected == 40);
    check_everywhere({&one, &two}, taken.lot.id, LotStatus::accepted, LotStage::to_sign);
    const Plant plant(server.settings("office"));
    const Standing standing = supplier_standing(plant, "Acme", spec_of(lt1602));
    CHECK(standing.classes[0].score() == 2);
    CHECK(standing.classes[1].score() == 0);
    CHECK(measured_basis(plant, standing, spec_of(lt1602)).units_timed == 40);
}

TEST_CASE("a delivery that one station rejects and another accepts is held, and counts once") {
    const Postgres server;
    PlantStation one(server, 1);
    PlantStation two(server, 2);
    const std::string rejected = receive_d1(one, major_defect).lot.id;
    LotFile passed = receive_d1(two, "", GENERATE("D1", "d-1"));
    const std::string id = passed.lot.id;
    sign_off(two.session, passed, "");
    const bool rejection_first = GENERATE(true, false);
    (rejection_first ? one : two).sync();
    (rejection_first ? two : one).sync();

    // The station that synced first need never sync again for this.
    CHECK(server.ask("SELECT status FROM lcdqc.lots WHERE lot_id = '" + id + "'") == "held");
    check_everywhere({&one, &two}, id, LotStatus::held, LotStage::held);
    CHECK(one.status(rejected) == LotStatus::rejected);
    CHECK(stores_order(load_lot(two.db, id)).kind == StoresOrder::Kind::hold);
    CHECK_THAT(tally_of(load_lot(two.db, id)).reason.str(), has("rejected as lot " + rejected));

    passed = load_lot(two.db, id);
    release_lot(two.session, passed, "the first jig was at fault");
    two.sync();
    check_everywhere({&one, &two}, id, LotStatus::accepted, LotStage::to_sign);
    for (const PlantStation* station : {&one, &two}) {
        const auto lots = load_deliveries(station->db, {}).at(0).lots;
        REQUIRE(lots.size() == 1);
        CHECK(lots[0].lot == rejected);
        CHECK(supplier_standing(station->db, "Acme", spec_of(lt1602)).lots_decided == 1);
        CHECK(list_lots(station->db, {.text = id}).at(0).duplicate_of == rejected);
    }
    CHECK(server.ask("SELECT string_agg(lot_id, ' ') FROM lcdqc.lots WHERE duplicate_of IS NULL") ==
          rejected);
}

TEST_CASE("two passes of one delivery are both held, until QA cancels one") {
    const Postgres server;
    PlantStation one(server, 1);
    PlantStation two(server, 2);
    const std::string first = receive_d1(one, "").lot.id;
    const std::string second = receive_d1(two, "").lot.id;
    one.sync();
    two.sync();
    check_everywhere({&one, &two}, first, LotStatus::held, LotStage::held);
    LotFile file = load_lot(one.db, second);
    cancel_lot(one.session, file, "received twice");
    check_everywhere({&one, &two}, first, LotStatus::accepted, LotStage::to_sign);
    CHECK(load_deliveries(two.db, {}).at(0).lots.size() == 1);
}

TEST_CASE("a verdict is history for the supplier when its delivery proves to be open elsewhere") {
    const Postgres server;
    PlantStation one(server, 1);
    PlantStation two(server, 2);
    const bool first_passes = GENERATE(true, false);
    receive_d1(first_passes ? one : two, "");
    (first_passes ? two : one).open(lt1602, 2, "Acme", "D1");
    for (PlantStation* station : {&one, &two, &one}) {
        station->sync();
    }
    CHECK_FALSE(allows(supplier_standing(one.db, "Acme", spec_of(lt1602)),
                       SupplierAction::Kind::starting_severity));
}

TEST_CASE("a defect in the stock of one lot of a delivery holds its other lot again") {
    const Postgres server;
    PlantStation one(server, 1);
    PlantStation two(server, 2);
    const std::string first = receive_d1(one, "").lot.id;
    const std::string second = receive_d1(two, "").lot.id;
    one.sync();
    two.sync();
    for (const auto& id : {first, second}) {
        LotFile file = two.hold(id);
        release_lot(two.session, file, "both passed");
    }
    two.sync();
    check_everywhere({&one, &two}, first, LotStatus::accepted, LotStage::to_sign);
    LotFile file = load_lot(two.db, second);
    raise_nonconformance(two.session, file, "dead on the line", {});
    two.sync();
    check_everywhere({&one, &two}, first, LotStatus::held, LotStage::held);
    CHECK_THAT(tally_of(load_lot(one.db, first)).reason.str(),
               has("same delivery, as lot " + second));
    CHECK(list_lots(two.db, {.text = second}).at(0).has_later_defect);
    CHECK_FALSE(list_lots(two.db, {.text = first}).at(0).has_later_defect);
}

TEST_CASE("a concession does not undo a scrapping that it did not know of") {
    const Postgres server;
    PlantStation bench(server, 1);
    PlantStation desk(server, 2);
    LotFile there = bench.lot(2, major_defect);
    bench.sync();
    LotFile here = desk.hold(there.lot.id);
    bench.time += GENERATE(-3'600'000, 3'600'000);
    dispose_of(desk.session, here, Disposition::scrap, "unsafe");
    dispose_of(bench.session, there, Disposition::concession, "we need them");
    dispose_of(bench.session, there, Disposition::concession, "we still do");
    for (PlantStation* station : {&desk, &bench, &desk}) {
        station->sync();
    }
    for (const PlantStation* station : {&bench, &desk}) {
        CHECK(stores_order(load_lot(station->db, there.lot.id)).kind == StoresOrder::Kind::scrap);
        CHECK(earlier_lot(station->db, there.lot.id).disposition == Disposition::scrap);
        CHECK(list_nonconformances(station->db, {}).at(0).disposal->disposition() ==
              Disposition::scrap);
    }
    there = load_lot(bench.db, there.lot.id);
    dispose_of(bench.session, there, Disposition::concession, "the desk agrees");
    CHECK(stores_order(there).kind == StoresOrder::Kind::concession);
}

TEST_CASE("a disposition that is taken back does not take another station's with it") {
    const Postgres server;
    PlantStation bench(server, 1);
    PlantStation desk(server, 2);
    LotFile there = bench.lot(5, major_defect);
    const std::string id = there.lot.id;
    bench.sync();
    LotFile here = desk.hold(id);
    desk.time = bench.time + 3'600'000;
    dispose_of(bench.session, there, Disposition::scrap, "unsafe");
    dispose_of(desk.session, here, Disposition::return_to_supplier, "unsafe");
    bench.time += 7'200'000;
    dispose_of(bench.session, there, GENERATE(Disposition::concession, Disposition::sort), "no");
    desk.sync();
    bench.sync();
    check_everywhere({&desk, &bench}, id, LotStatus::rejected, LotStage::to_sign);
    for (const PlantStation* station : {&bench, &desk}) {
        const auto returned = Disposition::return_to_supplier;
        CHECK(load_lot(station->db, id).disposal()->disposition() == returned);
        CHECK(earlier_lot(station->db, id).disposition == returned);
        CHECK(list_nonconformances(station->db, {}).at(0).disposal->disposition() == returned);
    }
}

TEST_CASE("an order's units stay scrapped after a concession that did not know of it") {
    const Postgres server;
    PlantStation bench(server, 1);
    PlantStation desk(server, 2);
    TestLine line(bench, 10);
    line.run(10);
    LotFile there = load_lot(bench.db, gather_lot(bench.session, line.id));
    bench.run(there, major_defect);
    bench.sync();
    LotFile here = desk.hold(there.lot.id);
    dispose_of(desk.session, here, Disposition::scrap, "unsafe");
    bench.time = desk.time + 3'600'000;
    dispose_of(bench.session, there, Disposition::concession, "we need them");
    desk.sync();
    bench.sync();
    CHECK(line.figures().scrapped == 10);
    CHECK(server.ask("SELECT good FROM lcdqc.orders") == "0");

    there = load_lot(bench.db, there.lot.id);
    dispose_of(bench.session, there, Disposition::concession, "the desk agrees");
    bench.sync();
    CHECK(line.figures().scrapped == 0);
    CHECK(server.ask("SELECT good FROM lcdqc.orders") == "9");
}

TEST_CASE("a duplicate that QA rejected stays rejected when the other lot is cancelled") {
    const Postgres server;
    PlantStation one(server, 1);
    PlantStation two(server, 2);
    const std::string first = receive_d1(one, "").lot.id;
    const std::string second = receive_d1(two, "").lot.id;
    one.sync();
    two.sync();
    check_everywhere({&one, &two}, first, LotStatus::held, LotStage::held);
    LotFile file = load_lot(one.db, first);
    reject_lot(one.session, file, "wet cartons");
    file = load_lot(one.db, second);
    cancel_lot(one.session, file, "received twice");
    check_everywhere({&one, &two}, first, LotStatus::rejected, LotStage::to_dispose);
}

TEST_CASE("two deliveries of one lot number, on two orders, are no duplicates") {
    const Postgres server;
    PlantStation one(server, 1);
    PlantStation two(server, 2);
    for (PlantStation* station : {&one, &two}) {
        LotFile file = load_lot(
            station->db,
            open_lot(station->session, {shared_spec(lt1602), {"Acme", "D1", station->login}, 2}));
        station->run(file);
    }
    one.sync();
    two.sync();
    CHECK(server.ask("SELECT count(*) FROM lcdqc.lots WHERE status = 'accepted'") == "2");
}

TEST_CASE("a desk with no jig disposes of, follows up and signs another station's lot") {
    const Postgres server;
    PlantStation bench(server, 1);
    PlantStation desk(server, 2);
    const std::string id = bench.lot(2, major_defect).lot.id;
    bench.sync();
    desk.sync();
    CHECK(list_lots(desk.db, {}).empty());

    LotFile file = desk.hold(id);
    dispose_of(desk.session, file, Disposition::scrap, "cracked");
    close_nonconformance(desk.session, file.nonconformance()->target, "credited");
    sign_off(desk.session, file, "");
    desk.sync();
    check_everywhere({&bench, &desk}, id, LotStatus::rejected, LotStage::signed_off);
    CHECK(stores_order(load_lot(bench.db, id)).kind == StoresOrder::Kind::scrap);
    CHECK_FALSE(list_nonconformances(bench.db, {}).at(0).is_open());

    // Its own lots go on from 1, and a running number means its own.
    const std::string own = desk.open(lt1602, 2).lot.id;
    CHECK(find_lot_id(desk.db, "1") == own);
}

TEST_CASE("QA takes an unfinished lot over, and what its first station finds meanwhile counts") {
    const Postgres server;
    PlantStation one(server, 1);
    PlantStation two(server, 2);
    two.time = 0; // A clock has no say in the order of a lot's records.
    LotFile there = one.open(lt1602, 8);
    const std::string id = there.lot.id;
    one.run(there, "", {.most_units = 3});
    one.sync();

    LotFile here = two.hold(id);
    CHECK_THAT(refusal([&] { return two.run(here); }), has("QA can take it over"));
    CHECK(day_board(two.session, {JigPapers{"sim"}}, "").lots.empty());
    take_over_lot(two.session, here, "its jig is broken");
    two.run(here);
    CHECK(here.attempts.size() == 8);
    sign_off(two.session, here, "");
    two.sync();

    SECTION("it had stopped") {
        check_everywhere({&one, &two}, id, LotStatus::accepted, LotStage::signed_off);
    }
    SECTION("it went on offline, and found a defect") {
        one.run(there, "4,,frame.crack\n", {.most_units = 1});
        one.sync();
        check_everywhere({&one, &two}, id, LotStatus::rejected, LotStage::to_dispose);
    }
}

TEST_CASE("no cancelling or larger plan undoes a rejection that it did not know of") {
    const Postgres server;
    PlantStation bench(server, 1);
    PlantStation desk(server, 2);
    LotFile there = bench.open(lt1602, 8);
    bench.sync();
    LotFile here = desk.hold(there.lot.id);
    desk.time += GENERATE(0, 86'400'000);
    // One Minor defective rejects a lot of 8, and not one of 165, whose Re is 2.
    store_unit(bench.session, there, unit_with(1, {DefectClass::minor}));
    REQUIRE(tally_of(there).status == LotStatus::rejected);
    if (GENERATE(true, false)) {
        cancel_lot(desk.session, here, "opened by mistake");
    } else {
        correct_lot(desk.session, here, LotSize(165), "miscounted");
    }
    desk.sync();
    bench.sync();
    check_everywhere({&bench, &desk}, there.lot.id, LotStatus::rejected, LotStage::testing);

    // A void that does know of it is QA's word.
    here = load_lot(desk.db, there.lot.id);
    void_attempt(desk.session, here, 1, "it was dust");
    desk.sync();
    check_everywhere({&bench, &desk}, there.lot.id, LotStatus::open, LotStage::testing);
}

} // namespace lcdqc::test
