#include "tests/support/command_line.hpp"
#include "tests/support/rig/rig.hpp"

#include <csignal>
#include <filesystem>

namespace lcdqc::test {
namespace {

JsonTree test_on(Rig& rig, const std::string& model, int status, const std::string& input = {}) {
    JsonTree result =
        json_from(rig.home, {"test", "--module", model, "--jig", rig.jig_file(), "--no-pictures"},
                  status, rig.launch(input));
    CHECK(rig.state().at_rest);
    return result;
}

/// What stopped the test, whether before it began or during it.
std::string trouble_on(Rig& rig, const std::string& model, int status = 3) {
    const JsonTree result = test_on(rig, model, status);
    return result.at(result.contains("error") ? "error" : "diagnosis");
}

JsonTree step_in(const JsonTree& run, const std::string& name) {
    return *std::ranges::find(run["steps"], name,
                              [](const JsonTree& step) { return step["name"].get<std::string>(); });
}

std::string yes_to(int pictures) {
    return join(Words(pictures + 1), "y\n");
}

} // namespace

TEST_CASE("through libgpiod, libiio and TCP, good units pass and faulty ones fail") {
    const std::string model = GENERATE(from_range(all_models));
    Rig rig("reference", model);
    const JsonTree good = test_on(rig, model, 0);
    CHECK(step_in(good, "logic-current")["measurements"][0]["value"] ==
          Approx(spec_of(model).logic.idd.nominal().units()).margin(0.001));
    CHECK(step_in(good, "backlight-reverse")["outcome"] == "PASS");
    CHECK(step_in(good, "vdd-low")["outcome"] == "NOT_TESTED");
    CHECK_THAT(good["instruments"].dump(), has("MODEL 2450") && has("IIO ina226"));
    CHECK_THAT(join(rig.state().violations), is_blank());

    rig.seat({"bridge:DB2+DB3", "backlight:reversed"});
    CHECK_THAT(trouble_on(rig, model, 1),
               has("DB2 and DB3 are shorted") && has("backlight is reversed"));
}

TEST_CASE("a Rigol gives both ends of VDD, and a Keithley 2400 answers over a serial line") {
    Rig rig("bench", c2004, {"vf:3.39"});
    const JsonTree good = test_on(rig, c2004, 0);
    CHECK(step_in(good, "vdd-high")["measurements"][0]["value"] == 5.25);
    CHECK(step_in(good, "backlight")["measurements"][0]["value"] == 3.39);
    CHECK_THAT(join(rig.state().violations), is_blank());
    rig.seat({"vf:3.399"});
    CHECK_THAT(trouble_on(rig, c2004, 1), has("guard band of 0.003 V"));
}

TEST_CASE("a person works a lot at the terminal on a four-wire jig with a multimeter") {
    Rig rig("budget", lt1602);
    const std::string id = opened_lot(rig.home, lt1602, 2);
    const std::string input = "SN1\n4,21\n" + yes_to(15) + "1\n0.3\n0,3\n10 5\nok\nok\nok\nn\n";
    const JsonTree lot =
        json_from(rig.home, {"lot", "run", id, "--jig", rig.jig_file()}, 1, rig.launch(input));
    CHECK(lot["simulated"] == false);
    CHECK(lot["reason"] == "Minor: 1 defective in 1; the plan rejects at 1");
    const JsonTree unit = json_from(rig.home, {"serial", "sn1"})["units"][0];
    CHECK(step_in(unit, "backlight")["measurements"][0]["value"] == 4.21);
    CHECK(step_in(unit, "backlight")["measurements"][0]["instrument"] == "Multimeter 7, typed");
    CHECK(unit["picture_mode"] == "manual");
    CHECK_THAT(join(rig.state().violations), is_blank());
}

TEST_CASE("a jig that cannot measure the backlight runs a lot only on QA's waiver") {
    Rig rig("budget", lt1602);
    rig.text.erase(rig.text.find("[meters."));
    const Words run{"lot", "run", opened_lot(rig.home, lt1602, 2), "--jig", rig.jig_file()};
    CHECK_THAT(error_from(rig.home, run, 2, rig.launch()), has("waive"));
    json_from(rig.home, {"lot", "waive", "1", "--reason", "meter away"});
    CHECK(json_from(rig.home, run, 130, rig.launch("\n"))["attempts"].size() == 1);
}

TEST_CASE("an instrument that misbehaves gives ERROR, never a reading") {
    using enum Mischief;
    const Mischief mischief = GENERATE(silent, late, overflow, garbled, queued_error, dropped);
    const bool serial = mischief != dropped && GENERATE(false, true);
    Rig rig(serial ? "bench" : "reference", lt1602);
    rig.text = replaced(rig.text, "[instruments.smu]", "[instruments.smu]\ntimeout = \"1 s\"");
    rig.change([&](auto& controls, auto&, auto&) {
        controls.mischief = mischief;
        controls.mischief_on = serial ? "READ?" : "MEAS:VOLT?";
        controls.mischief_skips = serial ? 2 : 1;
    });
    const JsonTree run = test_on(rig, lt1602, 3);
    CHECK(step_in(run, "backlight")["outcome"] == "ERROR");
    CHECK(step_in(run, "backlight")["measurements"].empty());
    CHECK_THAT(run["diagnosis"].get<std::string>(),
               has("Instrument smu") && !has("may still be powered"));
}

TEST_CASE("a reply that comes in two parts is read whole") {
    Rig rig("reference", lt1602);
    rig.change([](auto& controls, auto&, auto&) {
        controls = {.adapter_id = 1,
                    .mischief = Mischief::split,
                    .mischief_on = "MEAS:VOLT?",
                    .mischief_skips = 1};
    });
    CHECK(step_in(test_on(rig, lt1602, 0), "backlight")["measurements"][0]["value"] == 4.2);
}

TEST_CASE("a limit that does not read back keeps the backlight off") {
    Rig rig("reference", c1602);
    rig.change([](auto&, auto&, auto& smu) { smu.ignores_limits = true; });
    CHECK_THAT(trouble_on(rig, c1602), has("but reads back"));
    CHECK_THAT(join(rig.state().violations), is_blank());
}

TEST_CASE("a jig that is wrong for the module never powers it, and says what to do") {
    Rig rig("reference", c1601);
    const std::string sound = rig.text;
    for (const auto& [from, to, advice] : std::vector<std::array<std::string, 3>>{
             {"K15-A16 = 2, K1-A2 = 3", "K15-A16 = 3, K1-A2 = 2", "Fit the right adapter"},
             {"2199-01-01", "2020-01-01", "calibration of INA226 was due on 2020-01-01"},
             {"\"10 uA\"", "\"5 mA\"", "too coarse"},
             {"\"stand-in\"", "\"other\"", "No GPIO chip has the label other"},
             {"\"stand-in\"", "\"/dev/gpiochip62\"", "There is no GPIO chip"},
             {"GPIO17", "GPIO99", "has no line GPIO99"},
             {"\"ina226\"", "\"ina219\"", "This computer has: ina226"},
             {"\"4.95 V\"", "\"3.3 V\"", "needs 4.5 V to 5.5 V"}}) {
        rig.text = replaced(sound, from, to);
        CHECK_THAT(trouble_on(rig, c1601), has(advice));
    }
    rig.text = sound;
    rig.change([](auto&, auto&, auto& smu) { smu.language = "TSP"; });
    CHECK_THAT(trouble_on(rig, c1601), has("Set its command set to SCPI"));
    rig.change([](auto&, auto& chip, auto&) { chip.pins[19].holder = "w1-gpio"; });
    CHECK_THAT(trouble_on(rig, c1601), has("held by \"w1-gpio\""));
    CHECK_FALSE(rig.state().ever_powered);
}

TEST_CASE("a chip that may not be opened names the group to join") {
    Rig rig("reference", c1601);
    std::filesystem::permissions(rig.home.path("chip"), std::filesystem::perms::none);
    Launch launch = rig.launch();
    launch.user = "nobody";
    launch.environment[0] =
        "LD_PRELOAD=" + rig.home.write("preload.so", contents_of(launch.environment[0].substr(11)));
    CHECK_THAT(
        error_from(rig.home, {"test", "--module", c1601, "--jig", rig.jig_file()}, 3, launch),
        has("usermod -aG gpio"));
}

TEST_CASE("a mistake in a jig file is named with its line") {
    Rig rig("bench", lt1602);
    const std::string sound = rig.text;
    for (const auto& [from, to, cause] : std::vector<std::array<std::string, 3>>{
             {"rw = 18", "rw = 17", "which RS already uses"},
             {"baud = 9600", "", "baud is missing"},
             {"tcp = ", "#", "needs an address"},
             {"keithley-2400", "keithly-2400", "Did you mean"},
             {"[sources.logic]", "[sources.logik]", "sources.logic is missing"}}) {
        rig.text = replaced(sound, from, to);
        CHECK_THAT(error_from(rig.home, {"jig", "show", rig.jig_file()}),
                   has("jig.toml:") && has(cause));
    }
}

TEST_CASE("a user's profile is found beside the jig file") {
    Rig rig("reference", lt1602);
    rig.home.write(
        "mine.toml",
        replaced(contents_of(source_path("fixtures/real/scpi/profiles/keithley-2450.toml")),
                 ":SOUR:", ":SOURce:"));
    rig.text = replaced(rig.text, "\"keithley-2450\"", "\"mine.toml\"");
    CHECK(test_on(rig, lt1602, 0)["outcome"] == "PASS");
}

TEST_CASE("every signal, a kill and an opened lid end with outputs off and the bus low") {
    const int signal = GENERATE(SIGINT, SIGTERM, SIGHUP, SIGSEGV, SIGKILL, 0);
    Rig rig("reference", lt1602);
    const Words command{"test", "--module", lt1602, "--jig", rig.jig_file()};
    Process run(rig.home, lcdqc_command(command), rig.launch("", true));
    REQUIRE(eventually([&] { return run.err().find("Picture 1") != std::string::npos; }));
    REQUIRE(rig.state().lit);
    CHECK_THAT(error_from(rig.home, command, 3, rig.launch()), has("held by \"lcdqc, process"));
    REQUIRE(rig.state().lit);

    run.signal(signal);
    rig.change([&](auto& controls, auto&, auto&) { controls.lid_closed = signal != 0; });
    const int status = run.finish().status;
    if (signal != SIGSEGV && signal != SIGKILL) {
        CHECK(status == 130);
        CHECK(rig.state().at_rest);
    }
    CHECK(eventually([&] { return rig.state().at_rest; }));
    CHECK_THAT(join(rig.state().violations), is_blank());
}

TEST_CASE("starting up turns off what was left on") {
    Rig rig("reference", lt1602);
    rig.change([](auto&, auto& chip, auto& smu) {
        for (const char* command : {":SOUR:VOLT:ILIM 0.1", ":SOUR:VOLT 4", ":OUTP ON"}) {
            smu.execute(command);
        }
        chip.pins[16] = chip.pins[17] = {true, true};
        chip.changed();
    });
    REQUIRE_FALSE(rig.state().at_rest);
    CHECK_THAT(trouble_on(rig, c1601), has("Fit the right adapter"));
}

TEST_CASE("an empty socket is no module") {
    Rig rig("reference", lt1602, {"module:absent"});
    CHECK_THAT(trouble_on(rig, lt1602), has("No module found"));
}

TEST_CASE("a jig check finds the empty jig's stuck and bridged lines") {
    Rig rig("reference", lt1602);
    const auto check = [&] {
        return json_from(rig.home, {"jig", "check", "--module", lt1602, "--jig", rig.jig_file()}, 3,
                         rig.launch("\n"))["diagnosis"]
            .get<std::string>();
    };
    CHECK_THAT(check(), has("Take the module out"));
    rig.seat({"module:absent"});
    rig.change([](auto& controls, auto&, auto&) {
        controls.stuck_low = 1U << 17;
        controls.bridged = 3U << 22;
    });
    CHECK(check() == "DB2 and DB3 are shorted; RS is stuck low");
    CHECK(rig.state().at_rest);
}

} // namespace lcdqc::test
