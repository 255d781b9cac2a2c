#include "tests/window/sightseer.hpp"
#include "tests/window_support/factory.hpp"

#include <QComboBox>
#include <QLineEdit>

namespace lcdqc::test {
namespace {

using enum Qt::Key;

class SpecWriter : public Sightseer {
public:
    using Sightseer::Sightseer;

    void open_specs() {
        window_.await("sign-in");
        fill({"B-01", "1234"});
        window_.await("home");
        window_.press(Key_F4);
        window_.press(Key_F6);
        window_.tap_row("menu", 0);
        window_.await("specs");
    }

    /// In place of what the field holds.
    void put(const std::string& field, const std::string& text) {
        auto* line = qobject_cast<QLineEdit*>(window_.widget(field));
        REQUIRE(line != nullptr);
        line->setFocus();
        line->selectAll();
        window_.type(text);
    }

    void approve() {
        window_.press(Key_F5);
        window_.await("confirm");
        window_.press(Key_F4);
        window_.await("specs");
    }
};

} // namespace

TEST_CASE("QA writes a new module in the window, learns its font, tries it and approves it") {
    const auto [width, height, language] =
        GENERATE(table<int, int, std::string>({{1024, 600, "en"}, {1024, 560, "zh-CN"}}));
    const Scratch home;
    write_factory_records(home.path("records.sqlite"));
    SpecWriter qa(home, {width, height}, language);
    WindowDriver& window = qa.window();
    qa.open_specs();
    qa.look("specs");
    window.press(Key_F5);
    qa.look("spec-editor", "module");
    const QImage first_glass = window.widget("glass")->grab().toImage();
    qa.put("model", "NEW-2002");
    qa.put("display.columns", "20");
    qa.put("display.rows", "2");
    CHECK(window.widget("glass")->grab().toImage() != first_glass);
    window.press(Key_Return, 6);
    CHECK(window.widget("connector.pins")->hasFocus());
    qa.put("connector.pins", "GND VCC VO RS R/W E D0 D1 D2 D3 D4 D5 D6 D7 LED+ R G B");
    qa.look("spec-editor", "connector");

    // Trying it too soon leads to what is missing.
    window.press(Key_F5);
    CHECK(window.screen() == "spec-editor");
    window.press(Key_F2, 20);
    for (int page = 0; page < 12; ++page) {
        for (const auto& [field, text] :
             std::map<std::string, std::string>{{"logic.vdd.typ", "5"},
                                                {"backlight.red.drive", "10 mA"},
                                                {"backlight.green.drive", "15 mA"},
                                                {"backlight.blue.drive", "15 mA"}}) {
            if (window.station.shell.findChild<QWidget*>(QString::fromStdString(field)) !=
                nullptr) {
                qa.put(field, text);
            }
        }
        qa.look("spec-editor", "page-" + std::to_string(page));
        window.press(Key_F3);
    }

    window.press(Key_F4);
    qa.look("font");
    window.press(Key_Return);
    window.await("question");
    window.press(Key_Return);
    qa.look("font-sheet");
    window.press(Key_F5);
    window.await("spec-editor");
    window.press(Key_F5);
    qa.look("spec-trial");
    qa.approve();
    const ModuleSpec spec = window.station.catalogue().find("NEW-2002");
    CHECK(spec.layout.columns == 20);
    CHECK(spec.backlights.at(0).current.nominal() == milliamps(10));
    CHECK(spec.characters.font.size() == 240);
}

TEST_CASE("a revision in the window shows what changed, and is not lost by a slip") {
    const Scratch home;
    write_factory_records(home.path("records.sqlite"));
    SpecWriter qa(home, {1024, 600}, "en");
    WindowDriver& window = qa.window();
    qa.open_specs();
    window.press(Key_F6);
    qa.put("revision", "2");
    window.press(Key_F1);
    window.await("confirm");
    window.press(Key_F1);
    CHECK_FALSE(window.station.shell.close());
    window.await("confirm");
    window.press(Key_F1);
    window.press(Key_F3, 2);
    qa.put("logic.idd.max", "9.9*");
    qa.look("spec-editor", "revision");
    window.press(Key_F2, 3);
    qobject_cast<QComboBox*>(window.widget("criterion"))->setCurrentIndex(1);
    qa.put("criteria.lcd.white-spot.allow_total", "1");
    window.press(Key_F5);
    qa.look("spec-trial", "revision");
    qa.approve();
    window.press(Key_Return);
    qa.look("spec", "revised");
    const ModuleSpec spec = window.station.catalogue().find(c1601);
    CHECK(spec.revision == "2");
    CHECK(spec.logic.idd.high() == milliamps(9.9));
    CHECK(spec.cosmetic.criteria.size() == 39);
    CHECK(std::ranges::find(spec.cosmetic.criteria, "lcd.white-spot", &Criterion::id)
              ->allowed_in_all == 1);
}

} // namespace lcdqc::test
