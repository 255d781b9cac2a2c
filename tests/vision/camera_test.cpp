#include "fixtures/jig/camera.hpp"
#include "fixtures/steps/camera_survey.hpp"
#include "fixtures/vision/image_file.hpp"
#include "tests/fixtures/on_simulator.hpp"
#include "tests/support/shots.hpp"

namespace lcdqc::test {
namespace {

JigRun by_camera(const std::string& model, const Words& faults,
                 std::optional<CameraView> view = {}) {
    return tested(model, faulty(model, faults),
                  {.camera = view.value_or(typical_view(spec_of(model).glass))})
        .run;
}

double figure_in(const JigRun& run, const std::string& name) {
    const Measurement* reading = run.reading(name);
    REQUIRE(reading != nullptr);
    return Plain{reading->value}.units();
}

} // namespace

TEST_CASE("the camera alone passes good units, from any side and with glass of any speed") {
    const std::uint32_t seed = GENERATE(range(0U, 10U));
    const std::string& model = all_models[seed % 5];
    SimulatedJigOptions options = varied_host(seed);
    options.camera = varied_view(spec_of(model).glass, seed);
    const auto [run, violations] =
        tested(model, varied_specimen(spec_of(model), seed, Spread::datasheet), options);
    CHECK_THAT(run.diagnosis.str() + join(violations), is_blank());
    CHECK(run.outcome == Outcome::pass);
    CHECK(run.picture_mode == "camera");
    CHECK(run.pictures.empty());
    CHECK(run.proposals.empty());
}

TEST_CASE("the camera names each fault of the glass, and keeps its marked picture") {
    const auto [fault, words] = GENERATE(table<std::string, std::string>(
        {{"dot:0.0=on", "Dot 0.0 (line 1, character 1) is stuck on"},
         {"dot:79.15=off", "Dot 79.15 (line 2, character 16) is stuck off"},
         {"row:0=open", "Dot row 0 is open"},
         {"row:7=short", "Dot rows 7 and 8 are shorted"},
         {"column:79=open", "Dot column 79 is open"},
         {"column:4=short", "Dot columns 4 and 5 are shorted"},
         {"glyph:FF", "Character FF has a wrong pattern"},
         {"rom:A02", "wrong character ROM: A02"},
         {"open:V0", "The glass stays blank"},
         {"ignored:display-control.d=1", "does not switch off"},
         {"ignored:display-control.c=0", "The cursor does not"},
         {"ignored:display-control.c=1", "The cursor does not"},
         {"ignored:display-control.b=0", "The cursor does not"},
         {"ignored:display-control.b=1", "The cursor does not"},
         {"ignored:entry-mode.s=0", "does not shift"},
         {"weak:33.9=45", "Dot 33.9 is weak"},
         {"ghost:35", "Ghosting is"},
         {"fade:60", "Evenness of contrast is"},
         {"led:17", "Evenness of light is"}}));
    CAPTURE(fault);
    const JigRun run = by_camera(lt1602, {fault});
    CHECK(run.outcome == Outcome::fail);
    CHECK(run.picture_mode == "camera");
    CHECK_THAT(run.diagnosis.str(), has(words));
    CHECK(decode_image(run.pictures.at(0).bytes).has_value());
    CHECK(run.pictures.at(0).bytes.size() < 100'000);
}

TEST_CASE("neither dead lines side by side nor a dead half become the normal") {
    Words faults{"row:3=open", "row:4=open", "row:5=open"};
    if (GENERATE(false, true)) {
        faults.clear();
        for (int column = 40; column < 80; ++column) {
            faults.push_back("column:" + std::to_string(column) + "=open");
        }
    }
    const JigRun run = by_camera(c1601, faults);
    CHECK(run.outcome == Outcome::fail);
    CHECK_THAT(run.diagnosis.str(), has("\"All dots on\" is wrong"));
    CHECK_THAT(suspects_of(run), is_blank());
    CHECK(run.picture_mode == "camera");
}

TEST_CASE("a camera that cannot see is the jig's error, for a good unit and for a bad one") {
    const auto [fault, words] = GENERATE(
        table<std::string, std::string>({{"camera:covered", "Uncover it"},
                                         {"camera:covered=4500", "Uncover it"},
                                         {"camera:blurred", "blurred"},
                                         {"camera:clipped", "outside the camera's picture"},
                                         {"camera:overexposed", "too bright"},
                                         {"camera:glare", "reflection"},
                                         {"camera:frozen", "frozen"},
                                         {"camera:frozen=1500", "frozen"},
                                         {"camera:frozen=4500", "frozen"},
                                         {"camera:unplugged=4500", "has gone"}}));
    CAPTURE(fault);
    for (const Words& faults : {Words{fault}, Words{fault, "glyph:FF"}}) {
        const JigRun run = by_camera(c1602, faults);
        CHECK(run.outcome == Outcome::error);
        CHECK_THAT(run.diagnosis.str(), has(words));
    }
}

TEST_CASE(
    "a module that takes its current and gives no light fails, once the operator has looked") {
    const JigRun run = by_camera(c1601, {"backlight:dark"});
    CHECK(run.diagnosis.str() == "The backlight gives no light");
    CHECK(run.picture_mode == "camera-and-operator");
}

TEST_CASE("what the camera cannot see goes to the operator, whose answer decides") {
    const JigRun good = by_camera(c1601, {"camera:speck"});
    CHECK(good.outcome == Outcome::pass);
    CHECK(good.picture_mode == "camera-and-operator");
    CHECK_THAT(by_camera(c1601, {"camera:speck", "dot:7.3=off"}).diagnosis.str(),
               has("Dot 7.3 (line 1, character 2) is stuck off"));
}

TEST_CASE("a spot of any size is proposed, and not called a stuck dot or a dead LED") {
    const JigRun run =
        by_camera(lt1602, {"spot:black:7.3=" + GENERATE(std::string("0.3"), "2", "3")});
    CHECK_THAT(run.diagnosis.str(), is_blank());
    CHECK(run.proposals.size() == 1);
}

TEST_CASE("the camera waits for slow glass, and measures how slow it is") {
    const auto [rise, fall] = GENERATE(table<double, double>({{245, 219}, {100, 100}, {550, 400}}));
    Specimen unit = faulty(gfc1601, {"glyph:7E"});
    unit.rise = milliseconds(rise);
    unit.fall = milliseconds(fall);
    unit.delay = milliseconds(150);
    constexpr double half_a_frame = 17;
    const JigRun run = tested(gfc1601, unit, {.camera = typical_view(GlassColour::grey)}).run;
    CHECK(run.diagnosis.str() == "Character 7E has a wrong pattern");
    CHECK(figure_in(run, "rise-time") == Approx(rise).epsilon(0.1).margin(half_a_frame));
    CHECK(figure_in(run, "fall-time") == Approx(fall).epsilon(0.1).margin(half_a_frame));
}

TEST_CASE("a computer that takes a second to draw a picture does not mislead the camera") {
    const JigRun run =
        tested(c2004, faulty(c2004, {}),
               {.stall_one_in = 20, .camera = typical_view(GlassColour::yellow_green)})
            .run;
    CHECK(run.outcome == Outcome::pass);
    CHECK(figure_in(run, "rise-time") == Approx(245).epsilon(0.1));
    CHECK(figure_in(run, "fall-time") == Approx(219).epsilon(0.1));
}

TEST_CASE("contrast and uniformity are those of the light, whatever the exposure") {
    CameraView view = typical_view(GlassColour::grey);
    view.off = {200, 200, 200};
    view.on = {100, 100, 100};
    view.shadow = view.off_dots = view.vignette = 0;
    view.blur = 0.05;
    view.light_slope = 0.3;
    view.brightness = GENERATE(0.2, 3.0);
    const JigRun run = by_camera(gfc1601, {}, view);
    // Twice the level is 2 to the power 2.2 of the light. The end characters' middles are 43 % of
    // the viewing area from its middle.
    CHECK(figure_in(run, "contrast-ratio") == Approx(4.6).epsilon(0.1));
    CHECK(figure_in(run, "panel-uniformity") ==
          Approx(100 * (1 - 0.3 * 0.43) / (1 + 0.3 * 0.43)).margin(3));
}

TEST_CASE("a spec's own limit for the glass takes the place of the house one") {
    const Scratch home;
    const ModuleSpec strict = home.edited_spec(
        lt1602, "[mechanical]",
        "[glass]\ndot_strength = { min = \"80 %\", origin = \"7\" }\n[mechanical]");
    CHECK(by_camera(lt1602, {"weak:7.3=70"}).outcome == Outcome::pass);
    SimulatedJig jig(strict, faulty(lt1602, {"weak:7.3=70"}),
                     {.camera = typical_view(strict.glass)});
    SimulatedObserver observer(jig.module());
    CHECK_THAT(run_unit_test(strict, jig, observer).diagnosis.str(), has("must be at least 80 %"));
    CHECK_THAT(refusal([&] {
                   return home.edited_spec(
                       lt1602, "[mechanical]",
                       "[glass]\nghosting = { house_min = \"8 %\" }\n[mechanical]");
               }),
               has("takes a maximum"));
}

TEST_CASE("spots and lines are proposed with their place, and their size where it can be told") {
    CameraView view = typical_view(GlassColour::yellow_green);
    view.pixels_a_dot = 10;
    const JigRun run = by_camera(
        lt1602,
        {"spot:black:20.4=0.5", "spot:white:50.12=0.4", "fibre:65.4=3", "spot:black:5.9=0.19"},
        view);
    REQUIRE(run.proposals.size() == 4);
    const auto check = [&](const Finding& found, const char* criterion, Dot dot, double length) {
        CHECK(found.criterion == criterion);
        CHECK(found.position.value().x.units() ==
              Approx(point_of(spec_of(lt1602), dot).x.units()).margin(0.15));
        CHECK(found.position.value().y.units() ==
              Approx(point_of(spec_of(lt1602), dot).y.units()).margin(0.15));
        CHECK((found.measures.empty() ? 0 : Length{found.measures.at(Measure::length)}.units()) ==
              Approx(length).margin(0.08));
    };
    check(run.proposals[0], "lcd.linear", {65, 4}, 3);
    check(run.proposals[1], "lcd.black-spot", {20, 4}, 0.5);
    check(run.proposals[2], "lcd.white-spot", {50, 12}, 0.4);
    check(run.proposals[3], "lcd.black-spot", {5, 9}, 0);
    CHECK(figure_in(run, "smallest-spot") >= 3 * 0.5 / 10);
}

TEST_CASE("the simulated camera hands out its oldest frames first") {
    const ModuleSpec& spec = spec_of(lt1602);
    SimulatedJig jig(spec, typical_specimen(spec), {.camera = typical_view(spec.glass)});
    jig.clock().wait(milliseconds(1000));
    CHECK(jig.camera()->take() == Duration{});
    CHECK(jig.camera()->take().units() == Approx(1000.0 / 30));
}

TEST_CASE("the camera's set-up says what to change") {
    const ModuleSpec& spec = spec_of(c1602);
    const auto survey = [&](const std::function<void(CameraView&)>& change,
                            const Words& faults = {}) {
        CameraView view = typical_view(spec.glass);
        change(view);
        SimulatedJig jig(spec, faulty(c1602, faults), {.camera = view});
        SimulatedObserver observer(jig.module());
        const CameraSurvey result =
            survey_camera(spec, jig, observer, {}, [](const auto&) { return false; });
        CHECK(jig.module().at_rest());
        return (result.usable ? "usable: " : "refused: ") + joined(result.advice).str();
    };
    CHECK(survey([](CameraView&) {}) == "usable: ");
    CHECK_THAT(survey([](CameraView& view) { view.pixels_a_dot = 4; }),
               has("usable: Move the camera closer"));
    CHECK_THAT(survey([](CameraView& view) { view.pixels_a_dot = 2.6; }),
               has("refused: ") && has("fewer than 3 pixels"));
    CHECK_THAT(survey([](CameraView& view) { view.blur = 0.4; }), has("usable: Sharpen"));
    CHECK_THAT(survey([](CameraView& view) {
                   view.glare = 0.25;
                   view.seed = 45;
               }),
               has("usable: Shade the reflection"));
    CHECK_THAT(survey([](CameraView&) {}, {"backlight:open"}), has("refused: Seat a good module"));
}

} // namespace lcdqc::test
