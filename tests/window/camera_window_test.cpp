#include "fixtures/sim/simulated_module.hpp"
#include "station/ui/widgets/photo_view.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/shots.hpp"
#include "tests/support/test_station.hpp"
#include "tests/window_support/window_driver.hpp"

namespace lcdqc::test {
namespace {

void start_with_camera(WindowDriver& window, const std::string& model, const Words& faults) {
    window.receive(model, "L1", 8);
    window.press(Qt::Key_F4);
    window.press(Qt::Key_F3);
    window.station.training.faults = faults;
    window.scan("SN1");
}

} // namespace

TEST_CASE("with a camera, a good unit costs four key presses") {
    const Scratch home;
    WindowDriver window(home);
    start_with_camera(window, lt1602, {});
    window.await("round");
    CHECK_THAT(window.text(), has("cannot size a spot or line under"));
    window.finish_round();
    CHECK_THAT(window.text(), has("PASS bin"));
    window.scan("SN2");
    window.finish_round();
    CHECK(load_lot(window.records(), "1").attempts.at(1).run.picture_mode == "camera");
}

TEST_CASE("the verdict shows the camera's marked picture") {
    const Scratch home;
    WindowDriver window(home);
    start_with_camera(window, lt1602, {"dot:7.3=off"});
    window.finish_round();
    CHECK(window.widget("evidence")->height() > 100);
}

TEST_CASE("a spot that the camera is unsure of waits for the operator, even with auto-advance") {
    const Scratch home;
    WindowDriver window(home);
    window.station.preferences.auto_advance = true;
    start_with_camera(window, c1601, {"camera:speck"});
    window.await("picture");
    CHECK_THAT(window.text(),
               has("unsure of the ringed dots, from line 1, character 2") && !has("Stop here"));
    CHECK(window.widget("spot")->isVisible());
    window.press(Qt::Key_F2);
    window.press(Qt::Key_F3);
    window.press(Qt::Key_F4);
    window.await([&] { return window.text().find("is stuck off") != std::string::npos; },
                 "the failure");
}

TEST_CASE("the operator confirms one proposal, dismisses another, and measures on a photo") {
    const Scratch home;
    WindowDriver window(home);
    start_with_camera(window, gfc1601, {"spot:black:39.7=0.45", "spot:black:9.7=0.4"});
    // The spots hide two dots from the camera, so it asks about each picture.
    window.agree_until("finding");
    CHECK_THAT(window.text(), has("black spot") && has("The camera proposes this (1 of 2)"));
    window.press(Qt::Key_F5);
    window.await("measure");
    // The photo has 2 mm round the viewing area, and 6.5 pixels to a dot pitch of 0.63 mm.
    const auto tap_at = [&](Point point, double across, double down) {
        const auto* photo = dynamic_cast<ui::PhotoView*>(window.widget("photo"));
        const double scale = 6.5 / 0.63;
        window.tap("photo", photo
                                ->point_of({(point.x.units() + across + 2) * scale,
                                            (point.y.units() + down + 2) * scale})
                                .toPoint());
    };
    const Point spot = point_of(spec_of(gfc1601), {39, 7});
    for (const auto& [across, down] : {std::pair(0.0, 0.0), {-0.05, 0}, {0.05, 0}}) {
        tap_at(spot, across, down);
    }
    CHECK_THAT(window.text(), has("cannot size anything under"));
    for (const auto& [across, down] : {std::pair(-0.5, 0.0), {0.5, 0}, {0, -0.3}, {0, 0.3}}) {
        tap_at(spot, across, down);
    }
    window.press(Qt::Key_Return);
    window.tap("Return");
    CHECK_THAT(window.text(), has("(2 of 2)"));
    window.press(Qt::Key_F1);
    window.finish_round();
    const Database records = window.records();
    const UnitRecord unit = load_lot(records, "1").attempts.at(0);
    REQUIRE(unit.findings.size() == 1);
    CHECK(Length{unit.findings[0].measures.at(Measure::length)}.units() ==
          Approx(1.0).margin(0.05));
    CHECK(Length{unit.findings[0].measures.at(Measure::width)}.units() == Approx(0.6).margin(0.05));
    CHECK_FALSE(load_photo(records, unit.findings[0].photo).empty());
    CHECK(unit.outcome == Outcome::fail);
}

TEST_CASE("the camera's set-up screen gives its figures, and leaves the module unpowered") {
    const Scratch home;
    WindowDriver window(home);
    window.press(Qt::Key_F5);
    window.press(Qt::Key_F2);
    window.await("question");
    window.press(Qt::Key_Return);
    window.await([&] { return window.station.shell.front()->property("usable").toBool(); },
                 "a survey");
    window.press(Qt::Key_Return);
    window.await("jig-check");
    CHECK(window.station.stand().simulated_module()->at_rest());
}

} // namespace lcdqc::test
