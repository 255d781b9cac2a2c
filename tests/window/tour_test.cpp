#include "db/lots.hpp"
#include "inspection/records/titles.hpp"
#include "station/ui/unit/reading_screen.hpp"
#include "station/ui/unit/steps_screen.hpp"
#include "station/ui/unit/unstored_screen.hpp"
#include "station/workflow/looking.hpp"
#include "tests/window/sightseer.hpp"
#include "tests/window_support/factory.hpp"

namespace lcdqc::test {
namespace {

using enum Qt::Key;

/// Visits every screen of a station that has no plant.
class Tour : public Sightseer {
public:
    using Sightseer::Sightseer;

    void arrival() {
        look("sign-in");
        visit(Key_F2, "recover");
        fill({"B-77", "7777"});
        look("home");
        window_.press(Key_F6);
        look("settings");
        visit(Key_F5, "confirm", "quit");
        window_.press(Key_F1);
    }

    void receiving() {
        window_.press(Key_F2);
        window_.press(Key_F3);
        window_.scan(source_path("docs/examples"));
        look("file", "open");
        window_.scan("receiving.csv");
        visit(Key_F2, "import-options");
        look("import-columns");
        window_.press(Key_Return);
        look("import");
        window_.press(Key_F1, 2);
        window_.type("c16");
        look("receive", "completing");
        fill({"01c", "Fictive Optoelectronic", "PR26600", "1200"});
        window_.tap("Return");
        look("lookalike");
        window_.press(Key_F1);
        window_.tap("carton");
        window_.type("200");
        look("receive");
        window_.tap("Return");
        window_.press(Key_Return);
        look("plan");
        window_.press(Key_Return);
        for (int unit = 0; unit < 7; ++unit) {
            window_.press(Key_Space);
            window_.press(Key_Right);
        }
        look("pull");
        visit(Key_F2, "print");
        window_.press(Key_Return);
        look("seat");
        visit(Key_F6, "confirm", "lost");
    }

    void pictures() {
        window_.pass_unit("PR-2650-00417");
        look("verdict", "pass");
        window_.press(Key_Return);
        visit(Key_F4, "training");
        window_.station.training.faults = {"dot:37.3=off"};
        window_.scan("PR-2650-00923");
        look("picture", "first");
        window_.press(Key_F2);
        window_.press(Key_Right, 7);
        window_.tap("loupe", window_.widget("loupe")->rect().center() - QPoint(0, 20));
        look("picture", "marking");
        window_.press(Key_F4);
        window_.finish_round();
        look("verdict", "dot");
        window_.press(Key_Return);
        set_checks(1);
        window_.scan("PR-2650-00102");
        window_.await("picture");
        set_checks(0);
        // Only the screen that explains a check has no way to call the picture wrong.
        while (window_.station.shell.front()->actions().contains(Key_F2)) {
            window_.next_picture();
        }
        look("picture", "check");
        window_.next_picture();
        window_.confirm_pictures(11);
        look("picture");
        window_.confirm_pictures();
    }

    void round() {
        window_.press(Key_F2);
        fill({"0.3", "0.2"});
        window_.tap("outline");
        const Scratch folder;
        window_.widget("outline")->grab().save(QString::fromStdString(folder.path("spot.png")));
        window_.press_for_file(Key_F3, folder.path("spot.png"));
        window_.tap("width_mm");
        look("finding");
        window_.tap("Return");
        look("round", "glass");
        visit(Key_F6, "finding", "other");
        window_.press(Key_Return, 2);
        window_.press(Key_Down, 7);
        look("round", "board");
        window_.press(Key_F2);
        window_.tap("outline");
        look("finding", "back");
        window_.press(Key_F1);
        window_.press(Key_Return);
        look("review");
        visit(Key_F2, "readings");
        window_.press(Key_F4);
        look("verdict", "finding");
    }

    void faults() {
        start_unit("module:absent");
        look("question");
        window_.press(Key_Return);
        look("verdict", "error");
        start_unit("open:DB5");
        look("reseat");
        window_.press(Key_Escape);
        look("verdict", "aborted");
        window_.press(Key_Return);
        look("seat", "again");
        visit(Key_F5, "confirm", "stop");
        window_.scan("");
        window_.await("reseat");
        window_.press(Key_F4);
        window_.finish_round();
        look("verdict", "contact");
        for (const auto& [fault, name] :
             {std::pair("idd:9", "reading"), {"dead:clear", "controller"}}) {
            start_unit(fault);
            window_.agree_until("round");
            window_.finish_round();
            look("verdict", name);
        }
        window_.press(Key_F1);
    }

    void camera() {
        window_.press(Key_F5);
        window_.press(Key_F2);
        window_.await("question");
        window_.press(Key_Return);
        window_.await([&] { return window_.station.shell.front()->property("usable").toBool(); },
                      "a survey");
        look("camera-setup");
        window_.press(Key_Return);
        window_.await("jig-check");
        window_.press(Key_F1);
        window_.receive(c1601, "2611", 8);
        window_.station.training.faults = {"spot:white:39.7=0.8", "glyph:FA"};
        window_.scan("SN-0101");
        look("picture", "unsure");
        window_.agree_until("finding");
        look("finding", "proposed");
        window_.press(Key_F5);
        look("measure");
        window_.tap("photo");
        look("measure", "enlarged");
        window_.press(Key_F1, 2);
        look("round", "camera");
        window_.finish_round();
        look("verdict", "camera");
        window_.press(Key_F1);
        window_.station.stand().fit_camera(false);
    }

    void records() {
        window_.press(Key_F3);
        look("history");
        window_.tap_row("lots", 1);
        look("lot", "testing");
        window_.press(Key_F1, 2);
        window_.tap("to-dispose");
        window_.tap_row("lots", 0);
        look("lot");
        visit(Key_Return, "confirm", "dispose");
        visit(Key_F4, "report", "label");
        window_.press(Key_F5);
        look("nonconformance");
        visit(Key_F4, "confirm", "reply");
        window_.press(Key_F1);
        window_.press(Key_F3);
        look("report");
        visit(Key_F3, "file", "save");
        window_.press(Key_F1);
        window_.press(Key_F2);
        look("units");
        visit(Key_Return, "unit");
        window_.press(Key_F1, 4);
        fill({"B-01", "1234"});
    }

    void desk() {
        window_.press(Key_F4);
        look("qa");
        visit(Key_Return, "standing");
        window_.tap("overdue");
        look("nonconformances");
        window_.press(Key_F1);
        visit(Key_F2, "suppliers");
        window_.press(Key_F3);
        submit("trends", "trend");
        window_.press(Key_F5);
        look("records");
        for (const auto& [row, screen] :
             {std::pair(1, "export"), {2, "units-since-check"}, {3, "audit"}}) {
            window_.tap_row("menu", row);
            look(screen);
            window_.press(Key_F1);
        }
        window_.press(Key_F1);
        window_.press(Key_F6);
        look("set-up");
        window_.tap_row("menu", 0);
        submit("specs", "spec");
        window_.tap_row("menu", 1);
        visit(Key_F2, "new-person");
        submit("people", "person");
        window_.tap_row("menu", 2);
        submit("looking", "confirm");
        window_.tap_row("menu", 3);
        submit("explorer", "plans");
        window_.tap_row("menu", 4);
        window_.press(Key_Return);
        fill({lt1602, "1.02.0031"});
        look("confirm", "part-number");
        window_.press(Key_F4);
        look("part-numbers");
        window_.press(Key_F1);
        window_.tap_row("menu", 5);
        visit(Key_F2, "confirm", "form-numbers");
        window_.press(Key_Return);
        fill({"Example Assembly Co., Ltd.", "12 Example Road, Shenzhen"});
        window_.type("shangh");
        look("confirm", "site");
        window_.tap("suggestion 0");
        window_.press(Key_F4);
        look("site");
        CHECK_THAT(window_.text(), has("UTC+8"));
        window_.press(Key_F1);
        window_.press(Key_F1);
    }

    void reliability() {
        window_.press(Key_F4);
        window_.press(Key_F2);
        fill({c2004, "Muster Components GmbH"});
        window_.press(Key_F4);
        look("qualifications");
        window_.press(Key_Return);
        for (const char* serial : {"R-1", "R-2"}) {
            window_.press(Key_Return);
            window_.await("seat");
            window_.pass_unit(serial);
            look("verdict", "reliability");
            CHECK_THAT(window_.text(), !has("PASS bin"));
            window_.press(Key_Return);
        }
        look("qualification");
        window_.press(Key_Return);
        fill({"2026-03-01 08:00", "2026-03-05 06:30"});
        look("chamber");
        window_.press(Key_F1, 4);
    }

    void jig_check() {
        window_.press(Key_F5);
        look("jig-check");
        window_.press(Key_Down, 2);
        window_.press(Key_Return);
        for (int question = 0; question < 2; ++question) {
            window_.await("question");
            window_.press(Key_Return);
        }
        window_.confirm_pictures(9);
        look("picture", "20x4");
        window_.press(Key_F2);
        look("picture", "20x4-marking");
        window_.press(Key_F5);
        window_.press(Key_F4);
        look("jig-result");
        window_.press(Key_Return);
        look("home", "failed-check");
    }

    /// Those that need a failing disk or a hand meter, and one that is gone in a moment.
    void rare_screens() {
        ui::Station& station = window_.station;
        auto* steps = new ui::StepsScreen(station, say("Unit {} of {}", 3, 32));
        const JigRun run = load_lot(window_.records(), "1").attempts.at(0).run;
        std::for_each_n(run.steps.begin(), 22,
                        [&](const StepResult& step) { steps->finished(step); });
        steps->started(run.steps.at(22).name);
        station.shell.open(steps);
        look("steps");
        station.shell.open(
            new ui::UnstoredScreen(station, "database or disk is full", [](bool) {}));
        look("unstored");
        station.shell.open(new ui::ReadingScreen(station, steps->title(),
                                                 measurement_title("backlight-voltage"),
                                                 Dimension::voltage, [](std::int64_t) {}));
        look("reading");
    }

private:
    /// Looks at a screen and at where its blue button leads, and goes back from both.
    void submit(const std::string& screen, const std::string& next) {
        look(screen);
        window_.tap("Return");
        look(next, next == "confirm" ? screen : "");
        window_.press(Key_F1, 2);
    }

    /// From a verdict.
    void start_unit(const std::string& fault) {
        window_.press(Key_Return);
        window_.station.training.faults = {fault};
        window_.scan("");
    }

    void set_checks(int every) {
        Database records = window_.records();
        Database::Transaction transaction(records);
        transaction.append(entry_for(LookingRules{.check_every = every}), {"QA lead"});
        transaction.commit();
    }
};

} // namespace

TEST_CASE("every screen fits the window, at both sizes and in each language") {
    // A window manager's frame leaves about 560 of a small screen's 600 rows.
    const auto [width, height, language] =
        GENERATE(table<int, int, std::string>({{1024, 600, "en"},
                                               {1024, 560, "en"},
                                               {1920, 1080, "en"},
                                               {1024, 600, "zh-CN"},
                                               {1920, 1080, "zh-CN"},
                                               {1024, 560, "zh-TW"}}));
    const Scratch home;
    write_factory_records(home.path("records.sqlite"));
    Tour tour(home, {width, height}, language);
    tour.arrival();
    tour.receiving();
    tour.pictures();
    tour.round();
    tour.faults();
    tour.records();
    tour.desk();
    tour.reliability();
    tour.camera();
    tour.jig_check();
    tour.rare_screens();
}

} // namespace lcdqc::test
