#include "fixtures/sim/simulated_observer.hpp"
#include "reports/drawings/glass_plan.hpp"
#include "reports/drawings/module_drawings.hpp"
#include "station/ui/widgets/canvas.hpp"
#include "station/workflow/looking.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/test_station.hpp"
#include "tests/window_support/window_driver.hpp"

namespace lcdqc::test {
namespace {

void tap_dot(WindowDriver& window, const std::string& model, Dot dot) {
    window.tap("expected", static_cast<ui::Canvas*>(window.widget("expected"))
                               ->point_of(GlassPlan(spec_of(model)).centre_of(dot)));
}

/// Reads the simulated module's dots off the screen. The module itself belongs to the jig's thread.
Glass glass_on_screen(WindowDriver& window, const ModuleSpec& spec) {
    auto* canvas = static_cast<ui::Canvas*>(window.widget("simulated"));
    const QImage pixels = canvas->grab().toImage();
    const GlassPlan plan(spec);
    const QColor on(colours_of(spec.glass).on);
    DotImage image(spec.layout);
    for (int at = 0; at < image.width() * image.height(); ++at) {
        const Dot dot{at % image.width(), at / image.width()};
        image.set(dot, pixels.pixelColor(canvas->point_of(plan.centre_of(dot))) == on);
    }
    return Glass(image);
}

bool shows(const WindowDriver& window, const std::string& text) {
    return window.text().find(text) != std::string::npos;
}

} // namespace

TEST_CASE(
    "a stray touch fails nothing, and Enter confirms neither a failure nor a marked picture") {
    const Scratch home;
    WindowDriver window(home);
    window.receive(c2004, "L1", 2);
    window.scan("SN1");
    window.await("picture");
    CHECK(window.widget("serial-chip")->accessibleDescription() == "SN1");
    window.tap("expected");
    window.press(Qt::Key_Return, 2);
    window.press(Qt::Key_F4);
    CHECK(window.screen() == "picture");
    window.tap("loupe");
    window.press(Qt::Key_Return, 2);
    CHECK_THAT(window.text(), has("Picture 1 of") && has("Press F4 to fail the unit"));
    window.press(Qt::Key_F1);
    window.confirm_pictures();
    window.finish_round();
    CHECK_THAT(window.text(), has("PASS bin"));
}

TEST_CASE("an Enter before a picture's least time is dropped, and is not kept for later") {
    const Scratch home;
    {
        Database database(home.path("records.sqlite"));
        Session session(database, "tester");
        set_looking_rules(session, {.least_ms = 10'000, .check_every = 0});
    }
    WindowDriver window(home, {1024, 600}, "en", "sim", 0.3);
    window.receive(c2004, "L1", 2);
    window.patience_ms = 300; // Long enough for the screen to settle.
    window.scan("SN1");
    window.await("picture");
    window.press(Qt::Key_Return);
    window.tap("Return");
    window.await([&] { return window.station.shell.takes_answers(); }, "the least time");
    CHECK_THAT(window.text(), has("Picture 1 of"));
    window.next_picture();
    CHECK_THAT(window.text(), has("Picture 2 of"));
}

TEST_CASE("auto-advance stops at once, even just after a picture has turned") {
    const bool by_touch = GENERATE(false, true);
    const Scratch home;
    WindowDriver window(home, {1024, 600}, "en", "sim", 0.1);
    window.station.preferences.auto_advance = true;
    window.station.preferences.pace_ms = 10'000;
    window.receive(c2004, "L1", 2);
    window.scan("SN1");
    window.await("picture");
    const QWidget* stop = window.widget("F2");
    window.station.shell.ask_anew();
    by_touch ? window.tap_at_once(stop->mapTo(&window.station.shell, stop->rect().center()))
             : window.press_at_once(Qt::Key_F2);
    CHECK_THAT(window.text(), !has("Stop here") && has("Wrong"));
}

TEST_CASE("both right forms of a character are shown, and the later one cannot be failed") {
    const Scratch home;
    WindowDriver window(home);
    window.receive(c2004, "L1", 2);
    window.scan("");
    window.await("picture");
    for (const Page& page : pages_for(spec_of(c2004), true)) {
        const Frame& frame = page.frames[0];
        CHECK(shows(window, "Either form is right") == frame.also_right.has_value());
        if (frame.also_right) {
            const int cell = frame.two_form_cells().at(0);
            const Dot corner = frame.expected.steady.corner_of(cell);
            tap_dot(window, c2004, corner);
            for (int at = 0; at < dots_across * dots_down; ++at) {
                const int row = at / dots_across;
                const Dot dot{corner.column + at % dots_across, corner.row + row};
                if (frame.expected.steady.on(dot) != frame.also_right->steady.on(dot)) {
                    window.tap("loupe",
                               static_cast<ui::Canvas*>(window.widget("loupe"))
                                   ->point_of({(at % dots_across + 0.5) * 48, (row + 0.5) * 48}));
                }
            }
            window.press(Qt::Key_F4);
            CHECK_THAT(window.text(), has("other right form"));
            window.press(Qt::Key_F1);
        }
        window.next_picture();
    }
}

TEST_CASE(
    "an attention check is on the glass alone, and its answer goes on the inspector's record") {
    const bool careful = GENERATE(true, false);
    const Scratch home;
    {
        Database database(home.path("records.sqlite"));
        Session session(database, "tester");
        set_looking_rules(session, {.least_ms = 300, .check_every = 1});
    }
    WindowDriver window(home);
    window.receive(c2004, "L1", 2);
    window.scan("");
    window.await("picture");
    for (const Page& page : pages_for(spec_of(c2004), true)) {
        const Answer seen = compare_glass(page.frames[0], glass_on_screen(window, spec_of(c2004)));
        if (page.step == Step::characters && seen.kind == Answer::Kind::differs) {
            CHECK_FALSE(shows(window, "attention"));
            if (careful) {
                tap_dot(window, c2004, *seen.wrong_dots.begin());
                window.press(Qt::Key_F2);
            }
            window.press(careful ? Qt::Key_F4 : Qt::Key_Return);
            break;
        }
        window.next_picture();
    }
    window.await([&] { return shows(window, "attention check"); }, "the explanation");
    window.next_picture();
    CHECK(shows(window, "Picture 1 of") == !careful);
    window.confirm_pictures();
    window.finish_round();
    CHECK_THAT(window.text(), has("PASS bin"));
    CHECK(load_attention(window.records()).at(0).checks == 1);
    CHECK(load_attention(window.records()).at(0).missed == (careful ? 0 : 1));
}

TEST_CASE("the first stop goes back to the pictures, and what was entered stays") {
    const Scratch home;
    WindowDriver window(home);
    window.receive(c2004, "L1", 2);
    window.scan("");
    window.confirm_pictures();
    window.press(Qt::Key_F2);
    window.tap("outline");
    window.scan("0.05");
    window.scan("0.05");
    window.tap("Return");
    window.press(Qt::Key_F1);
    window.await("picture");
    CHECK_THAT(window.text(), has("Characters, 3 of 3"));
    window.press(Qt::Key_F2, 2);
    window.press(Qt::Key_F4);
    window.await("round");
    CHECK_THAT(window.text(), has("Findings: 1") && !has("Back to the pictures"));
    window.finish_round();
    const LotFile file = load_lot(window.records(), "1");
    REQUIRE(file.attempts.size() == 1);
    CHECK(file.attempts[0].outcome == Outcome::fail);
    CHECK(file.attempts[0].findings.size() == 1);
    CHECK(file.attempts[0].round_ms > 0);
}

TEST_CASE("a tap on the left of the back is on the right of the front") {
    const ModuleSpec& spec = spec_of(c2004);
    const Point front = OutlinePlan(spec, Area::frame).point_at({540, 80});
    CHECK(OutlinePlan(spec, Area::board).point_at({60, 80}) == front);
}

TEST_CASE("training hides its fault until the verdict, and says when it was missed") {
    const Scratch home;
    WindowDriver window(home);
    window.receive(c2004, "L1", 2);
    window.press(Qt::Key_F4);
    window.tap_row("menu", "A dead dot");
    CHECK_THAT(window.text(), !has("dot"));
    window.pass_unit("");
    CHECK_THAT(window.text(), has("you missed the fault. A dead dot, in line 1, character 2"));
    for (std::uint64_t seed = 0; seed < 200; ++seed) {
        const ModuleSpec& spec = spec_of(all_models[seed % 5]);
        CHECK_NOTHROW(Stand("sim").seat(spec, {}, ui::surprise_faults(spec, seed)));
    }
}

} // namespace lcdqc::test
