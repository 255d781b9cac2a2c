#include "tests/end_to_end/on_rig.hpp"

namespace lcdqc::test {
namespace {

/// A stuck line ends the bus steps at once, for a test that is about the backlight.
const std::string quick = "stuck:E=0";

} // namespace

TEST_CASE("a Rigol gives both ends of VDD, and a Keithley 2400 answers over a serial line") {
    Rig rig("bench", c2004, {"vf:3.39"});
    const JsonTree good = test_on(rig, 0);
    CHECK(reading_in(good, "vdd-high") == Approx(5.227).margin(0.023));
    CHECK(reading_in(good, "backlight") == Approx(3.39).margin(0.001));
    // After 120 mA it is on its 1 A range, where a limit of 150 µA would be refused.
    CHECK(step_in(good, "backlight-reverse")["outcome"] == "PASS");
    CHECK_THAT(join(rig.state().violations), is_blank());
    rig.seat({"vf:3.398", quick});
    CHECK_THAT(trouble_on(rig, 1), has("guard band of 0.003 V"));
}

TEST_CASE("a Keithley is put on the terminals and the sensing that the jig file names") {
    Rig rig("source-meter", lt1602, {quick});
    const std::string sound = rig.text;
    CHECK(reading_in(test_on(rig, 1), "backlight") == Approx(4.2).margin(0.001));
    rig.text = replaced(sound, "4-wire", "2-wire");
    CHECK(reading_in(test_on(rig, 1), "backlight") == Approx(4.2 + 0.17 * 0.4).margin(0.001));
    rig.text = replaced(sound, "\"rear\"", "\"front\"");
    CHECK_THAT(trouble_on(rig, 1), has("backlight is open"));
    rig.text = replaced(sound, "\"rear\"", "\"back\"");
    CHECK_THAT(trouble_on(rig, 2), has("jig.toml:") && has("front, rear"));
}

TEST_CASE("a saturated meter gives out of range, and never a reading") {
    Rig rig(GENERATE("source-meter", "format-1/reference"), c2004, {"idd:9"});
    JsonTree run = test_on(rig, 1);
    CHECK_THAT(run["diagnosis"].get<std::string>(), has("beyond the meter's range of 8.1"));
    CHECK(step_in(run, "logic-current")["measurements"].empty());

    // With its range under the limit, the meter cannot say that the module is at fault.
    rig.seat({"idd:6"});
    rig.text = replaced(rig.text, "shunt = ", "full_scale = \"5 mA\"\nshunt = ");
    CHECK_THAT(trouble_on(rig), has("out of range"));
}

TEST_CASE("an instrument that misbehaves gives ERROR, never a reading") {
    using enum Mischief::Kind;
    const Mischief::Kind kind = GENERATE(silent, late, overflow, garbled, queued_error, dropped);
    const bool serial = kind != dropped && GENERATE(false, true);
    Rig rig(serial ? "format-1/bench" : "source-meter", lt1602, {"open:VDD", quick});
    rig.text = replaced(rig.text, "[instruments.smu]", "[instruments.smu]\ntimeout = \"1 s\"");
    rig.change([&](const Rig::Parts& parts) {
        parts.mischief = {kind, serial ? "READ?" : "MEAS:VOLT?", serial ? 4 : 1};
    });
    // The open VDD gets the test to the backlight quickly, and that failure stands.
    const JsonTree run = test_on(rig, 1);
    CHECK(step_in(run, "backlight")["outcome"] == "ERROR");
    CHECK(step_in(run, "backlight")["measurements"].empty());
    CHECK_THAT(run["jig_error"].get<std::string>(),
               has("Instrument smu") && !has("may still be powered"));
}

TEST_CASE("a reply that comes in two parts is read whole") {
    const bool korad = GENERATE(false, true);
    Rig rig(korad ? "korad-owon" : "source-meter", lt1602, {quick});
    rig.change([&](const Rig::Parts& parts) {
        parts.mischief = {Mischief::Kind::split, korad ? "VOUT1?" : "MEAS:VOLT?", korad ? 0 : 1};
    });
    const JsonTree run = test_on(rig, 1);
    CHECK(step_in(run, "power-up")["measurements"][1]["value"] == Approx(5).margin(0.06));
    CHECK(reading_in(run, "backlight") == Approx(4.2).margin(0.003));
}

TEST_CASE("a limit that does not read back keeps the output off") {
    const bool korad = GENERATE(false, true);
    Rig rig(korad ? "korad-owon" : "source-meter", lt1602, {quick});
    rig.change([&](const Rig::Parts& parts) {
        (korad ? parts.supply : parts.meter).ignores_limits = true;
    });
    CHECK_THAT(test_on(rig, korad ? 3 : 1)[korad ? "diagnosis" : "jig_error"].get<std::string>(),
               has("but reads back"));
    CHECK(rig.state().ever_powered == !korad);
    CHECK_THAT(join(rig.state().violations), !has("backlight"));
}

TEST_CASE("a multimeter with no error queue is caught on the wrong function") {
    Rig rig("korad-owon", lt1602, {quick});
    rig.home.write(
        "mine.toml",
        replaced(contents_of(source_path("fixtures/real/scpi/profiles/owon-xdm1041.toml")),
                 "CONF:VOLT:DC 50", "CONF:CURR:DC 5"));
    rig.text = replaced(rig.text, "\"owon-xdm1041\"", "\"mine.toml\"");
    CHECK_THAT(trouble_on(rig), has("Leave it on DC volts"));
}

TEST_CASE("a supply that is read before it has refreshed ends in ERROR, so the wait is needed") {
    Rig rig("bench", lt1602);
    rig.text = replaced(rig.text, "[meters.vdd]", "[meters.vdd]\nrefresh = \"0 ms\"");
    rig.text = replaced(rig.text, "[sources.logic]", "[sources.logic]\nsettling = \"0 ms\"");
    CHECK_THAT(trouble_on(rig), has("Check the logic supply"));
}

TEST_CASE("a typed reading that fails is asked for again") {
    Rig rig("budget", lt1602);
    CHECK(reading_in(test_on(rig, 0, "4.9\n4,21\n4.21\n"), "backlight") == 4.21);
    CHECK_THAT(trouble_on(rig, 1, "4.5\n4.5\n"), has("VF is 4.5 V"));
    CHECK_THAT(trouble_on(rig, 1, "4.5\n"), has("VF is 4.5 V"));
}

} // namespace lcdqc::test
