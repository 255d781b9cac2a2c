#include "tests/support/rig/rig_operator.hpp"

#include "fixtures/sim/simulated_observer.hpp"

#include <fmt/core.h>

namespace lcdqc::test {
namespace {

Words on_rig(const Rig& rig, Words arguments) {
    arguments.insert(arguments.end(), {"--jig", rig.jig_file(), "--json"});
    return lcdqc_command(arguments);
}

} // namespace

RigOperator::RigOperator(Rig& rig, Words arguments)
    : process(rig.home, on_rig(rig, std::move(arguments)), rig.launch("", true)), rig_(rig) {}

std::string RigOperator::await(const std::string& prompt) {
    std::string said;
    std::size_t at = 0;
    if (!eventually([&] {
            return (at = (said = process.err()).find(prompt, read_up_to_)) != std::string::npos ||
                   process.ended();
        }) ||
        at == std::string::npos) {
        throw std::runtime_error("it never asked \"" + prompt + "\":\n" + said.substr(read_up_to_) +
                                 process.out().substr(0, 600));
    }
    read_up_to_ = at + prompt.size();
    return said.substr(at, said.find('\n', at) - at);
}

void RigOperator::answer(const std::string& prompt, const std::string& text) {
    await(prompt);
    process.type(text + "\n");
}

void RigOperator::read_meter() {
    await("Read the meter");
    process.type(fmt::format("{:.3f}\n", rig_.state().levels.anode));
}

bool RigOperator::judge_pictures(bool with_contrast) {
    int number = 0;
    for (const Page& page : pages_for(rig_.spec, with_contrast)) {
        await(fmt::format("Picture {} of", ++number));
        // A moving picture may be caught in the middle of being drawn, so it gets a second look.
        const auto shown = [&] {
            const Glass glass = rig_.state().glass;
            return glass.lit && std::ranges::any_of(page.frames, [&](const Frame& frame) {
                       return compare_glass(frame, glass).kind == Answer::Kind::matches;
                   });
        };
        const bool right = shown() || (page.frames.size() > 1 && eventually(shown));
        process.type(right ? "y\n" : "n\n");
        if (!right) {
            return false;
        }
    }
    return true;
}

void RigOperator::calibrate(double error) {
    using Levels = StandInWiring::Levels;
    struct Hookup {
        const char* prompt;
        double Levels::*level;
        int readings;
        std::optional<double> ohms;
    };
    answer("Take any module out", "");
    for (const Hookup& each :
         {Hookup{"red lead on VDD", &Levels::vdd, 2}, Hookup{"red lead on V0", &Levels::v0, 2},
          Hookup{"red lead on A", &Levels::anode, 2}, Hookup{"red lead on K", &Levels::cathode, 2},
          Hookup{"200 mA", &Levels::backlight, 2, 2}, Hookup{"1 kΩ", &Levels::idd, 1, 1002},
          Hookup{"330 kΩ", &Levels::backlight, 1, 330'100},
          Hookup{"22 kΩ", &Levels::backlight, 1, 22'100}}) {
        await(each.prompt);
        rig_.change([&](const Rig::Parts& parts) {
            parts.wiring.controls.ohms_on_vdd =
                each.level == &Levels::idd ? each.ohms : std::nullopt;
            parts.wiring.controls.ohms_on_backlight =
                each.level == &Levels::backlight ? each.ohms : std::nullopt;
        });
        process.type("\n");
        for (int count = 0; count < each.readings; ++count) {
            await("What does it show");
            process.type(fmt::format("{:.5g} {}\n",
                                     std::abs(rig_.state().levels.*each.level) * (1 + error),
                                     each.ohms ? "mA" : "V"));
        }
    }
}

Finished RigOperator::finish() {
    process.end_input();
    return process.finish();
}

void calibrate(Rig& rig) {
    rig.seat({"module:absent"});
    RigOperator person(rig, {"jig", "calibrate", "--multimeter", "Multimeter 7"});
    person.calibrate();
    if (const Finished result = person.finish(); result.status != 0) {
        throw std::runtime_error("the calibration failed: " + result.err + result.out);
    }
    rig.change([](const Rig::Parts& parts) { parts.wiring.controls.ohms_on_backlight.reset(); });
    rig.seat();
}

} // namespace lcdqc::test
