#include "db/audit.hpp"
#include "tests/support/command_line.hpp"
#include "tests/support/test_station.hpp"

#include <unistd.h>

#include <chrono>
#include <csignal>
#include <filesystem>
#include <random>

namespace lcdqc::test {
namespace {

Words run_command(const TestStation& station, const LotFile& file) {
    return {"lot", "run", file.lot.id, "--jig", "sim", "--db", station.db.path()};
}

int verdicts_shown(const std::string& err) {
    return static_cast<int>(split(err, ": PASS").size() + split(err, ": FAIL").size()) - 2;
}

int verdicts_in(const LotFile& file) {
    return static_cast<int>(std::ranges::count_if(file.attempts, is_verdict, &UnitRecord::outcome));
}

} // namespace

TEST_CASE("after 200 kills every verdict shown is stored, no failure is lost, and lots resume") {
    TestStation station;
    LotFile file = station.open(lt1602, 165, "Supplier 0");
    std::mt19937 random(200);
    int lots_finished = 0;
    int failures_interrupted = 0;
    std::set<int> ever_failed;
    std::chrono::microseconds span(30'000);
    for (int kill = 0; kill < 200; ++kill) {
        // A unit that has failed is good the next time, so only its record can fail it again.
        std::string rows = "unit,fault,criterion\n";
        for (int unit = 1; unit <= 32; ++unit) {
            rows += ever_failed.contains(unit)
                        ? ""
                        : std::to_string(unit) +
                              std::array{",,\n", ",vf:4.5,\n", ",,frame.crack\n"}.at(unit % 3);
        }
        Words command = run_command(station, file);
        command.insert(command.end(), {"--scenario", station.scratch.write("units.csv", rows)});
        const int before = verdicts_in(file);
        Process run(station.scratch, lcdqc_command(command));
        if (kill % 4 != 0) {
            REQUIRE(eventually([&] { return verdicts_shown(run.err()) > 0; }));
        }
        // On a slow build the kills must still reach every part of a unit's test.
        if (kill == 1) {
            const auto start = std::chrono::steady_clock::now();
            REQUIRE(eventually([&] { return verdicts_shown(run.err()) > 3; }));
            span = std::max(span, std::chrono::duration_cast<std::chrono::microseconds>(
                                      std::chrono::steady_clock::now() - start));
        }
        ::usleep(static_cast<useconds_t>(random() % span.count()));
        run.signal(SIGKILL);
        const int shown = verdicts_shown(run.finish().err);
        refresh(station.db, file);
        REQUIRE(verdicts_in(file) - before >= shown);
        REQUIRE(verdicts_in(file) - before <= shown + 1);
        REQUIRE(tally_of(file).finished == file.decision.finished);
        for (const auto& attempt : file.attempts) {
            if (attempt.has_evidence() && ever_failed.insert(attempt.position).second) {
                failures_interrupted += attempt.ending == Ending::interrupted ? 1 : 0;
            }
        }
        if (file.decision.finished) {
            for (int unit = 1; unit <= 32; ++unit) {
                REQUIRE(file.standing().at(unit)->outcome ==
                        (unit % 3 == 0 ? Outcome::pass : Outcome::fail));
            }
            ever_failed.clear();
            file = station.open(lt1602, 165, "Supplier " + std::to_string(++lots_finished));
        }
    }
    CHECK(lots_finished >= 4);
    CHECK(failures_interrupted > 0);
    CHECK(audit(station.db).faults.empty());
}

TEST_CASE("on a full disk no verdict is shown that is not stored, and the lot goes on later") {
    TestStation station;
    LotFile file = station.open(lt1602, 165);
    const auto room =
        static_cast<std::int64_t>(std::filesystem::file_size(station.db.path())) + 40'000;
    const Finished full =
        run_lcdqc(station.scratch, run_command(station, file), {.file_size_limit = room});
    CHECK(full.status == 3);
    CHECK_THAT(full.err, has("disk is full"));
    refresh(station.db, file);
    CHECK(verdicts_in(file) == verdicts_shown(full.err));
    CHECK(json_from(station.scratch, run_command(station, file))["units_inspected"] == 32);
    CHECK(audit(station.db).faults.empty());

    station.scratch.write("r.html", "old");
    error_from(station.scratch,
               {"report", file.lot.id, "--db", station.db.path(), "--output", "r.html"}, 3,
               {.file_size_limit = 2000});
    CHECK(contents_of(station.scratch.path("r.html")) == "old");
}

TEST_CASE("a read-only database can be read, and refuses to be written") {
    TestStation station;
    const LotFile file = station.open(lt1602, 8);
    std::filesystem::permissions(station.db.path(), std::filesystem::perms(0444));
    const Launch reader{.user = "nobody"};
    CHECK(json_from(station.scratch, {"lot", "show", file.lot.id, "--db", station.db.path()}, 0,
                    reader)["status"] == "open");
    CHECK_THAT(
        error_from(station.scratch,
                   {"lot", "cancel", file.lot.id, "--reason", "x", "--db", station.db.path()}, 3,
                   reader),
        has("can be written"));
}

TEST_CASE("two processes share a database while it is backed up, but not a lot") {
    TestStation station;
    LotFile one = station.open(lt1602, 1000);
    LotFile other = station.open(c2004, 1000);
    {
        const Claim held = Claim::on_work(station.db.path(), one.lot.id);
        CHECK_THAT(error_from(station.scratch, run_command(station, one), 3),
                   has("Another program is testing"));
    }
    Process first(station.scratch, lcdqc_command(run_command(station, one)));
    Process second(station.scratch, lcdqc_command(run_command(station, other)));
    REQUIRE(eventually([&] { return verdicts_shown(first.err()) > 5; }));
    CHECK(back_up(station.db, station.scratch.path("copy")).records > 5);
    CHECK(first.finish().status == 0);
    CHECK(second.finish().status == 0);
    for (LotFile* file : {&one, &other}) {
        refresh(station.db, *file);
        CHECK(file->attempts.size() == 80);
    }
    CHECK(audit(station.db).faults.empty());
}

} // namespace lcdqc::test
