#include "tests/bench/bench.hpp"
#include "tests/support/process.hpp"
#include "tests/support/test_station.hpp"
#include "tests/window_support/window_driver.hpp"

#include <QApplication>

namespace lcdqc::bench {

using namespace test;

void software_cost() {
    TestStation station;
    const auto runs = [&](const Words& command) {
        return [&station, command] {
            if (Process(station.scratch, command).finish().status != 0) {
                throw std::runtime_error(command.front() + " failed");
            }
        };
    };
    figure(
        "lcdqc plan",
        medians_of(61, {runs(lcdqc_command({"plan", "--lot-size", "165", "--module", c1602}))})[0],
        "ms");
    figure("lcdqc demo", medians_of(3, {runs(lcdqc_command({"demo"}))})[0], "ms", 5000);

    double settled = 0;
    const double time = milliseconds_of([&] {
        for (int lot = 1; lot <= 125; ++lot) {
            station.lot(1000);
            settled = lot == 13 ? resident_memory() : settled;
        }
    });
    figure("testing and storing a unit, the mean of 10,000", time / 10'000, "ms", 10);
    figure("memory growth from unit 1,040 to 10,000", resident_memory() - settled, "MiB", 2);
}

void window() {
    const Scratch home;
    std::optional<WindowDriver> driver;
    figure("from opening the database to the home screen painted",
           milliseconds_of([&] { driver.emplace(home).station.shell.grab(); }), "ms", 1000);
    double settled = 0;
    double halfway = 0;
    for (int lot = 1; lot <= 25; ++lot) {
        driver->receive(c2004, "L" + std::to_string(lot), 1000);
        for (int unit = 0; unit < 80; ++unit) {
            driver->pass_unit("SN" + std::to_string(lot * 100 + unit));
            driver->press(Qt::Key_Return);
        }
        driver->await("lot");
        driver->press(Qt::Key_F1);
        settled = lot == 3 ? resident_memory() : settled;
        halfway = lot == 13 ? resident_memory() : halfway;
    }
    figure("memory after 240 units", settled, "MiB");
    figure("memory growth from there to 2,000 units", resident_memory() - settled, "MiB", 5);
    figure("of which after unit 1,040", resident_memory() - halfway, "MiB");
}

} // namespace lcdqc::bench
