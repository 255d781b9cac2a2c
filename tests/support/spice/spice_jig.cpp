#include "tests/support/spice/spice_jig.hpp"

#include <fmt/core.h>

namespace lcdqc::test {
namespace {

// The buffers draw the most that their datasheets allow with ten inputs at 3.4 V, at the corner
// that has the least current to give. The multimeter is a conductance, in S, set by a source.
std::string bench_around(const std::string& socket) {
    return R"(Vdac0 dac0 0 0
Vdac1 dac1 0 0
Vdac2 dac2 0 0
Vdac3 dac3 0 0
Vswitch0 switch0 0 0
Vswitch1 switch1 0 0
Vswitch2 switch2 0 0
Vbeat beat 0 0
X1 dac0 dac1 dac2 dac3 switch0 switch1 switch2 beat rail vdd v0 a as k ks shunt board
Bbuffers rail 0 I = (7m - 7m * tol) * tanh(max(V(rail) - 1, 0))
Rvdd vdd pvdd 0.2
Rv0 v0 pv0 0.2
Ra a pa 0.3
Rk k pk 0.3
Vongv gv 0 0
Vongl gl 0 0
Bmeter1 pvdd 0 I = V(pvdd) * V(gv)
Bmeter2 pa pk I = V(pa, pk) * V(gl)
)" + socket;
}

const Calibration& calibration_at(double corner) {
    static std::map<double, Calibration> made;
    if (!made.contains(corner)) {
        SpiceParts parts("", corner);
        made[corner] = calibrate_board(parts, parts);
    }
    return made[corner];
}

} // namespace

SpiceParts::SpiceParts(const std::string& socket, double corner)
    : spice(bench_around(socket), corner), converters_{corner} {
    spice.wait(milliseconds(1));
}

void SpiceParts::set(Output output, int code) {
    spice.set(fmt::format("vdac{}", static_cast<int>(output)), converters_.dac_volts(code));
}

int SpiceParts::read(Input input) {
    constexpr std::array nodes{"v(vdd)", "v(rail) - v(vdd)", "v(v0)", "v(as)", "v(ks)", "v(shunt)"};
    const double level = spice.last(nodes.at(static_cast<std::size_t>(input)));
    wait(milliseconds(2.4));
    return input == Input::idd || input == Input::backlight_current ? converters_.shunt_count(level)
                                                                    : converters_.bus_count(level);
}

void SpiceParts::set(Switch which, bool on) {
    switches_.at(static_cast<std::size_t>(which)) = on;
    spice.set(fmt::format("vswitch{}", static_cast<int>(which)), on ? 3.3 : 0);
    if (on) {
        beat();
    }
}

void SpiceParts::beat() {
    last_beat_ = now();
    for (const double level : {3.3, 0.0}) {
        spice.set("vbeat", level);
        spice.wait(microseconds(200));
    }
}

void SpiceParts::wait_until(Duration time) {
    if (!hung && now() - last_beat_ > milliseconds(200) && (switches_[0] || switches_[1])) {
        beat();
    }
    spice.wait_until(time);
}

void SpiceParts::connect(Hookup hookup, const Phrase& /*instruction*/) {
    hookup_ = hookup;
    spice.set("vongv", hookup == Hookup::amps_vdd ? 1 / 1002.0 : 0);
    spice.set("vongl", hookup == Hookup::amps_backlight ? 1 / 5.0
                       : hookup == Hookup::leak_small   ? 1 / 331e3
                       : hookup == Hookup::leak_large   ? 1 / 23e3
                                                        : 0);
}

std::int64_t SpiceParts::reading(Dimension dimension) {
    constexpr const char* across = "(v(pa) - v(pk)) * v(gl) * 1000";
    constexpr std::array shown{"0",     "v(pvdd)", "v(pv0)",
                               "v(pa)", "v(pk)",   "v(pvdd) * v(gv) * 1000",
                               across,  across,    across};
    wait(milliseconds(10));
    // As far out as the docs allow a multimeter to be.
    const double error = (dimension == Dimension::voltage ? 0.001 : 0.005) * converters_.corner;
    return Plain::of(spice.last(shown.at(static_cast<std::size_t>(hookup_))) * (1 - error))
        .millionths;
}

SpiceJig::SpiceJig(const std::string& socket, double corner)
    : parts(socket, corner), board_(parts, calibration_at(corner)) {
    for (const auto& [probe, info] : board_meters()) {
        meters_.try_emplace(probe, board_, probe);
    }
}

} // namespace lcdqc::test
