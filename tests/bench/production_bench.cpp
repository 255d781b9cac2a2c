#include "tests/bench/bench.hpp"
#include "tests/support/test_line.hpp"

#include <fmt/core.h>

#include <random>

namespace lcdqc::bench {

using namespace test;

namespace {

double units_an_hour(int sockets) {
    constexpr int units = 42; // So that the last round leaves two of four sockets idle.
    TestStation station;
    TestLine line(station);
    Duration elapsed;
    for (const auto& ending : line.run(units, "7,dot:7.3=off\n19,vf:4.5\n", sockets, true)) {
        elapsed = std::max(elapsed, ending.elapsed);
    }
    return line.figures().first.units * 3'600'000.0 / elapsed.units();
}

/// The mean number of units until a socket of four is stopped for its share of the failures.
double units_to_a_stop(double usual, double of_first) {
    constexpr int units = 2'000'000;
    std::mt19937 random(19);
    LineTally tally;
    int stops = 0;
    for (int unit = 0; unit < units; ++unit) {
        const bool fails = std::bernoulli_distribution(unit % 4 == 0 ? of_first : usual)(random);
        const std::string jig = std::to_string(unit % 4);
        tally.add({.id = "1",
                   .at = "2026-01-01T00:00:00.000Z",
                   .position = unit % 1000,
                   .outcome = fails ? Outcome::fail : Outcome::pass,
                   .trial = 1,
                   .jig = jig,
                   .failed_in_jig = fails});
        if (fails && tally.outlier(jig, "")) {
            ++stops;
            tally = {};
        }
    }
    return 1.0 * units / std::max(stops, 1);
}

} // namespace

void sockets() {
    const double one = units_an_hour(1);
    const double four = units_an_hour(4);
    figure("one socket with the camera, on its jig's clock", one, "units/h");
    figure("four sockets", four, "units/h");
    figure("four against one", four / one, "");
    figure("3.5 against that", 3.5 * one / four, "", 1);
    for (const double usual : {0.02, 0.1}) {
        figure(fmt::format("all sockets fail {} %: units to a false stop", 100 * usual),
               units_to_a_stop(usual, usual), "");
    }
    figure("one fails 20 %, the others 2 %: units to its stop", units_to_a_stop(0.02, 0.2), "");
}

} // namespace lcdqc::bench
