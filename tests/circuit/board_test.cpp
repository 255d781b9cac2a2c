// The product's own steps and board driver, run on the reference jig's netlist in ngspice.

#include "fixtures/steps/backlight_supply.hpp"
#include "fixtures/steps/stages.hpp"
#include "fixtures/steps/supply_checks.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/rig/stand_in_board.hpp"
#include "tests/support/spice/spice_jig.hpp"

#include <fmt/core.h>

namespace lcdqc::test {
namespace {

const std::string sense_contacts = "Rsa as pa 0.5\nRsk ks pk 0.5\n";

/// LEDs that pass `current` at `voltage`, with 15 % of that across their resistance, and a leak.
std::string leds(const std::string& anode, const std::string& cathode, Voltage voltage,
                 Current current, double leak_ohms = 1e9) {
    const double amps = current.units() / 1000;
    return fmt::format(
        "Vled {0} leds 0\nDled leds {1} led\nRleak leds {1} {2}\nBleds across 0 V = V({0}, {1})\n"
        ".model led d is={3} n={4} rs={5} cjo=100p\n",
        anode, cathode, leak_ohms, amps * std::exp(-0.85 / 0.04), 0.04 * voltage.units() / 0.025865,
        0.15 * voltage.units() / amps);
}

std::string typical_leds(const ModuleSpec& spec, const std::string& anode,
                         const std::string& cathode) {
    return leds(anode, cathode, spec.backlights[0].voltage.nominal(),
                spec.backlights[0].current.nominal());
}

/// The logic, with the stiffest bias ladder and the largest capacitor that such modules have.
std::string logic(Current idd, double ladder_ohms) {
    return fmt::format("Vidd pvdd logic 0\nRlogic logic 0 {}\nClogic logic 0 10u\nRladder logic "
                       "pv0 {}\nCv0 pv0 0 100n\n",
                       5000 / idd.units(), ladder_ohms);
}

struct Nobody : Observer {
    void show(const Showing& /*showing*/) override {}
    std::optional<Answer> await_answer(Duration /*patience*/) override { return {}; }
    [[nodiscard]] std::string picture_mode() const override { return {}; }
};

struct Simulation {
    Simulation(const ModuleSpec& module, const std::string& socket, double corner)
        : spec(module), jig(socket, corner), spice(jig.parts.spice),
          bench(spec, jig, nobody, {.seated = true}) {}

    /// The meter's reading, which must be within its stated uncertainty of the circuit's value.
    double checked(Probe probe, const std::string& truth) {
        const double value = std::abs(spice.last(truth));
        const Measurement reading = bench.read(probe);
        INFO(name_of(probe));
        CHECK(std::abs(Plain{reading.value}.units()) ==
              Approx(value).margin(Plain{reading.uncertainty}.units()));
        return value;
    }

    JigRun backlight_run() {
        test_backlight(bench);
        return bench.result({}, {});
    }

    /// From the peaks of the whole run.
    void check_leds_were_within_ratings() {
        const BacklightSpec& rated = spec.backlights[0];
        CHECK(spice.highest("i(vled)") * 1000 <=
              rated.max_current.value_or(rated.current.high()).units());
        CHECK(spice.highest("i(vled) * v(across)") * 1000 <=
              rated.max_power.value_or(Power::of(1e4)).units());
        CHECK(-spice.lowest("v(across)") <= rated.reverse_voltage->units());
    }

    /// Parts with no heat sink: 0.6 W for a TO-92, 1.5 W for a TO-220, and half of R30's 3 W.
    void check_heat() {
        CHECK(spice.last("(v(x1.sw1) - v(x1.limited)) * (v(x1.limiter_out) - v(x1.limited)) / 43") <
              0.6);
        CHECK(spice.last("(v(x1.dropped) - v(x1.light)) * (v(x1.sw2) - v(x1.dropped)) / 33") < 1.5);
        CHECK(spice.last("v(x1.drain) * v(shunt) / 0.1") < 1.5);
        CHECK(spice.last("(v(x1.sw2) - v(x1.dropped)) ^ 2 / 33") < 1.5);
    }

    const ModuleSpec& spec;
    Nobody nobody;
    SpiceJig jig;
    Ngspice& spice;
    Bench bench;
};

double corner_of_the_parts() {
    return GENERATE(-1.0, 1.0);
}

} // namespace

TEST_CASE("the circuit gives each module its VDD and VOP, and measures its IDD") {
    const ModuleSpec& spec = spec_of(GENERATE(from_range(all_models)));
    const double corner = corner_of_the_parts();
    const bool heavy = GENERATE(false, true);
    CAPTURE(spec.model, corner, heavy);
    const auto& idd = spec.logic.idd;
    Simulation run(spec, heavy ? logic(idd.high() - milliamps(1.4), 5e3) : logic(idd.low(), 100e3),
                   corner);
    check_jig_fits(run.jig, spec);
    const LogicLevels levels = logic_levels(spec, run.jig);
    for (const Voltage vdd : {levels.low, levels.nominal, levels.high}) {
        {
            PoweredModule module(run.bench, vdd);
            const double given = run.checked(Probe::vdd, "v(pvdd)");
            CHECK(given == Approx(vdd.units()).margin(0.02));
            CHECK(spec.logic.vdd.admits(volts(given).millionths));
            run.checked(Probe::idd, "i(vidd) * 1000");
            // The buffers run from the rail, and an input may be 0.3 V above VDD at most.
            CHECK(run.spice.last("v(rail) - v(pvdd)") < 0.05);
            for (const Voltage vop : {spec.logic.vop.low(), spec.logic.vop.high()}) {
                if (vdd == levels.nominal) {
                    module.draw({.vop = vop});
                    CHECK(run.checked(Probe::vop, "v(pvdd) - v(pv0)") ==
                          Approx(vop.units()).margin(0.04));
                }
            }
        }
        CHECK(run.spice.last("v(pvdd)") < 0.1);
    }
    CHECK(run.spice.highest("v(pvdd)") <= spec.logic.vdd.high().units());
    CHECK(run.spice.highest("v(pv0) - v(pvdd)") < 0.3);
    CHECK(run.spice.highest("v(rail) - v(pvdd)") < 0.3);
}

TEST_CASE("the circuit drives each backlight at its test condition, at both ends of its range") {
    const ModuleSpec& spec = spec_of(GENERATE(from_range(all_models)));
    const double corner = corner_of_the_parts();
    const bool high = GENERATE(false, true);
    CAPTURE(spec.model, corner, high);
    const BacklightSpec& rated = spec.backlights[0];
    const bool by_voltage = rated.regulation == Regulation::voltage;
    // A sixteenth of the range inside a limit, with a leak nine tenths of its own limit.
    const auto inside = [&](const auto& range) {
        return high ? range.high() - (range.high() - range.low()) / 16
                    : range.low() + (range.high() - range.low()) / 16;
    };
    const double leak = std::min(rated.reverse_current.high(), milliamps(0.17)).units() * 0.9;
    Simulation run(spec,
                   sense_contacts + leds("pa", "pk", inside(rated.voltage), inside(rated.current),
                                         rated.reverse_voltage->units() * 1000 / leak),
                   corner);
    const BacklightDrives drives = backlight_drives(rated, rated_temperature);
    REQUIRE(measures_backlight(run.jig, spec));
    {
        const Lit lit(run.bench, test_light(spec.backlights.at(0), rated_temperature));
        const double voltage = run.checked(Probe::backlight_voltage, "v(across)");
        const double current = run.checked(Probe::backlight_current, "i(vled) * 1000");
        CHECK((by_voltage ? voltage / rated.voltage.high().units()
                          : current / rated.current.high().units()) ==
              Approx(1).margin(by_voltage ? 0.004 : 0.015));
        run.check_heat();
    }
    {
        const Lit lit(run.bench, {Supply::backlight,
                                  {Regulation::voltage, -*rated.reverse_voltage, milliamps(2)}});
        CHECK(run.checked(Probe::reverse_current, "i(vled) * 1000") == Approx(leak).epsilon(0.02));
    }
    const JigRun result = run.backlight_run();
    INFO(result.diagnosis.str());
    CHECK(result.outcome == Outcome::pass);
    light_for_viewing(run.bench);
    CHECK(run.spice.last("i(vled)") * 1000 <= drives.viewing.current.units());
    CHECK(run.spice.last("i(vled)") * 1000 >=
          std::min(drives.viewing.current, rated.current.low()).units() * 0.8);
    run.check_leds_were_within_ratings();
}

TEST_CASE("the circuit fails a backlight that is a little beyond its limit") {
    const ModuleSpec& spec = spec_of(GENERATE(from_range(all_models)));
    const double corner = corner_of_the_parts();
    CAPTURE(spec.model, corner);
    const auto beyond = [](const auto& range) {
        return range.high() + (range.high() - range.low()) / 16;
    };
    Simulation run(spec,
                   sense_contacts + leds("pa", "pk", beyond(spec.backlights[0].voltage),
                                         beyond(spec.backlights[0].current)),
                   corner);
    CHECK(run.backlight_run().outcome == Outcome::fail);
    run.check_leds_were_within_ratings();
}

TEST_CASE("an empty socket draws nothing from the circuit") {
    const ModuleSpec& spec = spec_of(GENERATE(from_range(all_models)));
    const double corner = corner_of_the_parts();
    CAPTURE(spec.model, corner);
    Simulation run(spec, "", corner);
    {
        PoweredModule module(run.bench);
        CHECK(std::abs(run.bench.read(Probe::idd).value) <= milliamps(0.005).millionths);
        CHECK(read_logic_current(run.bench, module, false).fault->suspects ==
              Faults{{FaultKind::vdd_open}});
    }
    CHECK(run.backlight_run().suspects == Faults{{FaultKind::backlight_open}});
    CHECK(run.spice.highest("v(pvdd)") <= spec.logic.vdd.high().units());
    CHECK(run.spice.highest("v(pa) - v(pk)") <= 5);
    CHECK(run.spice.highest("v(pk) - v(pa)") <= 5);
}

TEST_CASE("a shorted socket gets no more than the circuit's limits, and is named") {
    const ModuleSpec& spec = spec_of(GENERATE(from_range(all_models)));
    Simulation run(
        spec,
        sense_contacts +
            "Vidd pvdd short 0\nRshort short 0 0.1\nVled pa other 0\nRled other pk 0.1\n",
        corner_of_the_parts());
    {
        PoweredModule module(run.bench);
        const LogicCurrent drawn = read_logic_current(run.bench, module, false);
        CHECK_FALSE(drawn.reading);
        CHECK_THAT(drawn.fault->message().str(), has("beyond the meter's range"));
        run.check_heat();
    }
    CHECK(run.spice.highest("i(vidd)") < 0.035);
    CHECK(run.backlight_run().suspects == Faults{{FaultKind::backlight_short}});
    CHECK(run.spice.highest("i(vled)") < 0.0025);
    // The limit needs no help from the probe: the full drive into the short is held too.
    const Lit lit(run.bench, test_light(spec.backlights[0], rated_temperature));
    CHECK(run.spice.highest("i(vled)") * 1000 <=
          spec.backlights[0].max_current.value_or(spec.backlights[0].current.high()).units());
    run.check_heat();
}

TEST_CASE("a reversed backlight stays within its ratings on the circuit, and is named") {
    const ModuleSpec& spec = spec_of(GENERATE(from_range(all_models)));
    Simulation run(spec, sense_contacts + typical_leds(spec, "pk", "pa"), corner_of_the_parts());
    CHECK(run.backlight_run().suspects == Faults{{FaultKind::backlight_reversed}});
    run.check_leds_were_within_ratings();
}

TEST_CASE("a module turned end for end, with its LEDs across VDD, stays within their ratings") {
    // On this pinout pins 15 and 16 then meet VDD and VSS, the right way round to conduct.
    const ModuleSpec& spec = spec_of(GENERATE(lt1602, gfc1601, c2004));
    Simulation run(spec, typical_leds(spec, "pvdd", "0"), corner_of_the_parts());
    PoweredModule module(run.bench);
    CHECK(read_logic_current(run.bench, module, false).excessive);
    run.check_leds_were_within_ratings();
}

TEST_CASE("the circuit drops all power by itself when the Pi hangs, whatever its lines do") {
    const ModuleSpec& spec = spec_of(lt1602);
    Simulation run(spec,
                   sense_contacts + logic(milliamps(2), 11e3) + typical_leds(spec, "pa", "pk"),
                   corner_of_the_parts());
    const PoweredModule module(run.bench);
    light_for_viewing(run.bench);
    run.jig.parts.set(BoardParts::Switch::logic, true);
    run.jig.parts.hung = true;
    run.spice.set("vbeat", GENERATE(0.0, 3.3));
    run.spice.wait(milliseconds(700)); // The software counts on this much.
    CHECK(run.spice.last("v(pvdd)") > 4.75);
    CHECK(run.spice.last("i(vled)") > 0.16);
    run.spice.wait(milliseconds(600));
    for (const char* pin : {"v(pvdd)", "v(pv0)", "v(rail)", "v(pa)", "v(pk)"}) {
        CHECK(run.spice.last(pin) < 0.1);
    }
    CHECK(run.spice.highest("v(pvdd)") < 5.25);
    CHECK(run.spice.highest("v(pv0) - v(pvdd)") < 0.3);
    run.check_leds_were_within_ratings();
}

TEST_CASE("whatever the DAC is told, the circuit has ceilings of its own") {
    SpiceParts parts(sense_contacts + "Vled pa other 0\nRled other pk 0.1\n", 1);
    BoardCircuit circuit(parts);
    circuit.logic_on(4095);
    circuit.backlight_on(false, 4095, 4095);
    CHECK(parts.spice.highest("v(rail)") < 6.5); // The buffers and the MCP6002 take 7 V.
    CHECK(parts.spice.highest("i(vled)") < 0.235);
}

TEST_CASE("the rig's stand-in for the board has the netlist's levels, strays and delays") {
    const double corner = corner_of_the_parts();
    SpiceParts parts(sense_contacts + "Clogic pvdd 0 10u\nVled pa other 0\nRled other pk 10\n",
                     corner);
    StandInBoard board(corner);
    const auto both_wait = [&](Duration span) {
        const Duration start = parts.spice.now();
        parts.spice.wait(span);
        board.follow(parts.spice.now() - start, parts.spice.now());
    };
    parts.set(BoardParts::Switch::logic, true);
    parts.set(BoardParts::Switch::backlight, true);
    board.set_lines(true, true, true, parts.spice.now());
    both_wait(milliseconds(5));
    for (const auto& [output, code] : {std::pair(0, 3200), {1, 800}, {2, 1400}, {3, 2000}}) {
        parts.set(static_cast<BoardParts::Output>(output), code);
        board.dac.at(output) = Converters{corner}.dac_volts(code);
    }
    both_wait(milliseconds(10));
    CHECK(board.rail.value == Approx(parts.spice.last("v(rail)")).epsilon(0.005));
    CHECK(board.v0.value == Approx(parts.spice.last("v(v0)")).epsilon(0.005));
    CHECK(board.light.value == Approx(parts.spice.last("v(x1.light)")).epsilon(0.01));
    CHECK(board.limit.value == Approx(parts.spice.last("i(vled) * 1000")).epsilon(0.01));
    CHECK(StandInBoard::stray_current(board.rail.value) ==
          Approx(parts.spice.last("(v(rail) - v(vdd)) / 4.7 * 1000")).epsilon(0.05));
    parts.set(BoardParts::Switch::logic, false);
    board.set_lines(false, true, true, parts.spice.now());
    both_wait(milliseconds(2));
    CHECK(board.rail.value == Approx(parts.spice.last("v(rail)")).margin(0.4));
}

} // namespace lcdqc::test
