#include "tests/end_to_end/on_rig.hpp"

#include <linux/videodev2.h>

namespace lcdqc::test {
namespace {

JsonTree with_camera(Rig& rig, int status, const Words& command = {"test"}) {
    Words arguments = command;
    arguments.insert(arguments.end(), {"--module", rig.spec.model, "--jig", rig.jig_file()});
    JsonTree result = json_from(rig.home, arguments, status, rig.launch());
    CHECK(rig.state().at_rest);
    return result;
}

} // namespace

TEST_CASE("through V4L2, a camera that is upside down judges a unit, in MJPEG or in YUYV") {
    Rig rig("source-meter", lt1602);
    rig.add_camera("focus = 42\nwhite_balance = 4600\n");
    const bool yuyv = GENERATE(false, true);
    rig.change([&](const Rig::Parts& parts) { parts.video->fast_yuyv = yuyv; });
    if (yuyv) {
        rig.seat({"dot:70.9=off"});
    }
    const JsonTree run = with_camera(rig, yuyv ? 1 : 0);
    CHECK(run["diagnosis"] == (yuyv ? "Dot 70.9 (line 2, character 15) is stuck off" : ""));
    CHECK(run["picture_mode"] == "camera");
    CHECK(run["instruments"].back()["identity"] == "Stand-in camera");
    rig.change([](const Rig::Parts& parts) {
        CHECK(parts.video->frames_while_unlocked == 0);
        CHECK(parts.video->controls.at(V4L2_CID_FOCUS_ABSOLUTE).value == 40);
        CHECK(parts.video->controls.at(V4L2_CID_WHITE_BALANCE_TEMPERATURE).value == 4600);
    });
}

TEST_CASE("a camera that is missing, or will not be locked, is refused by name") {
    Rig rig("source-meter", lt1602);
    rig.add_camera();
    const auto trouble = [&] {
        return with_camera(rig, 3, {"jig", "camera"})["error"].get<std::string>();
    };
    rig.change([](const Rig::Parts& parts) { parts.video->deaf_control = V4L2_CID_FOCUS_AUTO; });
    CHECK_THAT(trouble(), has("/dev/video63") && has("automatic focus does not stay at 0"));
    rig.change([](const Rig::Parts& parts) {
        parts.video->deaf_control = 0;
        parts.video->plug(false);
    });
    CHECK_THAT(trouble(), has("Check its cable"));
    CHECK_FALSE(rig.state().ever_powered);
    rig.change([](const Rig::Parts& parts) { parts.video->plug(true); });
    const std::string right =
        std::exchange(rig.text, replaced(rig.text, "width = 800", "width = 1920"));
    CHECK_THAT(trouble(), has("nearest size is 800 × 320"));
    rig.text = right + "focus = 300\n";
    CHECK_THAT(trouble(), has("focus runs from 0 to 250"));
    rig.text = right + "exposure = \"30 ms\"\n";
    CHECK_THAT(with_camera(rig, 3, {"jig", "camera"})["advice"].dump(), has("too bright"));
    rig.text = right + "exposure = \"2 s\"\n";
    CHECK_THAT(error_from(rig.home, {"jig", "show", rig.jig_file()}), has("camera.exposure"));
}

TEST_CASE("a camera that is unplugged in mid-test is an error, and serves again once it is back") {
    Rig rig("source-meter", lt1602);
    rig.add_camera();
    const std::string id = opened_lot(rig.home, lt1602, 2);
    RigOperator person(rig, {"lot", "run", id, "--units", "2"});
    person.await("Scan or type its serial");
    person.process.type("S1\t"); // As many scanners end a scan.
    person.await("All dots off");
    rig.change([](const Rig::Parts& parts) { parts.video->plug(false); });
    CHECK_THAT(person.await("Unit 1 (S1): ERROR"), has("Check its cable"));
    rig.change([](const Rig::Parts& parts) { parts.video->plug(true); });
    person.answer("Test this unit again?", "y");
    person.answer("Scan or type its serial", "S1");
    for (int area = 0; area < 3; ++area) {
        person.answer("A number adds a finding", "ok");
    }
    person.await("Unit 1 (S1): PASS");
    result_of(person, 130);
    rig.change([](const Rig::Parts& parts) { CHECK(parts.video->frames_while_unlocked == 0); });
}

TEST_CASE("at the terminal, the operator answers each of the camera's doubts and proposals") {
    Rig rig("source-meter", lt1602);
    rig.add_camera();
    rig.seat({"spot:black:39.7=0.3", "spot:black:9.7=0.28"});
    const std::string id = opened_lot(rig.home, lt1602, 2);
    RigOperator person(rig, {"lot", "run", id, "--units", "1"});
    person.answer("Scan or type its serial", "S1");
    person.await("The dots, as column.row from 0: 9.7, 39.7");
    // All on, two checkerboards, cursor, blink, two shifts, and 240 codes by 32.
    for (int picture = 0; picture < 15; ++picture) {
        person.answer("y = yes, n = no", "y");
    }
    person.await("The camera proposes: black spot");
    person.answer("y = it is there", "ok");
    person.answer("y = it is there", "m");
    person.answer("L, in mm", "0.3");
    person.answer("W, in mm", "0.3");
    person.answer("y = it is there", "n");
    for (const char* answer : {"p", "ok", "ok", "ok"}) {
        person.answer("A number adds a finding", answer);
    }
    person.answer("Test the rest of the sample", "n");
    result_of(person, 1);
    const JsonTree unit = json_from(rig.home, {"lot", "show", id, "--attempt", "1"});
    CHECK(unit["picture_mode"] == "camera-and-operator");
    CHECK(unit["proposals"].size() == 2);
    REQUIRE(unit["findings"].size() == 1);
    CHECK(unit["findings"][0]["photo_sha256"].get<std::string>().size() == 64);
}

} // namespace lcdqc::test
