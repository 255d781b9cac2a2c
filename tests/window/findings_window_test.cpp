#include "db/lots.hpp"
#include "station/ui/widgets/canvas.hpp"
#include "tests/support/catch.hpp"
#include "tests/window_support/window_driver.hpp"

#include <QImage>

namespace lcdqc::test {

TEST_CASE("findings can be edited, removed and given a photo until the unit is confirmed") {
    const Scratch home;
    QImage(8, 8, QImage::Format_RGB32).save(QString::fromStdString(home.path("spot.png")));
    WindowDriver window(home);
    window.receive(c2004, "L1", 2);
    window.scan("");
    window.confirm_pictures(3);
    window.press(Qt::Key_F1);
    window.await([&] { return window.text().find("Picture 2 of") != std::string::npos; },
                 "the page before");
    window.confirm_pictures();
    for (const char* x : {"10", "15"}) {
        window.press(Qt::Key_F2);
        for (const char* field : {"0,12", "0,12", x, "5", ""}) {
            window.scan(field);
        }
    }
    CHECK_THAT(window.text(), has("2 black spots 5 mm apart"));
    for (const bool undone : {true, false}) {
        window.press(Qt::Key_F3);
        window.press(Qt::Key_F6);
        CHECK_THAT(window.text(), has("Within the limits") && has("Findings: 1"));
        if (undone) {
            window.press(Qt::Key_F4);
            CHECK_THAT(window.text(), has("2 black spots 5 mm apart") && !has("Undo"));
        }
    }
    window.press(Qt::Key_F3);
    window.type("0,5");
    window.press_for_file(Qt::Key_F3, home.path("spot.png"));
    CHECK(window.widget("thumbnail")->width() >= 100);
    window.tap("Return");
    window.press(Qt::Key_Return, 3);
    window.press(Qt::Key_F2);
    CHECK_THAT(window.text(), has("Only recorded, not judged") && has("Judged: "));
    window.scan("90,5");
    window.tap("Return");
    window.press(Qt::Key_Return);
    CHECK_THAT(window.text(), has("Press F4 to fail the unit"));
    window.press(Qt::Key_F4);
    window.await("verdict");
    const UnitRecord unit = load_lot(window.records(), "1").attempts.at(0);
    REQUIRE(unit.findings.size() == 1);
    CHECK(unit.defects.at(0).reason.str() == "1 black spot of over 0.20 mm; none allowed");
    CHECK(load_photo(window.records(), unit.findings[0].photo) ==
          contents_of(home.path("spot.png")));
    CHECK(unit.measurement("luminance")->value == 90'500'000);
}

TEST_CASE("a typed defect is not thrown away by a slip, nor changed by a stray scan") {
    const Scratch home;
    WindowDriver window(home);
    window.receive(c2004, "L1", 2);
    window.scan("");
    window.confirm_pictures();
    window.press(Qt::Key_F2);
    window.tap("outline");
    window.scan("0.54901234567894");
    CHECK_THAT(window.text(), has("Was it a scan?"));
    window.scan("0.5");
    window.scan("0.5");
    window.press(Qt::Key_F1);
    CHECK_THAT(window.text(), has("is not kept yet"));
    window.press(Qt::Key_F4);
    window.press(Qt::Key_Return, 3);
    window.press(Qt::Key_F2);
    window.tap("width");
    window.scan("150"); // The datasheet's is 146 mm.
    window.press(Qt::Key_F1);
    window.press(Qt::Key_Return);
    window.press(Qt::Key_F1);
    CHECK_THAT(window.text(), has("A defect: it must be 145.5 mm to 146.5 mm"));
    CHECK_THROWS_WITH(parse_hand_reading("980", Dimension::plain), has("0 to 1."));
}

TEST_CASE("a removal that was undone is no correction") {
    const Scratch home;
    WindowDriver window(home);
    window.receive(c2004, "L1", 2);
    window.scan("");
    window.confirm_pictures();
    window.press(Qt::Key_F6);
    window.scan("bent pin");
    window.press(Qt::Key_Down, 2);
    window.tap("Return");
    for (const Qt::Key key : {Qt::Key_F3, Qt::Key_F6, Qt::Key_F4}) {
        window.press(key);
    }
    window.finish_round();
    CHECK(load_lot(window.records(), "1").attempts.at(0).reason().str() == "bent pin");
}

TEST_CASE("a finding is typed after its tap, and outlives an abort") {
    const Scratch home;
    WindowDriver window(home);
    window.receive(c2004, "L1", 2);
    window.scan("SN1");
    window.confirm_pictures();
    window.press(Qt::Key_F2);
    window.tap("outline");
    window.scan("0,5");
    window.scan("0,5");
    window.tap("Return");
    window.press(Qt::Key_Escape);
    window.await("verdict");
    window.press(Qt::Key_Return);
    window.pass_unit("SN1");
    CHECK_THAT(window.text(), has("FAIL") && has("1 black spot of over 0.20 mm"));
}

} // namespace lcdqc::test
