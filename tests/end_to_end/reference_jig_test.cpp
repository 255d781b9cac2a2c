#include "inspection/records/stamp.hpp"
#include "tests/end_to_end/on_rig.hpp"

#include <csignal>
#include <filesystem>

namespace lcdqc::test {

TEST_CASE("the board powers no module without a calibration that is in date and whole") {
    Rig rig("reference", c2004);
    CHECK_THAT(trouble_on(rig), has("has not been calibrated") && has("lcdqc jig calibrate"));
    CHECK_FALSE(rig.state().ever_powered);
    calibrate(rig);
    const std::string sound = contents_of(rig.home.path("jig-calibration.toml"));
    CHECK_THAT(sound, has("multimeter = \"Multimeter 7\"") && has("person = \"tester\"") &&
                          has("date = " + date_in_days(0)));
    for (const auto& [from, to, advice] : std::vector<std::array<std::string, 3>>{
             {"due = " + date_in_days(365), "due = 2020-01-01", "was due on 2020-01-01"},
             {"set-vdd = [{ raw = ", "set-vdd = [{ raw = 1",
              "cannot be right for the board's set-vdd"},
             {"cathode = ", "# ", "cathode is missing"}}) {
        rig.home.write("jig-calibration.toml", replaced(sound, from, to));
        CHECK_THAT(trouble_on(rig), has(advice) && has("lcdqc jig calibrate"));
    }
    CHECK_FALSE(rig.state().ever_powered);
}

TEST_CASE("calibration takes out the errors of the board's parts, and goes on the record") {
    Rig rig("reference", c2004, {}, GENERATE(-1.0, 1.0));
    calibrate(rig);
    rig.seat({"vf:3.38", "idd:7.4", "ir:0.013"});
    const JsonTree run = test_on(rig, 0);
    CHECK(reading_in(run, "backlight") == Approx(3.38).margin(0.006));
    CHECK(reading_in(run, "logic-current") == Approx(7.4).margin(0.015));
    CHECK(reading_in(run, "backlight-reverse") == Approx(0.013).margin(0.001));
    CHECK(reading_in(run, "vdd-low") == Approx(4.79).margin(0.015));
    CHECK_THAT(run["instruments"].dump(),
               has(date_in_days(0) + ", Multimeter 7") && has(date_in_days(365)));
    CHECK_THAT(join(rig.state().violations), is_blank());
}

TEST_CASE(
    "calibration refuses a seated module and a mistyped reading, and saves nothing if stopped") {
    Rig rig("reference", gfc1601);
    const Words command{"jig", "calibrate", "--multimeter", "M"};
    {
        RigOperator person(rig, command);
        person.answer("Take any module out", "");
        CHECK_THAT(result_of(person, 3)["error"].get<std::string>(), has("Take the module out"));
        CHECK_THAT(join(rig.state().violations), is_blank());
    }
    rig.seat({"module:absent"});
    RigOperator person(rig, command);
    person.answer("Take any module out", "");
    person.answer("red lead on VDD", "");
    person.answer("What does it show", "42.1");
    CHECK_THAT(person.await("cannot be right"), has("should be near 4."));
    result_of(person, 130);
    CHECK(rig.state().at_rest);
    CHECK_FALSE(std::filesystem::exists(rig.home.path("jig-calibration.toml")));
}

TEST_CASE("the board names faults of the backlight and of the logic's supply") {
    using Case = std::array<std::string, 2>;
    Rig rig("reference", lt1602);
    calibrate(rig);
    for (const auto& [fault, words] : {Case{"backlight:reversed", "is reversed"},
                                       {"backlight:short", "is shorted"},
                                       {"backlight:open", "is open"},
                                       {"backlight:resistance=10", "resistance in series"},
                                       {"backlight:flicker=50", "(pin 16)"},
                                       {"ir:0.18", "reverse current"},
                                       {"idd:200", "beyond the meter's range"}}) {
        // The stuck line ends the bus steps early.
        rig.seat({fault, "stuck:E=0"});
        CAPTURE(fault);
        CHECK_THAT(trouble_on(rig, 1), has(words));
        CHECK_THAT(join(rig.state().violations), !has("backlight"));
    }
    rig.seat({"module:absent"});
    CHECK_THAT(trouble_on(rig), has("No module found"));
}

TEST_CASE("when the computer hangs the board drops the power, and the module is not blamed") {
    Rig rig("reference", lt1602);
    calibrate(rig);
    RigOperator person(rig, {"test", "--module", lt1602});
    person.await(GENERATE("Function set", "Picture 1 of"));
    person.process.signal(SIGSTOP);
    CHECK(eventually([&] { return rig.state().at_rest; }));
    person.process.signal(SIGCONT);
    REQUIRE(eventually([&] { return person.process.ended(); }));
    CHECK_THAT(result_of(person, 3)["diagnosis"].get<std::string>(),
               has("watchdog removed the power"));
    CHECK(rig.state().at_rest);
}

TEST_CASE("a chip that is missing from the I2C bus, or held by a driver, is named") {
    Rig rig("reference", lt1602);
    const std::string sound = rig.text;
    rig.text = replaced(sound, "0x60 ", "0x64 ");
    CHECK_THAT(trouble_on(rig), has("MCP4728 at address 0x64"));
    rig.text = replaced(sound, "i2c-63", "i2c-62");
    CHECK_THAT(trouble_on(rig), has("There is no I²C bus /dev/i2c-62"));
    rig.text = sound;
    rig.change([](const Rig::Parts& parts) { parts.wiring.i2c.held_by_driver = 0x41; });
    CHECK_THAT(trouble_on(rig), has("INA226 at address 0x41") && has("a kernel driver holds it"));
}

} // namespace lcdqc::test
