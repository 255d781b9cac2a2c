#include "fixtures/sim/scene.hpp"
#include "fixtures/sim/simulated_jig.hpp"
#include "fixtures/sim/simulated_observer.hpp"
#include "fixtures/steps/unit_test.hpp"
#include "fixtures/vision/blemishes.hpp"
#include "fixtures/vision/image_file.hpp"
#include "tests/bench/bench.hpp"
#include "tests/support/scratch.hpp"
#include "tests/support/shots.hpp"

#include <fmt/core.h>

#include <atomic>
#include <cmath>
#include <future>

namespace lcdqc::bench {

using namespace test;

void camera_rejects() {
    constexpr std::uint32_t units = 2000;
    std::atomic<std::uint32_t> next = 0;
    std::atomic<int> failed = 0;
    std::atomic<int> unsure = 0;
    std::atomic<int> proposing = 0;
    const auto work = [&] {
        for (std::uint32_t seed = next++; seed < units; seed = next++) {
            const ModuleSpec& spec = spec_of(all_models[seed % 5]);
            SimulatedJigOptions options = varied_host(seed);
            options.camera = varied_view(spec.glass, seed);
            SimulatedJig jig(spec, varied_specimen(spec, seed, Spread::datasheet), options);
            SimulatedObserver observer(jig.module());
            const JigRun run = run_unit_test(spec, jig, observer);
            failed += run.outcome == Outcome::pass ? 0 : 1;
            unsure += run.picture_mode == "camera" ? 0 : 1;
            proposing += run.proposals.empty() ? 0 : 1;
            if (run.outcome != Outcome::pass || run.picture_mode != "camera") {
                fmt::print("  seed {}: {}, {}. {}\n", seed, name_of(run.outcome), run.picture_mode,
                           run.diagnosis.str());
            }
        }
    };
    std::ranges::for_each(all_models, spec_of); // They are read before the threads share them.
    auto other = std::async(std::launch::async, work);
    work();
    other.get();
    figure("of 2,000 good units, not passed", failed, "", 0);
    figure("left to the operator, in part", 100.0 * unsure / units, "%", 1);
    figure("with a blemish proposed", proposing, "");
}

void camera_time() {
    for (const auto& model : all_models) {
        const ModuleSpec& spec = spec_of(model);
        for (const bool version_2 : {true, false}) {
            SimulatedJig jig(spec, typical_specimen(spec),
                             {.costs = version_2 ? libgpiod2_costs : libgpiod1_costs,
                              .camera = typical_view(spec.glass)});
            SimulatedObserver observer(jig.module());
            if (const JigRun run = run_unit_test(spec, jig, observer);
                run.outcome != Outcome::pass || run.picture_mode != "camera") {
                throw std::runtime_error("a typical " + model +
                                         " did not pass by the camera alone");
            }
            figure(model + (version_2 ? ", libgpiod 2" : ", libgpiod 1.6") + ": a whole unit",
                   jig.clock().now().units() / 1000, "s", spec.layout.rows == 1 ? 12 : 9);
        }
    }
    const ModuleSpec& spec = spec_of(c2004);
    CameraView view = typical_view(spec.glass);
    view.width = 1920;
    view.height = 1080;
    view.pixels_a_dot = 13;
    Shots shots(spec, view);
    const ReferenceFrames frames = shots.references();
    const DotImage& marks = shots.landmarks();
    const LearntGlass glass(frames, register_unit(frames.landmarks, frames.off, marks).value(),
                            marks);
    const std::string jpeg = jpeg_of(frames.landmarks);
    const auto times = medians_of(
        31, {[&] { static_cast<void>(glass.read(frames.landmarks, {marks})); },
             [&] { decode_image(jpeg); },
             [&] {
                 LearntGlass(frames, register_unit(frames.landmarks, frames.off, marks).value(),
                             marks);
             },
             [&] {
                 find_blemishes(frames, glass.grid(), spec,
                                smallest_sized(frames, glass.grid(), spec.mechanics));
             }});
    figure("judging a 1080p frame of a 20x4, once registered", times[0], "ms", 20);
    figure("decoding it first, if the camera sends MJPEG", times[1], "ms");
    figure("registering and learning the unit", times[2], "ms");
    figure("looking for blemishes", times[3], "ms");
}

void camera_sizing() {
    int missed = 0;
    int sized = 0;
    double worst_size = 0;
    double worst_place = 0;
    constexpr int spots = 100;
    for (int seed = 0; seed < spots; ++seed) {
        const ModuleSpec& spec = spec_of(all_models[seed % 5]);
        CameraView view = varied_view(spec.glass, seed);
        view.pixels_a_dot *= 2;
        view.blur /= 2;
        const Length size = millimetres(0.3 + seed % 11 * 0.1);
        const Dot dot{seed * 7 % 80, seed % 8};
        Specimen unit = typical_specimen(spec);
        inject(unit, spec,
               Fault{.kind = FaultKind::black_spot, .dot = dot, .amount = size.millionths});
        Shots shots(spec, view, unit);
        const ReferenceFrames frames = shots.references();
        const DotGrid grid = register_unit(frames.landmarks, frames.off, shots.landmarks()).value();
        const auto found =
            find_blemishes(frames, grid, spec, smallest_sized(frames, grid, spec.mechanics));
        if (found.size() != 1) {
            ++missed;

            continue;
        }
        const Point place = found[0].position.value();
        const Point truth = point_of(spec, dot);
        worst_place = std::max(
            worst_place, std::hypot((place.x - truth.x).units(), (place.y - truth.y).units()));
        sized += found[0].measures.size() == 2 ? 1 : 0;
        for (const auto& [measure, value] : found[0].measures) {
            worst_size = std::max(worst_size, std::abs((Length{value} - size).units()));
        }
    }
    figure("of 100 black spots of 0.3 to 1.3 mm, not proposed as one", missed, "");
    figure("sized", sized, "");
    figure("the worst error of size", worst_size, "mm");
    figure("the worst error of place", worst_place, "mm");
}

} // namespace lcdqc::bench
