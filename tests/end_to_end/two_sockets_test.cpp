#include "tests/end_to_end/on_rig.hpp"

#include <csignal>

namespace lcdqc::test {
namespace {

/// The shipped two-socket jig with one camera over both, and an order for it.
struct TwoSockets {
    TwoSockets() {
        rig.add_camera("exposure = \"4.5 ms\"\n");
        rig.text +=
            "[sockets.left.camera]\nview = { x = 0, y = 0, width = 800, height = 320 }\n"
            "[sockets.right.camera]\nview = { x = 0, y = 320, width = 800, height = 320 }\n";
        json_from(rig.home, {"production", "rules", "--module", lt1602, "--round-every", "1000"});
        // Unit 1 is the one with a round, and is left for later.
        json_from(rig.home, {"production", "label", id, "--output", "label.pdf"});
    }

    /// Scans a unit for whichever socket asks next, and returns that socket's name.
    static std::string scan(RigOperator& person, const std::string& serial) {
        const std::string heading = person.await("######## Socket ");
        person.answer("Scan its serial", serial);
        return split(heading, " ").at(2);
    }

    Rig rig{"two-socket", lt1602};
    std::string id =
        json_from(rig.home, {"production", "open", "--module", lt1602, "--order", "1"})["id"];
};

} // namespace

TEST_CASE("two real sockets share a supply, a source meter and a camera, with no violation") {
    TwoSockets line;
    line.rig.seat({"dot:70.9=off"}, 1);
    RigOperator person(line.rig, {"production", "run", line.id, "--units", "2"});
    std::map<std::string, std::string> serials;
    for (const char* serial : {"SN-A", "SN-B"}) {
        serials[TwoSockets::scan(person, serial)] = serial;
    }
    REQUIRE(eventually(
        [&] { return person.process.ended() || split(person.process.err(), "(SN-").size() > 1; }));
    REQUIRE(eventually([&] { return person.process.ended(); }));
    CHECK(result_of(person, 0)["first_pass_yield"] == 0.5);
    const auto unit_in = [&](const char* socket) {
        return json_from(line.rig.home, {"serial", serials.at(socket)})["units"].at(0);
    };
    CHECK(unit_in("line-left")["outcome"] == "PASS");
    CHECK(step_in(unit_in("line-left"), "backlight")["outcome"] == "PASS");
    CHECK(unit_in("line-right")["diagnosis"] == "Dot 70.9 (line 2, character 15) is stuck off");
    CHECK_THAT(join(line.rig.state().violations), is_blank());
    CHECK(line.rig.state().at_rest);
    line.rig.change([](const Rig::Parts& parts) { CHECK(parts.pair->both_were_powered); });
}

TEST_CASE("a lid that opens at one socket stops only that one") {
    TwoSockets line;
    RigOperator person(line.rig, {"production", "run", line.id, "--units", "2"});
    TwoSockets::scan(person, "SN-A");
    TwoSockets::scan(person, "SN-B");
    REQUIRE(eventually([&] { return line.rig.state().glass.lit; }));
    line.rig.change([](const Rig::Parts& parts) { parts.wiring.controls.lid_closed = false; });
    CHECK_THAT(person.await("######## Socket "), has("line-left"));
    const JsonTree result = result_of(person, 130);
    CHECK(result["units"] == 1);
    CHECK(result["good"] == 1);
    CHECK_THAT(join(line.rig.state().violations), is_blank());
    CHECK(line.rig.state().at_rest);
}

TEST_CASE("a kill with both real sockets powered leaves every output off") {
    TwoSockets line;
    RigOperator person(line.rig, {"production", "run", line.id});
    TwoSockets::scan(person, "SN-A");
    TwoSockets::scan(person, "SN-B");
    REQUIRE(eventually([&] {
        bool now = false;
        line.rig.change([&](const Rig::Parts& parts) {
            now = parts.wiring.levels().vdd > 4 && parts.pair->right.levels().vdd > 4 &&
                  parts.pair->levels().backlight > 1;
        });
        return now;
    }));
    person.process.signal(SIGKILL);
    CHECK(eventually([&] { return line.rig.state().at_rest; }));
    CHECK(eventually([&] {
        bool off = false;
        line.rig.change(
            [&](const Rig::Parts& parts) { off = parts.meter.execute(":OUTP?") == "0\n"; });
        return off;
    }));
    CHECK(json_from(line.rig.home, {"production", "show", line.id})["waiting"].size() == 2);
}

TEST_CASE("sockets that could reach each other's module are refused before any output goes on") {
    Rig rig("two-socket", lt1602);
    const std::string right = rig.text;
    CHECK(json_from(rig.home, {"jig", "show", rig.jig_file()})["sockets"].size() == 2);
    const auto refusal_with = [&](const std::string& old, const std::string& changed) {
        rig.text = replaced(right, old, changed);
        return error_from(rig.home, {"jig", "show", rig.jig_file()});
    };
    CHECK_THAT(refusal_with("sources.backlight.switch = 8", ""),
               has("would reach the other's module"));
    CHECK_THAT(refusal_with("sources.logic.channel = 2", "sources.logic.channel = 1"),
               has("would reach the other's module"));
    CHECK_THAT(refusal_with("rs = 14", "rs = 17"), has("both use GPIO line 17"));
    rig.text = right;
    CHECK_THAT(error_from(rig.home, {"test", "--module", lt1602, "--jig", rig.jig_file()}),
               has("#left"));
    CHECK_FALSE(rig.state().ever_powered);
    CHECK(
        json_from(rig.home,
                  {"test", "--module", lt1602, "--jig", rig.jig_file() + "#right", "--no-pictures"},
                  0, rig.launch())["jig"] == "line-right");
    CHECK_FALSE(rig.state().ever_powered);
}

} // namespace lcdqc::test
