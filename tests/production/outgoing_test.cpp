#include "db/audit.hpp"
#include "reports/content/certificate.hpp"
#include "reports/content/unit_papers.hpp"
#include "station/workflow/lot_actions.hpp"
#include "station/workflow/outgoing.hpp"
#include "station/workflow/publishing.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/test_line.hpp"

namespace lcdqc::test {

TEST_CASE("an outgoing lot of 165 is sampled as a delivery is, by serial, and gets a certificate") {
    TestStation station;
    TestLine line(station);
    line.run(168, "5,vf:4.5\n", 2);
    LotFile lot = load_lot(station.db, gather_lot(station.session, line.id, 165));
    CHECK(lot.lot.plan.sample_size() == 32);
    CHECK_FALSE(contains(*lot.lot.serials, line.serial(5)));
    CHECK(line.file().ready == 2);
    CHECK_THAT(refusal([&] { line.scrap(1); }), has("is in the outgoing lot"));
    CHECK_THAT(refusal([&] { return gather_lot(station.session, line.id, 3); }),
               has("2 passed units"));

    station.run(lot);
    CHECK(tally_of(lot).status == LotStatus::accepted);
    CHECK(lot.attempts.front().serial == lot.lot.serial_of(lot.lot.draw.front()));
    CHECK_THAT(as_text(certificate_of_conformance(lot), 200),
               has("Outgoing lot") && has(line.serial(1) + " to " + line.serial(4)) &&
                   !has("Supplier"));
    CHECK(load_deliveries(station.db, {}).empty());
    CHECK(
        load_story(station.db, find_life(station.db, lot.attempts.front().serial)).samples.size() ==
        1);
}

TEST_CASE("a unit that failed in an outgoing lot is in no later one") {
    TestStation station;
    TestLine line(station);
    line.run(10);
    LotFile lot = load_lot(station.db, gather_lot(station.session, line.id));
    station.run(lot, major_defect);
    REQUIRE(tally_of(lot).status == LotStatus::rejected);
    CHECK_THAT(refusal([&] { return certificate_of_conformance(lot); }), has("Only an accepted"));
    CHECK(line.file().ready == 0);
    dispose_of(station.session, lot, Disposition::rework, "Frames");
    const LotFile again = load_lot(station.db, resubmit_outgoing_lot(station.session, lot.lot.id));
    CHECK(again.lot.plan.lot_size == 9);
    CHECK_FALSE(contains(*again.lot.serials, lot.attempts.front().serial));
    CHECK(again.lot.receipt.resubmits == lot.lot.id);
}

TEST_CASE("serials are listed in runs") {
    CHECK(
        joined(serial_ranges({"A-010", "A-008", "A-009", "A-012", "B", "A-13", "C"}), ", ").str() ==
        "A-13, A-008 to A-010, A-012, B, C");
}

TEST_CASE("a unit that failed in an outgoing lot goes back to repair, and then into another lot") {
    TestStation station;
    TestLine line(station, 12);
    line.run(12);
    LotFile lot = load_lot(station.db, gather_lot(station.session, line.id, 10));
    station.run(lot, major_defect);
    const std::string serial = lot.attempts.front().serial;
    const auto counts = [&] {
        const OrderFile file = line.file();
        CHECK(list_orders(station.db, 1).at(0).good == file.tally.figures.good);
        CHECK(file.tally.figures.first.passes == 12);
        return std::array{file.tally.figures.good, file.tally.figures.to_repair, file.ready};
    };
    CHECK(counts() == std::array{11, 1, 2});
    const UnitStory story = load_story(station.db, find_life(station.db, serial));
    CHECK_THAT(as_text(repair_ticket(story, photos_in(station.db)), 200), has("In lot"));
    CHECK_THAT(refusal([&] { close_order(station.session, line.id); }), has("1 failed unit"));

    line.repair(story.life.position);
    CHECK(counts() == std::array{11, 0, 2});
    CHECK_THAT(refusal([&] { void_attempt(station.session, lot, 1, "dust"); }), has("gone back"));
    line.run(1);
    CHECK(counts() == std::array{12, 0, 3});
    CHECK(
        contains(*load_lot(station.db, gather_lot(station.session, line.id)).lot.serials, serial));
    CHECK(counts() == std::array{12, 0, 0});
}

TEST_CASE("an order makes up for a lot that is scrapped, and a sorted lot does not come back") {
    TestStation station;
    TestLine line(station, 10);
    line.run(10);
    LotFile lot = load_lot(station.db, gather_lot(station.session, line.id));
    station.run(lot, major_defect);
    dispose_of(station.session, lot, Disposition::sort, "Frames");
    CHECK_THAT(refusal([&] { return resubmit_outgoing_lot(station.session, lot.lot.id); }),
               has("cannot come back"));
    dispose_of(station.session, lot, Disposition::scrap, "Frames");
    CHECK(line.figures().scrapped == 10);
    CHECK(line.figures().final_yield() == 0);
    line.run(20);
    CHECK(line.figures().first.units == 20);
    CHECK(list_orders(station.db, 1).at(0).good == 10);
}

TEST_CASE(
    "a lot that is cancelled or recalled gives its units back, but for one that was dropped") {
    TestStation station;
    TestLine line(station);
    line.run(6);
    LotFile lot = load_lot(station.db, gather_lot(station.session, line.id));
    const std::string dropped = lot.lot.serial_of(lot.lot.unit_at(1));
    replace_unit(station.session, lot, 1, "dropped");
    if (GENERATE(true, false)) {
        cancel_lot(station.session, lot, "wrong carton");
    } else {
        station.run(lot);
        line.scrap(find_life(station.db, dropped).position);
        raise_nonconformance(station.session, lot, "Loose frames");
        CHECK(line.file().ready == 0);
        dispose_of(station.session, lot, Disposition::rework, "Frames");
    }
    const Words again = *load_lot(station.db, gather_lot(station.session, line.id)).lot.serials;
    CHECK(again.size() == 5);
    CHECK_FALSE(contains(again, dropped));
}

} // namespace lcdqc::test
