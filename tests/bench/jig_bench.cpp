#include "fixtures/sim/simulated_jig.hpp"
#include "fixtures/sim/simulated_observer.hpp"
#include "fixtures/steps/unit_test.hpp"
#include "station/workflow/coverage.hpp"
#include "tests/bench/bench.hpp"
#include "tests/support/scratch.hpp"

namespace lcdqc::bench {

using namespace test;

void faults() {
    std::vector<ModuleSpec> specs;
    for (const auto& model : all_models) {
        specs.push_back(spec_of(model));
    }
    const Coverage coverage = measure_coverage(specs, {});
    double all = 0;
    for (const auto& kind : coverage.kinds) {
        all += kind.faults;
        if (kind.kind.starts_with("line") || kind.kind.starts_with("RAM")) {
            figure("misnamed: " + kind.kind, 100.0 * (kind.faults - kind.named) / kind.faults, "%",
                   5);
        }
    }
    figure("faults tried", all, "");
    figure("escapes", static_cast<double>(coverage.escapes.size()), "", 0);
    figure("misnamed, of every kind", static_cast<double>(coverage.misnamed.size()), "");
}

void false_rejects() {
    int failed = 0;
    int violated = 0;
    for (std::uint32_t seed = 0; seed < 10'000; ++seed) {
        const ModuleSpec& spec = spec_of(all_models[seed % 5]);
        SimulatedJig jig(spec, varied_specimen(spec, seed, Spread::datasheet),
                         {seed % 7 == 0 ? 4 : 8, seed % 2 == 0 ? libgpiod1_costs : libgpiod2_costs,
                          std::array{20, 200, 2000}.at(seed % 3), seed + 1});
        SimulatedObserver observer(jig.module());
        failed += run_unit_test(spec, jig, observer).outcome == Outcome::pass ? 0 : 1;
        violated += jig.module().violations().empty() ? 0 : 1;
    }
    figure("of 10,000 good units, not passed", failed, "", 0);
    figure("with a violation recorded", violated, "", 0);
}

void cycle_time() {
    for (const auto& model : all_models) {
        for (const bool version_2 : {true, false}) {
            const ModuleSpec& spec = spec_of(model);
            SimulatedJig jig(spec, typical_specimen(spec),
                             {.costs = version_2 ? libgpiod2_costs : libgpiod1_costs});
            SimulatedObserver observer(jig.module());
            if (run_unit_test(spec, jig, observer).outcome != Outcome::pass ||
                !jig.module().violations().empty()) {
                throw std::runtime_error("a typical " + model + " did not pass cleanly");
            }
            const auto [floor, instructions] = jig.module().usage();
            const std::string what = model + (version_2 ? ", libgpiod 2: " : ", libgpiod 1.6: ");
            const auto target = [&](double most) {
                return version_2 ? std::optional(most) : std::nullopt;
            };
            figure(what + "bus time / floor", jig.bus_time().units() / floor.units(), "",
                   target(1.15));
            figure(what + "automatic part", jig.automatic_time().units(), "ms", target(1000));
            if (!version_2) {
                // Such a driver waits 102 µs a byte, and the worst case of 2.16 ms for Clear and
                // Home.
                const double long_ones =
                    (floor.units() - instructions * 10 / 270.0) / (400 / 270.0);
                figure(model + ": floor", floor.units(), "ms");
                figure(model + ", fixed delays: bus time / floor",
                       (instructions * 0.102 + long_ones * 2.16) / floor.units(), "");
            }
        }
    }
}

} // namespace lcdqc::bench
