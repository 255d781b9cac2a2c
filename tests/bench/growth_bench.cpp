#include "inspection/spec/catalogue.hpp"
#include "station/workflow/lot_job.hpp"
#include "tests/bench/bench.hpp"
#include "tests/support/process.hpp"
#include "tests/support/test_line.hpp"
#include "tests/support/test_station.hpp"
#include "tests/window_support/window_driver.hpp"

#include <fmt/core.h>

#include <ctime>

namespace lcdqc::bench {

using namespace test;

namespace {

constexpr std::array lot_sizes{1000, 10'000, 100'000};
constexpr double most_growth = 1.2;

LotState lot_of_every_unit(TestStation& station, int size) {
    const auto spec = std::make_shared<ModuleSpec>(
        load_spec(station.scratch.write("all.toml", spec_of(c2004).source.files.front().text +
                                                        "\n[sampling]\nmethod = \"100%\"\n")));
    return load_lot_state(station.db, open_lot(station.session, {spec, {"Acme", "1"}, size}));
}

void compare_sizes(const std::string& face,
                   const std::function<std::pair<double, double>(int)>& time_and_memory) {
    std::pair<double, double> before;
    for (const int size : lot_sizes) {
        const auto now = time_and_memory(size);
        figure(fmt::format("{}, {} units: processor time a unit", face, size), now.first, "ms");
        figure(fmt::format("{}, {} units: memory", face, size), now.second, "MiB");
        if (size != lot_sizes.front()) {
            figure("  that time against a tenth of the units", now.first / before.first, "",
                   most_growth);
            figure("  that memory against a tenth of the units", now.second / before.second, "",
                   most_growth);
        }
        before = now;
    }
}

} // namespace

void terminal_growth() {
    compare_sizes("lot run", [](int size) {
        TestStation station;
        const Finished run =
            run_lcdqc(station.scratch, {"lot", "run", lot_of_every_unit(station, size).lot.id,
                                        "--jig", "sim", "--json", "--db", station.db.path()});
        if (run.status != 0) {
            throw std::runtime_error(run.err);
        }
        return std::pair(run.processor_ms / size, run.peak_memory_mib);
    });
}

void order_growth() {
    compare_sizes("order", [](int size) {
        TestStation station;
        const TestLine line(station, size);
        std::string rows = "unit,fault\n";
        for (int unit = 101; unit < size; unit += 101) {
            rows += std::to_string(unit) + ",vf:4.5\n";
        }
        const Finished run = run_lcdqc(
            station.scratch, {"production", "run", line.id, "--jig", "sim", "--jig", "sim", "--jig",
                              "sim", "--jig", "sim", "--scenario",
                              station.scratch.write("rows.csv", rows), "--db", station.db.path()});
        if (run.status != 0) {
            throw std::runtime_error(
                run.err.substr(run.err.size() - std::min<std::size_t>(run.err.size(), 500)));
        }
        figure(fmt::format("order, {} units: reading its board afresh", size),
               milliseconds_of([&] { static_cast<void>(line.file()); }), "ms");
        return std::pair(run.processor_ms / size, run.peak_memory_mib);
    });
}

// The window would take hours over a whole lot, so it tests the last units of one that is filled
// with copies.
void window_growth() {
    compare_sizes("window", [](int size) {
        constexpr int warming = 20;
        constexpr int measured = 200;
        TestStation station;
        LotFile file = load_lot(station.db, lot_of_every_unit(station, size).lot.id);
        station.run(file, "", {.most_units = 1});
        UnitRecord unit = file.attempts.front();
        Database::Transaction transaction(station.db);
        while (++unit.position < size - warming - measured) {
            unit.serial = "C" + std::to_string(unit.lot_unit = unit.position);
            unit.attempt =
                transaction
                    .append(entry_for(file.lot, AttemptNote{.slot = unit.slot()}), {"tester"})
                    .stamp.id;
            transaction.append(entry_for(file.lot, unit), {"tester"});
        }
        transaction.commit();

        WindowDriver window(station.scratch);
        window.press(Qt::Key_Return);
        std::clock_t start = 0;
        for (int count = 0; count < warming + measured; ++count) {
            start = count == warming ? std::clock() : start;
            window.pass_unit("SN" + std::to_string(count));
            window.press(Qt::Key_Return);
        }
        return std::pair(1000.0 * static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC /
                             measured,
                         resident_memory());
    });
}

void findings_growth() {
    for (const int findings : {50, 500}) {
        TestStation station;
        LotFile file = station.open(lt1602, 2);
        LotJob job(station.session, file);
        Attempt attempt(job, job.next().value());
        attempt.begin("", {"sim", true});
        attempt.tested({.outcome = Outcome::pass, .jig = {"sim", true}});
        VisualInspection found;
        const double each = milliseconds_of([&] {
                                for (int at = 0; at < findings; ++at) {
                                    found.findings.push_back(
                                        {"lcd.black-spot",
                                         {{Measure::length, 120'000}, {Measure::width, 120'000}},
                                         Point{{at % 50 * million}, {at / 50 * million}}});
                                    attempt.enter(found);
                                }
                            }) /
                            findings;
        figure(fmt::format("entering one of {} findings on a unit", findings), each, "ms");
    }
}

} // namespace lcdqc::bench
