#include "inspection/cosmetic/findings_file.hpp"
#include "inspection/records/unit.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/scratch.hpp"

#include <random>

namespace lcdqc::test {
namespace {

const std::string sized =
    "criterion,length_mm,width_mm,x_mm,y_mm,hidden,exposed,wipes_off,judge_as\n";
const std::string shifted = "criterion,shift_x_mm,z_mm,shift_y_mm,d_mm,angle_deg,b_mm,a_mm\n";

/// The rows are separated by spaces.
std::vector<Defect> defects_in(const std::string& header, const std::string& rows,
                               const std::string& model = c1602) {
    return judge_rows(
               spec_of(model).cosmetic,
               read_table({"f.csv", header + join(split(rows, " "), "\n")}, findings_layout()).rows)
        .defects;
}

/// Each pair is the last case that passes, and the first that fails.
void check_edges(const std::string& header,
                 const std::vector<std::pair<std::string, std::string>>& edges) {
    for (const auto& [passing, failing] : edges) {
        CAPTURE(passing, failing);
        CHECK(defects_in(header, passing).empty());
        CHECK(defects_in(header, failing).size() == 1);
    }
}

/// `count` round findings of one size, 12 mm apart.
std::string spots(const std::string& criterion, const std::string& size, int count) {
    Words rows;
    for (int at = 0; at < count; ++at) {
        rows.push_back(join({criterion, size, size, std::to_string(12 * at), "5"}, ","));
    }
    return join(rows, " ");
}

} // namespace

TEST_CASE("a criterion with no measure rejects by being reported, in its class") {
    const Words major{"cob.epoxy-height", "cob.pcb-cutting", "cob.epoxy-void", "smt.solder-defect",
                      "frame.crack",      "screw.missing",   "seal.scratch",   "seal.adhesion",
                      "seal.line-break",  "led.cog-coating", "electric.short", "electric.open"};
    const Words minor{"smt.marking",       "smt.height",        "frame.deformation",
                      "frame.oxidation",   "ffc.uneven-solder", "screw.oxidation",
                      "screw.deformation", "led.film"};
    for (const auto& id : major) {
        CHECK(defects_in(sized, id).at(0).defect_class == DefectClass::major);
    }
    for (const auto& id : minor) {
        CHECK(defects_in(sized, id).at(0).defect_class == DefectClass::minor);
    }
    const auto& all = spec_of(c1602).cosmetic.criteria;
    CHECK(all.size() == 39);
    CHECK(std::ranges::count(all, DefectClass::major, &Criterion::defect_class) == 13);
}

TEST_CASE("each band of spots allows its own number, up to and including its upper size") {
    struct Edge {
        std::string criterion;
        std::string size;
        std::string just_over;
        int allowed;
        int allowed_over;
    };
    const auto edge = GENERATE(values<Edge>({{"lcd.black-spot", "0.10", "0.101", 7, 2},
                                             {"lcd.black-spot", "0.15", "0.151", 2, 1},
                                             {"lcd.black-spot", "0.20", "0.201", 1, 0},
                                             {"lcd.white-spot", "0.3", "0.301", 7, 1},
                                             {"lcd.white-spot", "0.5", "0.501", 1, 0},
                                             {"led.dirt", "0.10", "0.101", 7, 2},
                                             {"led.dirt", "0.15", "0.151", 2, 1},
                                             {"led.dirt", "0.20", "0.201", 1, 0},
                                             {"lcd.segment-defect", "0.10", "0.101", 7, 2},
                                             {"lcd.segment-defect", "0.20", "0.201", 2, 1},
                                             {"lcd.segment-defect", "0.25", "0.251", 1, 0},
                                             {"lcd.protuberance", "0.10", "0.101", 7, 2},
                                             {"frame.dent", "1.0", "1.001", 2, 1},
                                             {"frame.dent", "1.5", "1.501", 1, 0}}));
    CAPTURE(edge.criterion, edge.size);
    CHECK(defects_in(sized, spots(edge.criterion, edge.size, edge.allowed)).empty());
    CHECK(defects_in(sized, spots(edge.criterion, edge.just_over, edge.allowed_over)).empty());
    CHECK(defects_in(sized, spots(edge.criterion, edge.just_over, edge.allowed_over + 1)).size() ==
          1);
}

TEST_CASE("a reason says what was found and what is allowed") {
    CHECK(defects_in(sized, spots("lcd.black-spot", "0.12", 3)).at(0).reason.str() ==
          "3 black spots of 0.10–0.15 mm; 2 allowed");
    CHECK(defects_in(shifted, "smt.tilt,,,0.4,0.9").at(0).reason.str() ==
          "tilted part: Y (0.4 mm) > 1/3 D (0.9 mm)");
}

TEST_CASE("sizes on a limit are judged by the datasheet's < or ≤") {
    check_edges(sized,
                {{"lcd.black-spot,0.3,0.1", "lcd.black-spot,0.301,0.1"},
                 {"lcd.linear,4.999,0.03", "lcd.linear,5,0.03"},
                 {"lcd.linear,4,0.03", "lcd.linear,4,0.031"},
                 {"lcd.linear,2.999,0.05", "lcd.linear,3,0.05"},
                 {"lcd.linear,1,0.05", "lcd.linear,1,0.051"},
                 {"lcd.linear,1,0.03 lcd.linear,1,0.04", "lcd.linear,1,0.03 lcd.linear,1,0.02"},
                 {"frame.scratch,50,0.099", "frame.scratch,50,0.1"},
                 {"frame.scratch,5,0.199", "frame.scratch,5.001,0.199"},
                 {"frame.scratch,4,0.199", "frame.scratch,4,0.2"},
                 {"frame.scratch,3,0.299", "frame.scratch,3.001,0.299"},
                 {"frame.scratch,1,0.299", "frame.scratch,1,0.3"},
                 {"frame.scratch,9,1,,,yes", "frame.scratch,9,1,,,no"},
                 {"frame.dent,9,9,,,yes", "frame.dent,9,9"},
                 {"cob.copper-flake,2,0.5,1,1", "cob.copper-flake,2.001,0.5,1,1"},
                 {"cob.copper-flake,2,2,99.001,1", "cob.copper-flake,2,2,99,1"},
                 {"led.dirt,1,1,5,-0.001", "led.dirt,1,1,5,0"},
                 {"ffc.hole,1,1", "ffc.hole,1.001,1"},
                 {"ffc.hole,0.1,0.1", "ffc.hole,,,,,,yes"},
                 {"seal.hole,0.5,0.5", "seal.hole,0.501,0.5"},
                 {"lcd.segment-defect,0.02,0.46", "lcd.segment-defect,0.02,0.461"},
                 {"lcd.protuberance,0.3,0.2", "lcd.protuberance,0.301,0.2"},
                 {"lcd.protuberance,0.1,0.2", "lcd.protuberance,0.1,0.201"}});
    CHECK(defects_in(sized, "lcd.segment-defect,0.1,0.225", lt1602).empty());
    CHECK(defects_in(sized, "lcd.segment-defect,0.1,0.226", lt1602).size() == 1);
}

TEST_CASE("shifts and angles are judged exactly on their fractions") {
    check_edges(shifted, {{"smt.shift,0.3,0.4,0.3,0.9", "smt.shift,0.299,0.4,0.3,0.9"},
                          {"smt.shift,0.4,0.4,0.1,0.3", "smt.shift,0.4,0.4,0.101,0.3"},
                          {"smt.tilt,,,0.333,1", "smt.tilt,,,0.334,1"},
                          {"ffc.shift,1,2,1,3", "ffc.shift,1.001,2,1,3"},
                          {"seal.shift,1,2,1,3", "seal.shift,1,2,1.001,3"},
                          {"smt.insufficient-solder,,,,,20.1", "smt.insufficient-solder,,,,,20"},
                          {"ffc.tilt,,,,,5", "ffc.tilt,,,,,5.1"},
                          {"lcd.misalignment,,,,,2", "lcd.misalignment,,,,,2.1"},
                          {"lcd.misalignment,,,,,,0.3,0.151", "lcd.misalignment,,,,,,0.3,0.15"},
                          {"lcd.misalignment,,,,,,1,0.801", "lcd.misalignment,,,,,,1,0.8"},
                          {"lcd.misalignment,,,,,,1.2,0.951", "lcd.misalignment,,,,,,1.2,0.95"}});
}

TEST_CASE("spacing is centre to centre, across the bands that allow a fixed number") {
    check_edges(sized, {{"lcd.black-spot,.12,.12,0,0 lcd.black-spot,.18,.18,6,8.001",
                         "lcd.black-spot,.12,.12,0,0 lcd.black-spot,.18,.18,6,8"},
                        {"led.dirt,.12,.12,0,0 led.dirt,.12,.12,3,4",
                         "led.dirt,.12,.12,0,0 led.dirt,.12,.12,3,3.999"},
                        {"frame.dent,1,1,0,0 frame.dent,1,1,5.001,0",
                         "frame.dent,1,1,0,0 frame.dent,1,1,5,0"},
                        {"frame.scratch,1,.1,0,0 frame.scratch,1,.2,0,5.001",
                         "frame.scratch,1,.1,0,0 frame.scratch,1,.2,0,5"}});
    CHECK(defects_in(sized, "lcd.black-spot,.1,.1,0,0 lcd.black-spot,.12,.12,1,0").empty());
    CHECK(defects_in(sized, "lcd.protuberance,.12,.12,0,0 lcd.protuberance,.12,.12,1,0").empty());
    CHECK(defects_in(sized, "lcd.black-spot,.12,.12,0,0 lcd.white-spot,.4,.4,1,0").empty());
}

TEST_CASE("four specks in any 10 mm square reject, its border included") {
    const std::string three =
        "lcd.black-spot,.1,.1,3,7 lcd.black-spot,.1,.1,8,2 lcd.black-spot,.1,.1,13,7 ";
    check_edges(sized,
                {{three + "lcd.black-spot,.1,.1,8,12.001", three + "lcd.black-spot,.1,.1,8,12"}});
}

TEST_CASE("a stain that stays counts among the spots that it looks like") {
    const std::string two = spots("lcd.black-spot", "0.12", 2);
    check_edges(sized, {{"lcd.stain,3,3,,,,,yes", "lcd.stain,3,3"},
                        {"lcd.stain,.25,.25,,,,,,white", "lcd.stain,.25,.25,,,,,,black"},
                        {two + " lcd.stain,.12,.12,50,5,,,,white",
                         two + " lcd.stain,.12,.12,50,5,,,,black"}});
    CHECK(defects_in(sized, "lcd.stain,.05,.05").empty());
}

TEST_CASE("a missing measure that the verdict depends on is refused, never assumed") {
    const auto lacks = [](const std::string& header, const std::string& rows) {
        return refusal([&] { return defects_in(header, rows); });
    };
    CHECK_THAT(lacks(sized, "lcd.black-spot,0.1"), has("row 2") && has("width_mm"));
    CHECK_THAT(lacks(sized, "frame.scratch,,0.15"), has("length_mm"));
    CHECK_THAT(lacks(sized, "led.dirt,1,1"), has("x_mm"));
    CHECK_THAT(lacks(sized, "cob.copper-flake,2,2"), has("x_mm"));
    CHECK_THAT(lacks(sized, "lcd.black-spot,.12,.12,1,1 lcd.black-spot,.12,.12"),
               has("row 3") && has("x_mm"));
    CHECK_THAT(lacks(sized, "lcd.stain,.25,.25"), has("judge_as"));
    CHECK_THAT(lacks(shifted, "smt.shift,0.4,0.4"), has("shift_y_mm"));
    CHECK_THAT(lacks(shifted, "lcd.misalignment"), has("angle_deg"));
    CHECK_THAT(lacks(sized, "lcd.black-spot,-1,1"), has("column length_mm"));
    CHECK_THAT(lacks(sized, "lcd.blakspot"), has("Did you mean \"lcd.black-spot\""));

    CHECK(defects_in(sized, "frame.scratch,,0.05 led.dirt,.12,.12 cob.copper-flake,1,1").empty());
    CHECK(defects_in(shifted, "smt.shift,0.1,0.4").size() == 1);
    CHECK(defects_in(sized, "lcd.black-spot,.12,.12 lcd.black-spot,.12,.12 lcd.black-spot,.12,.12")
              .size() == 1);
}

TEST_CASE("adding a finding never turns a FAIL into a PASS") {
    const CosmeticStandard& standard = spec_of(c1602).cosmetic;
    const Words kinds{"lcd.black-spot", "lcd.white-spot", "lcd.stain",  "led.dirt",
                      "frame.scratch",  "frame.dent",     "lcd.linear", "lcd.protuberance"};
    std::mt19937 random(6);
    const auto below = [&](int most) { return static_cast<std::int64_t>(random() % most); };
    int passes = 0;
    int failures = 0;
    for (int unit = 0; unit < 400; ++unit) {
        std::vector<Finding> findings;
        bool failed = false;
        for (int count = 0; count < 8; ++count) {
            Finding finding{
                kinds[below(8)],
                {{Measure::length, below(24) * 10'000}, {Measure::width, below(16) * 10'000}},
                Point{{(below(24) - 2) * million}, {below(12) * million}}};
            finding.judge_as = finding.criterion == "lcd.stain" ? kinds[below(2)] : "";
            findings.insert(findings.begin() + below(count + 1), finding);
            const bool fails = !judge(standard, findings).empty();
            REQUIRE((fails || !failed));
            failed = fails;
            ++(fails ? failures : passes);
        }
    }
    CHECK(std::min(passes, failures) > 400);
}

TEST_CASE("luminance decides only for a bare backlight or a known panel") {
    const auto optical = [](const ModuleSpec& spec, double reading, bool bare) {
        return judge_hand_readings(spec, {{{"luminance", Luminance::of(reading).millionths}}, bare})
            .front()
            .outcome;
    };
    CHECK(optical(spec_of(c1601), 75, true) == Outcome::pass);
    CHECK(optical(spec_of(c1601), 74.9, true) == Outcome::fail);
    CHECK(optical(spec_of(c1601), 5, false) == Outcome::not_tested);
    CHECK(optical(spec_of(c1602), 1, true) == Outcome::not_tested);
    const ModuleSpec known =
        Scratch().edited_spec(c1601, "[optical]", "[optical]\npanel_transmission = \"20 %\"");
    CHECK(optical(known, 15, false) == Outcome::pass);
    CHECK(optical(known, 14.9, false) == Outcome::fail);
}

TEST_CASE("a unit whose areas were not all confirmed does not pass") {
    const JigRun good{Outcome::pass};
    CHECK(conclude_unit(spec_of(c1601), good, VisualInspection{{}, {Area::glass, Area::frame}})
              .outcome == Outcome::aborted);
    VisualInspection whole{
        {}, {all_areas.begin(), all_areas.end()}, {{{"width", millimetres(122.5).millionths}}}};
    CHECK(conclude_unit(spec_of(c1601), good, whole).outcome == Outcome::pass);
    whole.readings.values["width"] += 1000;
    CHECK(conclude_unit(spec_of(c1601), good, whole).has(DefectClass::major));
}

} // namespace lcdqc::test
