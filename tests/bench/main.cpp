#include "tests/bench/bench.hpp"
#include "tests/window_support/window_driver.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <chrono>
#include <fstream>

namespace lcdqc::bench {

double milliseconds_of(const std::function<void()>& work) {
    const auto start = std::chrono::steady_clock::now();
    work();
    return std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start)
        .count();
}

std::vector<double> medians_of(int rounds, const std::vector<std::function<void()>>& jobs) {
    std::vector<std::vector<double>> times(jobs.size());
    for (std::size_t turn = 0; turn < rounds * jobs.size(); ++turn) {
        times[turn % jobs.size()].push_back(milliseconds_of(jobs[turn % jobs.size()]));
    }
    std::vector<double> medians;
    for (auto& each : times) {
        std::ranges::sort(each);
        medians.push_back(each[each.size() / 2]);
    }
    return medians;
}

double resident_memory() {
    double pages = 0;
    std::ifstream("/proc/self/statm") >> pages >> pages;
    return pages * static_cast<double>(::sysconf(_SC_PAGESIZE)) / (1 << 20);
}

void figure(const std::string& what, double value, const std::string& unit,
            std::optional<double> most) {
    fmt::print("  {:<66}{:>11.5g} {:<8}{}\n", what, value, unit,
               most ? fmt::format("at most {}: {}", *most, value <= *most ? "met" : "MISSED") : "");
    std::fflush(stdout);
}

int run_named(const Words& wanted) {
    const std::vector<std::pair<std::string, void (*)()>> all{{"cycle-time", cycle_time},
                                                              {"lot-growth", terminal_growth},
                                                              {"order-growth", order_growth},
                                                              {"sockets", sockets},
                                                              {"software", software_cost},
                                                              {"window", window},
                                                              {"faults", faults},
                                                              {"false-rejects", false_rejects},
                                                              {"window-growth", window_growth},
                                                              {"findings-growth", findings_growth},
                                                              {"lists", lists},
                                                              {"photographs", photographs},
                                                              {"camera-time", camera_time},
                                                              {"camera-sizing", camera_sizing},
                                                              {"camera-rejects", camera_rejects},
                                                              {"camera-faults", camera_faults},
                                                              {"scale", scale},
                                                              {"plant", plant},
                                                              {"plant-views", plant_views}};
    Words names;
    std::ranges::transform(all, std::back_inserter(names),
                           [](const auto& each) { return each.first; });
    test::start_application();
    for (const auto& name : wanted.empty() ? names : wanted) {
        const auto run = all[choose(name, names, "benchmark")].second;
        fmt::print("{}\n", name);
        run();
    }
    return 0;
}

} // namespace lcdqc::bench

int main(int argc, char** argv) {
    try {
        return lcdqc::bench::run_named({argv + 1, argv + argc});
    } catch (const std::exception& error) {
        std::fprintf(stderr, "%s\n", error.what());
        return 1;
    }
}
