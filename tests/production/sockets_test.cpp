#include "db/audit.hpp"
#include "fixtures/real/lid_start.hpp"
#include "fixtures/real/turns.hpp"
#include "reports/content/lot_report.hpp"
#include "station/workflow/jig_check.hpp"
#include "station/workflow/scan_pairing.hpp"
#include "tests/support/command_line.hpp"
#include "tests/support/test_line.hpp"

#include <unistd.h>

#include <csignal>
#include <random>

namespace lcdqc::test {
namespace {

Words on_four_sockets(const TestStation& station, Words command) {
    for (int socket = 0; socket < 4; ++socket) {
        command.insert(command.end(), {"--jig", "sim"});
    }
    command.insert(command.end(), {"--db", station.db.path()});
    return command;
}

} // namespace

TEST_CASE("four sockets share an order, and each unit is tested once") {
    TestStation station;
    TestLine line(station);
    CHECK(overall(line.run(40, "", 4)) == Outcome::pass);
    const OrderFile file = line.file();
    CHECK(file.tally.figures.first.units == 40);
    CHECK(file.tally.last_position == 40);
    for (const auto* socket : {"sim", "sim-2", "sim-3", "sim-4"}) {
        CHECK(file.tally.figures.sockets.at(socket).first.units == 10);
    }
}

TEST_CASE("three like failures stop their socket until its jig passes a check, and no other") {
    TestStation station;
    TestLine line(station);
    const auto endings = line.run(20, ",vf:4.5,,2\n", 2);
    CHECK(endings[0].outcome == Outcome::pass);
    CHECK(endings[1].outcome == Outcome::error);
    CHECK(line.figures().first.units == 20);
    CHECK(line.figures().sockets.at("sim-2").first.units == 3);
    REQUIRE(line.file().stops.size() == 1);
    const std::string blamed = line.file().tally.waiting.begin()->second.serial;
    CHECK_THAT(
        run_lcdqc(station.scratch, {"production", "ticket", blamed, "--db", station.db.path()}).out,
        has("The jig is in doubt"));

    line.run(4, "", 2);
    CHECK(line.figures().sockets.at("sim-2").first.units == 3);
    const Words check{"jig",  "check",           "--module", lt1602,
                      "--db", station.db.path(), "--jig",    "sim-2"};
    json_from(station.scratch, check);
    CHECK(overall(line.run(4, "", 2)) == Outcome::pass);
    CHECK(line.figures().sockets.at("sim-2").first.units == 5);
}

TEST_CASE("three unlike failures in a row stop nothing") {
    TestStation station;
    TestLine line(station);
    line.run(5, "1,vf:4.5\n2,stuck:DB3=0\n3,,frame.crack\n");
    CHECK(line.figures().first.units == 5);
    CHECK(line.file().stops.empty());
}

TEST_CASE(
    "a socket is an outlier once chance would give it its failures less than 1 time in 1000") {
    // With 50 units on each of two sockets, all of k failures fall to one with the chance
    // C(50, k) / C(100, k): 0.0013 for 9, and 0.0006 for 10.
    const auto is_outlier = [](int failures) {
        LineTally tally;
        for (int unit = 1; unit <= 100; ++unit) {
            const bool fails = unit % 4 == 0 && unit <= 4 * failures;
            tally.add({.id = std::to_string(1000 + unit),
                       .at = utc_text(0),
                       .position = unit,
                       .outcome = fails ? Outcome::fail : Outcome::pass,
                       .trial = 1,
                       .jig = unit % 2 == 0 ? "even" : "odd",
                       .failed_in_jig = fails});
        }
        return tally.outlier("even", "").has_value() && !tally.outlier("odd", "") &&
               !tally.outlier("even", "1050");
    };
    CHECK_FALSE(is_outlier(9));
    CHECK(is_outlier(10));
}

TEST_CASE("a socket that fails every other unit is stopped, though never three in a row") {
    TestStation station;
    TestLine line(station);
    // Each run gives the second socket one unit.
    for (int round = 0; round < 30 && line.file().stops.empty(); ++round) {
        line.run(2, round % 2 == 0 ? ",vf:4.5,,2\n" : "", 2);
    }
    REQUIRE(line.file().stops.size() == 1);
    CHECK_THAT(line.file().stops.front().words().str(), has("and the other sockets 0 of"));
}

TEST_CASE("a jig error at one socket blames no unit, and another socket tests it") {
    TestStation station;
    TestLine line(station, 8);
    const auto endings = line.run(0, ",module:absent,,1\n", 2);
    CHECK(endings[0].outcome == Outcome::error);
    CHECK(line.figures().good == 8);
    CHECK(line.figures().first.yield() == 1);
    CHECK(line.figures().sockets.at("sim").errors == 1);
}

TEST_CASE("a lot's sample comes to the same verdict on four sockets as on one") {
    TestStation station;
    const std::string rows =
        station.scratch.write("rows.csv", "unit,fault,criterion\n3,vf:4.5,\n30,,frame.crack\n");
    const LotFile one = station.open(lt1602, 165);
    const LotFile four = station.open(lt1602, 165, "Other");
    const JsonTree alone = json_from(
        station.scratch,
        {"lot", "run", one.lot.id, "--jig", "sim", "--scenario", rows, "--db", station.db.path()},
        1);
    const JsonTree shared =
        json_from(station.scratch,
                  on_four_sockets(station, {"lot", "run", four.lot.id, "--scenario", rows}), 1);
    CHECK(shared["classes"] == alone["classes"]);
    CHECK(shared["attempts"].size() == 32);
    CHECK(
        station.db.select("SELECT count(DISTINCT jig) FROM units WHERE lot_id = $1", {four.lot.id})
            .at(0)
            .at(0) == "4");
}

TEST_CASE("in a lot, a socket is stopped by like failures that the others do not have") {
    TestStation station;
    const bool all_fail = GENERATE(false, true);
    const std::string rows = station.scratch.write(
        "rows.csv", all_fail ? "socket,fault\n1,open:RS\n2,open:RS\n3,open:RS\n4,open:RS\n"
                             : "socket,fault\n2,open:RS\n");
    const std::string id = station.open(lt1602, 165).lot.id;
    json_from(station.scratch, on_four_sockets(station, {"lot", "run", id, "--scenario", rows}), 1);
    CHECK(load_lot(station.db, id).ledger.totals().defective_units == (all_fail ? 32 : 3));
    CHECK(standing_stop(station.db, "sim-2").has_value() == !all_fail);
    const std::string paper = as_text(lot_summary(load_lot(station.db, id)), 200);
    CHECK(has("JIG IN DOUBT: sim-2").match(paper) == !all_fail);
}

TEST_CASE("kills with four units in test lose no verdict and no failure") {
    TestStation station;
    TestLine line(station);
    std::mt19937 random(19);
    int most_in_test = 0;
    int failures_interrupted = 0;
    for (int kill = 0; kill < 40; ++kill) {
        // Only new units fail, so a unit that has begun can be failed again only by its record.
        const int known = line.file().tally.last_position;
        std::string rows = "unit,fault\n";
        for (int unit = known + 1; unit < known + 200; ++unit) {
            rows += unit % 5 == 0
                        ? std::to_string(unit) + (unit % 2 == 0 ? ",vf:4.5\n" : ",dot:7.3=off\n")
                        : "";
        }
        const int before = line.figures().first.units;
        Process run(station.scratch,
                    lcdqc_command(on_four_sockets(
                        station, {"production", "run", line.id, "--units", "150", "--scenario",
                                  station.scratch.write("rows.csv", rows)})));
        // It goes by the verdicts too, so that on a slow build the kills still reach a failing
        // unit.
        const auto passes = 1 + random() % 8;
        REQUIRE(eventually([&] { return split(run.err(), ": PASS").size() > passes; }));
        ::usleep(static_cast<useconds_t>(random() % 40'000));
        run.signal(SIGKILL);
        const std::string said = run.finish().err;
        const auto open = open_order_attempts(station.db);
        most_in_test = std::max(most_in_test, static_cast<int>(open.size()));
        for (const auto& each : open) {
            const UnitLife life =
                load_story(station.db, find_life(station.db, each.start.serial)).life;
            CHECK(life.tests.back().ending == Ending::interrupted);
            CHECK((life.stage == UnitStage::failed) == (each.run.outcome == Outcome::fail));
        }
        const auto stored =
            std::stoi(station.db.select("SELECT units FROM orders", {}).at(0).at(0));
        REQUIRE(stored - before >= std::ssize(split(said, ": PASS")) - 1);
        close_abandoned_order_attempts(station.session);
        for (const auto& attempt : open) {
            const UnitLife life = find_life(station.db, attempt.start.serial);
            REQUIRE(life.tests.back().ending == Ending::interrupted);
            REQUIRE((life.stage == UnitStage::failed) == (attempt.run.outcome == Outcome::fail));
            failures_interrupted += life.stage == UnitStage::failed ? 1 : 0;
        }
    }
    CHECK(most_in_test == 4);
    CHECK(failures_interrupted > 0);
    CHECK_THAT(joined(audit(station.db).faults).str(), is_blank());
}

TEST_CASE("a scan goes to the socket that is started next") {
    ScanPairing pairing(false);
    CHECK(pairing.started(0).socket == 0);
    CHECK_FALSE(pairing.scanned("A").socket);
    CHECK_FALSE(pairing.scanned("A").socket);
    const auto first = pairing.started(2);
    CHECK((first.socket == 2 && first.serial == "A"));
    CHECK_FALSE(pairing.started(3).socket);
    CHECK_FALSE(pairing.started(3).socket);
    const auto unlabelled = pairing.has_no_serial();
    CHECK((unlabelled.socket == 3 && unlabelled.serial.empty()));
}

TEST_CASE("no one missed scan or missed start gives a unit another's serial") {
    constexpr int units = 4;
    const int missed = GENERATE(range(0, 8));
    ScanPairing pairing(GENERATE(true, false));
    int begun = 0;
    for (int act = 0; act < 2 * units; ++act) {
        const int socket = act / 2;
        const auto result = act == missed  ? ScanPairing::Result{}
                            : act % 2 == 0 ? pairing.scanned(std::to_string(socket))
                                           : pairing.started(socket);
        if (!result.serial.empty()) {
            CHECK(result.socket == std::stoi(result.serial));
            ++begun;
        }
    }
    CHECK(begun >= units - 2);
}

TEST_CASE("where serials are needed, nothing begins a unit without one") {
    ScanPairing pairing(true);
    CHECK_THAT(pairing.started(0).refusal.str(), has("Scan its unit first"));
    CHECK_FALSE(pairing.started(0).socket);
    CHECK_FALSE(pairing.has_no_serial().socket);
}

TEST_CASE("a lid starts a test once it has been open and has then stayed closed") {
    const auto starts = [](const std::string& looks) {
        LidStart lid;
        int count = 0;
        Duration now;
        for (const char look : looks) {
            now = now + milliseconds(look == '.' ? 5000 : 100);
            count += lid.closes(look == 'o', now) ? 1 : 0;
        }
        return count;
    };
    CHECK(starts("cccccccc") == 0);
    CHECK(starts("ccooooocccccccccc") == 1);
    CHECK(starts("ccoccocccccccc") == 0);
    CHECK(starts("ooooococ") == 0);
    CHECK(starts("ooooo.cccccc") == 0);
}

TEST_CASE(
    "sockets have a shared channel in the order in which they asked, and never after one sticks") {
    Turns turns;
    CHECK(turns.take({"a", "light"}));
    CHECK_FALSE(turns.take({"b", "light"}));
    CHECK_FALSE(turns.take({"c", "light"}));
    CHECK(turns.take({"a", "meter"}));
    turns.give_up({"a", "light"});
    CHECK_FALSE(turns.take({"b", "light"}));
    turns.give_up({"a", "meter"});
    CHECK_FALSE(turns.take({"c", "light"}));
    CHECK(turns.take({"b", "light"}));
    turns.set_stuck({"b", "light"}, true);
    turns.give_up({"b", "light"});
    CHECK_THAT(refusal<JigError>([&] {
                   return turns.take({"c", "light"});
               }),
               has("could not be opened"));
}

} // namespace lcdqc::test
