#include "db/history.hpp"
#include "db/nonconformances.hpp"
#include "inspection/spec/catalogue.hpp"
#include "station/workflow/day_board.hpp"
#include "station/workflow/lot_actions.hpp"
#include "station/workflow/outgoing.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/test_line.hpp"

#include <sqlite3.h>

#include <mutex>

namespace lcdqc::test {
namespace {

using StepsByStatement = std::map<std::string, int>;

/// Notes the most steps of SQLite's machine that each statement takes, on every connection that is
/// opened while it lives. Unlike a time, that count is the same on every run.
class StepCounter {
public:
    StepCounter() { sqlite3_auto_extension(reinterpret_cast<void (*)()>(watch)); }
    ~StepCounter() { sqlite3_cancel_auto_extension(reinterpret_cast<void (*)()>(watch)); }
    StepCounter(const StepCounter&) = delete;
    StepCounter& operator=(const StepCounter&) = delete;

    static StepsByStatement take() {
        const std::scoped_lock lock(guard);
        return std::exchange(most, {});
    }

private:
    static int watch(sqlite3* connection, char** /*error*/, const void* /*routines*/) {
        return sqlite3_trace_v2(connection, SQLITE_TRACE_PROFILE, note, nullptr);
    }

    static int note(unsigned /*event*/, void* /*context*/, void* ended, void* /*time*/) {
        auto* statement = static_cast<sqlite3_stmt*>(ended);
        const std::scoped_lock lock(guard);
        int& steps = most[sqlite3_sql(statement)];
        steps = std::max(steps, sqlite3_stmt_status(statement, SQLITE_STMTSTATUS_VM_STEP, 1));
        return 0;
    }

    static inline std::mutex guard;
    static inline StepsByStatement most;
};

/// A day of receiving, production and QA, after a lot and an order of so many units each.
StepsByStatement steps_of_a_day_after(int units) {
    const StepCounter counter;
    TestStation station;
    const auto every_unit = std::make_shared<ModuleSpec>(
        load_spec(station.scratch.write("all.toml", spec_of(c2004).source.files.front().text +
                                                        "\n[sampling]\nmethod = \"100%\"\n")));
    LotFile earlier =
        load_lot(station.db, open_lot(station.session, {every_unit, {"Other Works", "1"}, units}));
    station.run(earlier);
    TestLine(station, units, "MO-0").run(units);
    station.time += 86'400'000;
    const std::string midnight = utc_text(station.time);
    StepCounter::take();

    LotFile lot = station.lot(3, major_defect);
    dispose_of(station.session, lot, Disposition::scrap, "Frames");
    sign_off(station.session, lot, "");
    TestLine line(station, 3);
    line.run(3, "2,vf:4.5\n");
    line.repair(2);
    line.run(1);
    LotFile outgoing = load_lot(station.db, gather_lot(station.session, line.id));
    station.run(outgoing);

    CHECK(day_board(station.session, {JigPapers{"sim"}}, midnight).today.at(Outcome::fail) == 2);
    CHECK(list_lots(station.db, {}).size() == 3);
    CHECK(list_orders(station.db, 1).at(0).good == 3);
    CHECK(list_nonconformances(station.db, {}).size() == 1);
    CHECK(load_deliveries(station.db, {}).size() == 2);
    CHECK(load_story(station.db, find_life(station.db, line.serial(2))).shipments.size() == 1);
    CHECK_FALSE(find_serial(station.db, line.serial(2)).empty());
    CHECK(load_shift(station.db, midnight, utc_text(station.time + 1000), "").orders.size() == 1);
    CHECK(recent_suppliers(station.db).size() >= 2);
    return StepCounter::take();
}

} // namespace

TEST_CASE("no statement of a day's work reads through the units of earlier days") {
    constexpr int few = 60;
    constexpr int more = 120;
    StepsByStatement before = steps_of_a_day_after(few);
    const StepsByStatement after = steps_of_a_day_after(few + more);
    REQUIRE(after.size() > 50);
    for (const auto& [statement, steps] : after) {
        INFO(statement);
        // Passing over a row takes a step at the least.
        CHECK(steps - before[statement] < more);
    }
}

} // namespace lcdqc::test
