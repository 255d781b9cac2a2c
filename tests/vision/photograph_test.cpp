#include "fixtures/vision/expected_codes.hpp"
#include "fixtures/vision/image_file.hpp"
#include "fixtures/vision/photograph.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/command_line.hpp"
#include "tests/support/shots.hpp"

namespace lcdqc::test {
namespace {

const std::string greeting = "48 65 6C 6C 6F 2C 20 77 6F 72 6C 64 21 20 37 5B|54 65 6D 70 3A 20 32 "
                             "35 2E 34 DF 43 20 4F 4B 20";

Expectation greeting_dots() {
    return parse_codes(greeting, {16, 2}, {.rom = RomCode::a00});
}

Image photo_of(const DotImage& dots, const std::string& model = lt1602) {
    return Shots(spec_of(model), typical_view(spec_of(model).glass)).of(dots);
}

} // namespace

TEST_CASE("a photograph's one wrong dot is found, however the camera is turned") {
    const int seed = GENERATE(range(0, 12));
    const ModuleSpec& spec = spec_of(seed % 2 == 0 ? lt1602 : c1602);
    CameraView view = varied_view(static_cast<GlassColour>(seed % 3), seed);
    view.turn = 31.0 * seed;
    Shots shots(spec, view);
    const Expectation expected = greeting_dots();
    CHECK(judge_photograph(shots.of(expected.dots), expected).outcome == PhotoOutcome::pass);
    const Dot dot{seed * 5 + 1, seed * 7 % 16};
    DotImage shown = expected.dots;
    shown.set(dot, !shown.on(dot));
    const PhotoVerdict verdict = judge_photograph(shots.of(shown), expected);
    CHECK(verdict.outcome == PhotoOutcome::fail);
    CHECK(verdict.calls == DotCalls{{dot}, {}});
}

TEST_CASE("levels taken from a photograph do not absorb a large fault") {
    const Expectation expected = greeting_dots();
    DotImage shown = expected.dots;
    const auto spoil = [&](const auto& is_spoilt, bool on) {
        for (int at = 0; at < shown.width() * shown.height(); ++at) {
            if (const Dot dot{at % shown.width(), at / shown.width()}; is_spoilt(dot)) {
                shown.set(dot, on);
            }
        }
    };
    SECTION("a dead row") {
        spoil([](Dot dot) { return dot.row == 10; }, false);
    }
    SECTION("a row that is always on") {
        spoil([](Dot dot) { return dot.row == 7; }, true);
    }
    SECTION("a dead half") {
        spoil([](Dot dot) { return dot.column >= 45; }, false);
    }
    SECTION("solid characters in place of spaces") {
        spoil([](Dot dot) { return dot.column >= 75 && dot.row >= 8; }, true);
    }
    std::set<Dot> differing;
    for (int at = 0; at < shown.width() * shown.height(); ++at) {
        if (const Dot dot{at % shown.width(), at / shown.width()};
            shown.on(dot) != expected.dots.on(dot)) {
            differing.insert(dot);
        }
    }
    CHECK(judge_photograph(photo_of(shown), {expected.dots}).calls.wrong == differing);
}

TEST_CASE("a photograph may show either form of A00, and a skipped character anything") {
    Expectation expected = greeting_dots();
    DotImage shown = expected.also_right.value();
    REQUIRE(shown != expected.dots);
    shown.cells[3] = solid_glyph;
    CHECK(judge_photograph(photo_of(shown), expected).outcome == PhotoOutcome::fail);
    expected.skipped = {3};
    CHECK(judge_photograph(photo_of(shown), expected).outcome == PhotoOutcome::pass);
}

TEST_CASE("text that is a character out of place does not pass") {
    const auto hello = [](int from) {
        Expectation expected{DotImage({16, 2})};
        for (int cell = std::max(from, 0); cell < from + 5; ++cell) {
            expected.dots.cells[cell] = expected.dots.cells[16 + cell] =
                greeting_dots().dots.cells[cell - from];
        }
        return expected;
    };
    const Image photo = photo_of(hello(0).dots);
    CHECK(judge_photograph(photo, hello(0)).outcome == PhotoOutcome::pass);
    Expectation early = hello(-1);
    CHECK(judge_photograph(photo, early).outcome != PhotoOutcome::pass);
    early.skipped = {15, 31}; // These lie on the frame, which gives it away by itself.
    CHECK_THAT(judge_photograph(photo, early).reason.str(), has("beyond the expected ones"));
    CHECK(judge_photograph(photo, hello(1)).outcome != PhotoOutcome::pass);
}

TEST_CASE("a checkerboard is not taken for its inverse") {
    const auto board = [](const char* rows) {
        Expectation expected{DotImage({16, 2})};
        expected.dots.cells.assign(32, parse_glyph(rows));
        return expected;
    };
    const Image photo = photo_of(board("0A 15 0A 15 0A 15 0A 15").dots);
    CHECK(judge_photograph(photo, board("0A 15 0A 15 0A 15 0A 15")).outcome == PhotoOutcome::pass);
    CHECK(judge_photograph(photo, board("15 0A 15 0A 15 0A 15 0A")).outcome != PhotoOutcome::pass);
}

TEST_CASE("a photograph in which the display cannot be found is unsure, and never passes") {
    const Expectation expected = greeting_dots();
    CHECK(judge_photograph(photo_of(DotImage({16, 2})), expected).outcome == PhotoOutcome::unsure);
    for (const auto& [width, height] : {std::pair(1, 1), {9000, 1}, {2, 9000}, {300, 200}}) {
        CHECK(judge_photograph(Image(width, height), expected).outcome == PhotoOutcome::unsure);
    }
    CHECK_THAT(judge_photograph(photo_of(expected.dots), {DotImage({16, 2})}).reason.str(),
               has("No dot is expected"));
}

TEST_CASE("glass exits by its outcome, and gives dots and corners") {
    const Scratch home;
    DotImage shown = greeting_dots().dots;
    const Words command{"glass",    home.write("p.jpg", jpeg_of(photo_of(shown))),
                        "--layout", "16x2",
                        "--expect", greeting};
    const JsonTree good = json_from(home, command);
    CHECK(good["outcome"] == "PASS");
    // The matrix is 47.5 mm wide, at 13 pixels a mm.
    CHECK(good["corners"][1][0].get<double>() - good["corners"][0][0].get<double>() ==
          Approx(617).epsilon(0.02));

    shown.set({12, 9}, !shown.on({12, 9}));
    home.write("p.jpg", jpeg_of(photo_of(shown)));
    const JsonTree bad = json_from(home,
                                   {"glass", "p.jpg", "--module", lt1602, "--expect",
                                    folded(greeting), "--output", "marked.png"},
                                   1);
    CHECK(bad["wrong_dots"] == JsonTree::parse(R"([{"column": 12, "row": 9}])"));
    CHECK(bad["unsure_dots"].empty());
    CHECK(read_image(home.path("marked.png")).image.width == photo_of(shown).width);

    home.write("p.jpg", png_of(Image(400, 200)));
    CHECK(json_from(home, command, 3)["outcome"] == "UNSURE");
}

TEST_CASE("glass names what is wrong with its codes, and refuses a broken or huge picture") {
    const Scratch home;
    const std::string whole = jpeg_of(photo_of(greeting_dots().dots));
    const auto error_for = [&](const std::string& bytes, const std::string& codes,
                               const char* layout = "16x2") {
        return error_from(
            home, {"glass", home.write("p.jpg", bytes), "--layout", layout, "--expect", codes});
    };
    CHECK_THAT(error_for(whole, greeting + " 20"), has("Line 2 needs 16 codes, and has 17"));
    CHECK_THAT(error_for(whole, replaced(greeting, "48", "4G")), has("not two hexadecimal digits"));
    CHECK_THAT(error_for(whole, replaced(greeting, "48", "03")), has("custom character"));
    CHECK_THAT(error_for(whole, greeting, "20x4"), has("Put | between lines"));
    CHECK_THAT(error_for(whole, greeting, "1602"), has("not a layout"));
    // A header that claims 30,000 × 30,000 pixels.
    std::string huge = whole;
    huge.replace(huge.find("\xFF\xC0") + 5, 4, "u0u0");
    const std::string png = png_of(photo_of(greeting_dots().dots));
    for (const std::string& bytes : {whole.substr(0, whole.size() / 2),
                                     png.substr(0, png.size() / 2), huge, std::string("text")}) {
        CHECK_THAT(error_for(bytes, greeting), has("not a whole PNG or JPEG picture"));
    }
}

} // namespace lcdqc::test
