#include "db/sqlite/database.hpp"
#include "station/workflow/demo.hpp"
#include "tests/support/catch.hpp"
#include "tests/window_support/window_driver.hpp"

#include <QLabel>
#include <QPushButton>

#include <filesystem>

namespace lcdqc::test {
namespace {

/// Visits every screen. With $LCDQC_SCREENSHOTS naming a folder, it saves a picture of each there.
class Tour {
public:
    Tour(const Scratch& home, QSize size, const std::string& language)
        : window_(home, size, language),
          prefix_(language + "-" + std::to_string(size.width()) + "-"), size_(size) {}

    void receiving() {
        look("home");
        window_.press(Qt::Key_F2);
        for (const std::string& field : Words{c1601, "Training suplier", "1", "165"}) {
            window_.scan(field);
        }
        window_.tap("Return");
        look("lookalike");
        window_.press(Qt::Key_F1, 2);
        window_.press(Qt::Key_F2);
        for (const std::string& field : Words{c1601, "深圳 Acme Displays", "2610-07", "165"}) {
            window_.scan(field);
        }
        window_.tap("po");
        look("receive");
        window_.tap("Return");
        look("plan");
        window_.press(Qt::Key_Return);
        look("seat");
        visit(Qt::Key_F6, "lost");
    }

    void units() {
        window_.pass_unit("SN-0001");
        look("verdict", "pass");
        window_.press(Qt::Key_Return);
        window_.press(Qt::Key_F4);
        look("training");
        window_.tap_row("menu", 2);
        window_.scan("SN-0002");
        window_.confirm_pictures(false, 9);
        look("picture");
        window_.press(Qt::Key_F2);
        window_.press(Qt::Key_Right, 4);
        window_.press(Qt::Key_F3);
        look("picture", "marking");
        window_.press(Qt::Key_Return);
        window_.await("round");
        window_.press(Qt::Key_F2);
        window_.scan("0.3");
        window_.scan("0.2");
        window_.tap("outline");
        window_.tap("width_mm");
        look("finding");
        window_.tap("Return");
        look("round", "glass");
        visit(Qt::Key_F6, "finding", "other");
        window_.press(Qt::Key_Return, 2);
        window_.press(Qt::Key_Down, 7);
        look("round", "board");
        window_.press(Qt::Key_Return);
        look("review");
        visit(Qt::Key_F2, "readings");
        window_.press(Qt::Key_Return);
        look("verdict", "fail");
        window_.press(Qt::Key_Return);
        window_.station.training_faults = {"module:absent"};
        window_.scan("");
        look("question");
        window_.press(Qt::Key_Return);
        look("verdict", "error");
        window_.press(Qt::Key_Return);
        window_.station.training_faults = {"open:DB5"};
        window_.scan("");
        look("reseat");
        window_.press(Qt::Key_Escape);
        look("verdict", "aborted");
        window_.press(Qt::Key_Return);
        look("seat", "again");
        window_.press(Qt::Key_F1);
    }

    void camera() {
        window_.press(Qt::Key_F5);
        window_.press(Qt::Key_F2);
        window_.await("question");
        window_.press(Qt::Key_Return);
        window_.await([&] { return window_.station.shell.front()->property("usable").toBool(); },
                      "a survey");
        look("camera-setup");
        window_.press(Qt::Key_Return);
        window_.await("jig-check");
        window_.press(Qt::Key_F1);
        window_.press(Qt::Key_F2);
        for (const std::string& field : Words{c1601, "深圳 Acme Displays", "2611", "8"}) {
            window_.scan(field);
        }
        window_.tap("Return");
        window_.await("plan");
        window_.press(Qt::Key_Return);
        window_.await("seat");
        window_.station.training_faults = {"spot:white:39.7=0.8", "glyph:FA"};
        window_.scan("SN-0101");
        look("picture", "unsure");
        window_.await(
            [&] {
                if (window_.screen() == "picture") {
                    window_.press(Qt::Key_Return);
                }
                return window_.screen() == "finding";
            },
            "the proposal");
        look("finding", "proposed");
        window_.press(Qt::Key_F5);
        look("measure");
        window_.tap("photo");
        look("measure", "enlarged");
        window_.press(Qt::Key_F1, 2);
        look("round", "camera");
        window_.press(Qt::Key_Return, 4);
        look("verdict", "camera");
        window_.press(Qt::Key_F1);
        window_.station.stand().fit_camera(false);
    }

    void records() {
        window_.press(Qt::Key_F3);
        look("history");
        window_.tap_row("menu", 0);
        look("lot");
        visit(Qt::Key_F3, "report");
        visit(Qt::Key_F4, "report", "label");
        visit(Qt::Key_F6, "actions");
        window_.press(Qt::Key_F2);
        look("units");
        window_.tap_row("menu", 1);
        look("unit");
        window_.press(Qt::Key_F1, 4);
    }

    void desk() {
        window_.press(Qt::Key_F4);
        look("qa");
        open_entry(1, "held");
        open_entry(2, "trends", "trend");
        open_entry(4, "explorer", "plans");
        open_entry(5, "import-file");
        open_entry(6, "export");
        open_entry(8, "specs", "spec");
        open_entry(9, "people", "new-person");
        open_entry(10, "units-since-check");
        open_entry(11, "audit");
        window_.tap_row("menu", 3);
        window_.scan("Training supplier");
        window_.press(Qt::Key_Return);
        look("standing");
        window_.press(Qt::Key_F1, 2);
        window_.tap_row("menu", 7);
        window_.press(Qt::Key_Return, 2);
        window_.scan("Acme");
        look("qualification");
        window_.press(Qt::Key_F1, 3);
        visit(Qt::Key_F6, "settings");
        window_.press(Qt::Key_F5);
        look("jig-check");
        window_.press(Qt::Key_Down, 2);
        window_.press(Qt::Key_Return);
        for (int question = 0; question < 2; ++question) {
            window_.await("question");
            window_.press(Qt::Key_Return);
        }
        window_.confirm_pictures(false, 9);
        look("picture", "20x4");
        window_.station.shell.pop();
        look("steps");
    }

private:
    void look(const std::string& screen, const std::string& variant = {}) {
        window_.await(screen);
        const ui::Shell& shell = window_.station.shell;
        const QPixmap picture = window_.station.shell.grab();
        CAPTURE(prefix_, screen);
        CHECK(shell.size() == size_);
        for (const QPushButton* button : shell.findChildren<QPushButton*>()) {
            if (button->isVisible() && button->property("role") == "action") {
                CAPTURE(button->text().toStdString());
                CHECK(button->width() >= button->fontMetrics().size(0, button->text()).width());
                CHECK(button->height() >= 44);
                CHECK(shell.rect().contains(button->mapTo(&shell, button->rect().bottomRight())));
            }
        }
        for (const QLabel* label : shell.findChildren<QLabel*>()) {
            CHECK(label->textFormat() == Qt::PlainText);
        }
        if (const char* folder = std::getenv("LCDQC_SCREENSHOTS")) {
            picture.save(QString::fromStdString(folder + ("/" + prefix_) + screen +
                                                (variant.empty() ? "" : "-") + variant + ".png"));
        }
    }

    void visit(Qt::Key key, const std::string& screen, const std::string& variant = {}) {
        window_.press(key);
        look(screen, variant);
        window_.press(Qt::Key_F1);
    }

    void open_entry(int row, const std::string& screen, const std::string& next = {}) {
        window_.tap_row("menu", row);
        look(screen);
        if (!next.empty()) {
            window_.tap("Return");
            look(next);
            window_.press(Qt::Key_F1);
        }
        window_.press(Qt::Key_F1);
    }

    WindowDriver window_;
    std::string prefix_;
    QSize size_;
};

} // namespace

TEST_CASE("every screen fits the window, at both sizes and in each language") {
    const auto [width, height, language] = GENERATE(table<int, int, std::string>(
        {{1024, 600, "en"}, {1920, 1080, "en"}, {1024, 600, "zh-CN"}, {1024, 600, "zh-TW"}}));
    const Scratch home;
    std::filesystem::rename(run_demo(home.path("demo"), "tester").database,
                            home.path("records.sqlite"));
    Tour tour(home, {width, height}, language);
    tour.receiving();
    tour.units();
    tour.records();
    tour.camera();
    tour.desk();
}

} // namespace lcdqc::test
