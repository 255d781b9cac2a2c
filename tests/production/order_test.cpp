#include "db/audit.hpp"
#include "reports/content/line_report.hpp"
#include "reports/content/unit_papers.hpp"
#include "station/workflow/people.hpp"
#include "station/workflow/publishing.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/test_line.hpp"

namespace lcdqc::test {
namespace {

std::string scan_refusal(TestLine& line, const std::string& scan) {
    OrderJob job(line.station.session, line.id);
    return refusal([&] { return job.task_for(scan); });
}

/// Tests one unit that is scanned so, and passes it unless it has a fault.
UnitRecord test_scanned(TestLine& line, const std::string& scan, const Words& faults = {}) {
    OrderJob job(line.station.session, line.id);
    Attempt attempt(job, job.task_for(scan));
    Stand stand;
    const Scenario scenario{.sockets = {{1, faults}}};
    SimulatedOperator person(stand, scenario);
    return run_attempt(job, attempt, {}, stand, person);
}

} // namespace

TEST_CASE("a retest raises the final yield, and never the first-pass yield") {
    TestStation station;
    TestLine line(station);
    line.run(10, "3,vf:4.5\n7,,frame.crack\n");
    CHECK(line.figures().first.yield() == 0.8);
    CHECK(line.figures().final_yield() == 0.8);
    CHECK_THAT(scan_refusal(line, line.serial(3)), has("Record its repair"));
    CHECK_THAT(scan_refusal(line, line.serial(4)), has("has passed already"));

    line.repair(3, RepairCause::backlight);
    line.scrap(7);
    line.run(1);
    const LineFigures figures = line.figures();
    CHECK(figures.first.units == 10);
    CHECK(figures.first.yield() == 0.8);
    CHECK(figures.final_yield() == 0.9);
    CHECK(figures.scrapped == 1);
    CHECK(figures.causes == std::map<RepairCause, int>{{RepairCause::backlight, 1}});
    CHECK_THAT(scan_refusal(line, line.serial(7)), has("was scrapped"));
    CHECK_THAT(
        as_text(life_sheet(load_story(station.db, find_life(station.db, line.serial(3)))), 200),
        has("First test") && has("Repaired") && has("Retest 1") && has("Backlight"));
    CHECK_THAT(joined(audit(station.db).faults).str(), is_blank());
}

TEST_CASE("a unit is tested again only as often as QA allows") {
    TestStation station;
    TestLine line(station);
    set_line_rules(station.session, {.module = lt1602, .retests = 1});
    line.run(1, "1,vf:4.5\n");
    line.repair(1);
    line.run(1, "1,vf:4.5\n");
    CHECK_THAT(refusal([&] { line.repair(1); }), has("the 1 retest that QA allows"));
    CHECK_THAT(scan_refusal(line, line.serial(1)), has("the 1 retest that QA allows"));
    CHECK_THAT(refusal([&] { close_order(station.session, line.id); }), has("1 failed unit"));
    set_line_rules(station.session, {.module = lt1602, .retests = 2});
    line.repair(1);
    line.run(1);
    close_order(station.session, line.id);
    CHECK_THAT(refusal([&] { return line.run(1); }), has("is closed"));

    add_person(station.session, "qa", "", Role::qa, "1234");
    station.session.sign_in("qa", "1234");
    add_person(station.session, "op", "", Role::inspector, "7777");
    station.session.sign_in("op", "7777");
    CHECK_THAT(refusal([&] { set_line_rules(station.session, {.module = lt1602}); }), has("QA"));
}

TEST_CASE("the round is made on one new unit in so many, and on every retest") {
    TestStation station;
    TestLine line(station);
    set_line_rules(station.session, {.module = lt1602, .round_every = 3});
    // Only the round can find a crack.
    line.run(6, "1,,frame.crack\n2,,frame.crack\n4,,frame.crack\n6,vf:4.5\n");
    const auto round_of = [&](int unit) {
        return find_life(station.db, line.serial(unit)).tests.back().visual_steps.front().outcome;
    };
    CHECK(round_of(1) == Outcome::fail);
    CHECK(round_of(2) == Outcome::not_tested);
    CHECK(round_of(4) == Outcome::fail);
    line.repair(6);
    line.run(1);
    CHECK(round_of(6) == Outcome::pass);
    CHECK(line.figures().no_round == 3);
}

TEST_CASE("an order takes its quantity of good units, and another for each that is scrapped") {
    TestStation station;
    TestLine line(station, 5);
    line.run(0, "2,vf:4.5\n", GENERATE(1, 4));
    CHECK(line.figures().first.units == 5);
    CHECK_THAT(scan_refusal(line, ""), has("has all its 5 units"));
    line.scrap(2);
    line.run(0);
    CHECK(line.figures().good == 5);
    CHECK(line.figures().first.units == 6);
}

TEST_CASE("a serial is one unit, whether it was scanned, issued ahead or issued at its test") {
    TestStation station;
    TestLine line(station);
    CHECK(test_scanned(line, "]C0SN-0001", {"vf:4.5"}).serial == "SN-0001");
    CHECK(issue_serials(station.session, line.id, 2) == Words{line.serial(2), line.serial(3)});
    CHECK(test_scanned(line, folded(line.serial(3))).position == 3);
    CHECK(test_scanned(line, "").serial == line.serial(4));
    CHECK_THAT(scan_refusal(line, line.serial(1)), has("has not issued"));
    CHECK_THAT(scan_refusal(line, line.serial(9)), has("has not issued"));
    CHECK_THAT(scan_refusal(line, "mo-1"), has("the order MO-1, and not a serial"));
    CHECK_THAT(scan_refusal(line, lt1602), has("not a serial"));
    CHECK(issued_serials(station.db, line.file().order, 1, 9) ==
          Words{line.serial(2), line.serial(3), line.serial(4)});

    TestLine next(station, 0, "MO-2");
    CHECK_THAT(scan_refusal(next, "sn-0001"), has("belongs to the order MO-1: To repair"));
    CHECK_THAT(scan_refusal(next, line.serial(2)), has("belongs to the order MO-1"));
    CHECK_THAT(refusal([&] { return TestLine(station, 0, "mo-2"); }), has("already"));
}

TEST_CASE("a failed unit's ticket has its diagnosis, and the camera's marked picture") {
    TestStation station;
    TestLine line(station);
    line.run(2, "1,dot:7.3=off\n", 1, true);
    const auto ticket = [&](int unit) {
        return repair_ticket(load_story(station.db, find_life(station.db, line.serial(unit))),
                             photos_in(station.db));
    };
    CHECK_THAT(as_html(ticket(1)), has("Dot 7.3") && has("stuck off") && has("data:image/jpeg"));
    CHECK_THAT(refusal([&] { return ticket(2); }), has("has never failed"));
}

TEST_CASE("units an hour leaves pauses out, and a shift has only its own hours") {
    TestStation station;
    TestLine line(station);
    const std::string start = utc_text(station.time);
    for (int unit = 1; unit <= 6; ++unit) {
        station.time += unit == 4 ? 3'600'000 : 30'000;
        line.run(1, "2,vf:4.5\n");
    }
    CHECK(line.figures().units_an_hour().value() == Approx(120).epsilon(0.01));
    const Shift early = load_shift(station.db, start, utc_text(utc_milliseconds(start) + 600'000));
    CHECK(early.tally.figures.first.units == 3);
    CHECK_THAT(as_text(shift_report(early), 200), has("66.6 % (2 of 3)") && has("MO-1"));
    CHECK(yield_text(0.99999).str() == "99.9 %");
}

} // namespace lcdqc::test
