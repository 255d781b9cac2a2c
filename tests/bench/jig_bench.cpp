#include "fixtures/sim/simulated_jig.hpp"
#include "fixtures/sim/simulated_observer.hpp"
#include "fixtures/steps/unit_test.hpp"
#include "station/workflow/coverage.hpp"
#include "tests/bench/bench.hpp"
#include "tests/support/scratch.hpp"

namespace lcdqc::bench {

using namespace test;

namespace {

void try_every_fault(bool camera) {
    std::vector<ModuleSpec> specs;
    for (const auto& model : all_models) {
        specs.push_back(spec_of(model));
    }
    const Coverage coverage = measure_coverage(specs, {.camera = camera});
    for (const Words* lines : {&coverage.escapes, &coverage.misnamed}) {
        std::ranges::for_each(*lines,
                              [](const auto& line) { std::printf("  %s\n", line.c_str()); });
    }
    for (const auto& kind : coverage.kinds) {
        figure(kind.kind + ": " + std::to_string(kind.faults) + " tried, " +
                   std::to_string(kind.without_operator) + " unaided; misnamed",
               kind.faults - kind.named, "");
    }
    figure("escapes", static_cast<double>(coverage.escapes.size()), "", 0);
    figure("misnamed, of every kind", static_cast<double>(coverage.misnamed.size()), "");
}

} // namespace

void faults() {
    try_every_fault(false);
}

void camera_faults() {
    try_every_fault(true);
}

void false_rejects() {
    int failed = 0;
    int violated = 0;
    for (std::uint32_t seed = 0; seed < 10'000; ++seed) {
        const ModuleSpec& spec = spec_of(all_models[seed % 5]);
        SimulatedJig jig(spec, varied_specimen(spec, seed, Spread::datasheet), varied_host(seed));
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
            figure(what + "floor, of " + std::to_string(instructions) + " instructions",
                   floor.units(), "ms");
            figure(what + "bus time / floor", jig.bus_time().units() / floor.units(), "");
            figure(what + "automatic part", jig.automatic_time().units(), "ms", 1500);
        }
    }
}

} // namespace lcdqc::bench
