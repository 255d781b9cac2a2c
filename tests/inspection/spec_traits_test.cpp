#include "inspection/cosmetic/findings_file.hpp"
#include "inspection/spec/spec_files.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/scratch.hpp"

namespace lcdqc::test {
namespace {

std::string trait_text(const std::string& model) {
    return spec_of(model).source.files.front().text;
}

SpecReading bare_with(const std::string& from, const std::string& to) {
    return check_spec({"m.toml", replaced(trait_text("bare"), from, to)});
}

std::string assumptions_of(const ModuleSpec& spec) {
    return joined(spec.assumptions).str();
}

} // namespace

TEST_CASE("a spec needs only a layout, pins and VDD, and all that stands in is in-house") {
    const ModuleSpec& spec = spec_of("bare");
    CHECK(spec.backlights.empty());
    CHECK(spec.pinout == "14-pin");
    CHECK(spec.logic.vdd.low() == volts(4.75));
    CHECK(spec.logic.vdd.high() == volts(5.25));
    for (const auto& each : limits_of(spec)) {
        CAPTURE(each.name);
        for (const auto& end : {each.limit.min, each.limit.max}) {
            CHECK(end.value_or(Bound{0, "house"}).origin == "house");
        }
    }
    CHECK(spec.sampling.origin == "house");
    CHECK(spec.cosmetic.criteria.size() == 39);
    CHECK(std::ranges::count(spec.cosmetic.criteria, "house", &Criterion::origin) == 39);
    CHECK_THAT(assumptions_of(spec), has("bus timing is in-house") && has("Character set"));
}

TEST_CASE("section 8 is a datasheet's own only for the models that print it") {
    CHECK(spec_of(c1602).cosmetic.criteria.at(0).origin == "8-4");
    const ModuleSpec other = Scratch().edited_spec(c1602, "model = \"" + c1602, "model = \"X");
    CHECK(other.cosmetic.criteria.at(0).origin == "house");
    CHECK(other.sampling.origin == "house");
}

TEST_CASE("a 3.3 V module takes its own times, and never a controller's for 5 V") {
    const ModuleSpec& spec = spec_of("low-voltage");
    const BusTiming& bus = spec.controller.timing;
    CHECK(bus.enable_pulse == microseconds(0.9));
    CHECK(bus.origins.at("enable_pulse") == "9");
    // The HD44780U's table for 2.7 V to 4.5 V asks for 195 ns and 360 ns.
    CHECK(bus.data_setup >= microseconds(0.195));
    CHECK(bus.read_delay >= microseconds(0.36));
    CHECK(bus.origins.at("data_setup") == "house");
    CHECK(spec.logic.vop.low() == volts(4.3));
    CHECK(spec.logic.vop.high() == volts(4.7));
}

TEST_CASE("pins and glass are taken as datasheets spell them") {
    for (const auto& [usual, other] :
         std::vector<std::pair<std::string, std::string>>{{"VSS", "GND"},
                                                          {"VDD", "Vcc"},
                                                          {"V0", "Vo"},
                                                          {"V0", "VEE"},
                                                          {"RW", "R/W"},
                                                          {"RS", "D/I"},
                                                          {"E", "EN"},
                                                          {"DB3", "D3"}}) {
        CAPTURE(other);
        CHECK(bare_with("\"" + usual + "\"", "\"" + other + "\"").faultless().pins ==
              spec_of("bare").pins);
    }
    using enum GlassColour;
    for (const auto& [words, glass] : std::vector<std::pair<std::string, GlassColour>>{
             {"STN Gray", grey},
             {"Y/G", yellow_green},
             {"STN (-) Blue", blue_negative},
             {"FSTN", fstn_positive},
             {"FSTN negative", fstn_negative},
             {"TN", tn_positive},
             {"Black", black},
             {"white on blue", blue_negative},
             {"FSTN, black on white", fstn_positive}}) {
        CAPTURE(words);
        CHECK(bare_with("rows = 2", "rows = 2\nglass = \"" + words + "\"").faultless().glass ==
              glass);
    }
    CHECK_THAT(
        refusal([] { return bare_with("\"DB7\"", "\"DB7\", \"A/VEE\", \"K\"").faultless(); }),
        has("is one of A, VEE"));
}

TEST_CASE("every mistake is listed at once, each at its line") {
    std::string text = trait_text("one-maximum");
    for (const auto& [from, to] :
         std::vector<std::pair<std::string, std::string>>{{"rows = 2", "rows = 7"},
                                                          {"TN positive", "purple"},
                                                          {"\"DB4\"", "\"DB44\""},
                                                          {"typ = \"5 V\"", "typ = \"5 mA\""},
                                                          {"drive = \"4.1 V\"", "drive = 4.1 V"},
                                                          {"reverse_voltage", "reverse_votlage"}}) {
        text = replaced(text, from, to);
    }
    std::vector<int> lines;
    std::ranges::transform(check_spec({"m.toml", text}).all(), std::back_inserter(lines),
                           &Mistake::line);
    CHECK(lines == std::vector{6, 7, 11, 14, 17, 19});
}

TEST_CASE("modules that cannot be tested are refused by name") {
    const auto refused = [](const std::string& from, const std::string& to) {
        return refusal([&] { return bare_with(from, to).faultless(); });
    };
    CHECK_THAT(refused("16\nrows = 2", "40\nrows = 4"), has("two controllers, such as a 40x4"));
    CHECK_THAT(refused("\"E\"", "\"E1\", \"E2\""), has("two controllers"));
    CHECK_THAT(refused("\"RS\", \"RW\"", "\"SDA\", \"SCL\""), has("I²C backpack"));
    CHECK_THAT(refused("[logic]", "[controller]\nname = \"WS0010\"\n[logic]"), has("OLED"));
}

TEST_CASE("a total counts the findings of the bands that allow a fixed number") {
    const ModuleSpec spec = bare_with("[logic]", R"([criteria.bubble]
class = "minor"
area = "glass"
name = "bubble"
allow_total = 3
bands = [{ when = "phi <= 0.2", allow = "any" }, { when = "phi <= 0.5", allow = 3 },
         { when = "phi <= 1", allow = 2 }, { allow = 0 }]
[logic])")
                                .faultless();
    const auto defects = [&](const Words& sizes) {
        std::string rows = "criterion,length_mm,width_mm\n";
        for (const auto& size : sizes) {
            rows += join({"bubble", size, size}, ",") + "\n";
        }
        return judge_rows(spec.cosmetic, read_table({"f.csv", rows}, findings_layout()).rows)
            .defects.size();
    };
    CHECK(defects({"0.1", "0.2", "0.2", "0.4", "0.5", "0.8"}) == 0);
    CHECK(defects({"0.4", "0.5", "0.8", "1"}) == 1);
}

TEST_CASE("a criterion of its own joins the usual ones, unless the spec says otherwise") {
    const std::string own = "[criteria.x]\nclass = 'minor'\narea = 'glass'\nname = 'x'\n[logic]";
    CHECK(bare_with("[logic]", own).faultless().cosmetic.criteria.size() == 40);
    const ModuleSpec alone =
        bare_with("[logic]", "[cosmetic]\nonly_own = true\n" + own).faultless();
    CHECK(alone.cosmetic.criteria.size() == 1);
    CHECK_THAT(assumptions_of(alone), has("its own 1 criterion alone"));
    const std::string first_format = "format = 1\n" + replaced(trait_text("bare"), "[logic]", own);
    CHECK(check_spec({"m.toml", first_format}).faultless().cosmetic.criteria.size() == 1);
}

TEST_CASE("a borrowed figure never takes the datasheet's section") {
    const ModuleSpec spec =
        bare_with("[logic]",
                  "[sampling]\nmajor = 0.4\norigin = '10'\n[criteria.'lcd.black-spot']\norigin = "
                  "'10'\nallow_total = 1\n[logic]")
            .faultless();
    CHECK(spec.sampling.origin == "house");
    CHECK(spec.cosmetic.criteria.at(0).origin == "house");
    CHECK_THAT(assumptions_of(spec), has("borrows: level, minor") && has("bands, spacing"));
    CHECK(std::ranges::count(limits_of(spec_of("one-maximum")), "backlight-max-current",
                             &TitledLimit::name) == 0);
}

TEST_CASE("a band that can never apply, or a pulse beyond its cycle, is refused but still opens") {
    const SpecReading reading = bare_with("[logic]", R"([controller.timing]
enable_cycle = "32 ns"
enable_pulse = "40 ns"
[criteria."lcd.white-spot"]
bands = [{ when = "Φ ≤ 0.25 mm", allow = 2 }, { when = "phi <= 0.2", allow = 1 }, { allow = 0 }]
[logic])");
    CHECK_THAT(refusal([&] { return reading.faultless(); }),
               has("shorter than the pulse") && has("can never apply"));
    CHECK(reading.readable().hazard.empty());
}

TEST_CASE("figures are taken as they are pasted from a datasheet") {
    const ModuleSpec spec =
        bare_with("vdd = \"5 V\"", "vdd = '3.3 V'\nv0 = '−1.2 V'\nvdd_absolute = { min = '-0.3 V', "
                                   "max = '7 V' }\n[optical]\nluminance = '80 CD/M2'")
            .faultless();
    CHECK(spec.logic.vop.nominal() == volts(4.5));
    CHECK(bare_with(R"("DB0", "DB1", "DB2", "DB3", "DB4", "DB5", "DB6", "DB7")", "'DB0~DB7'")
              .faultless()
              .pins == spec.pins);
}

TEST_CASE("a font file is read as people save it, and its mistakes are named") {
    const std::string spec = replaced(trait_text("bare"), "rows = 2", "rows = 2\nfont = \"f.csv\"");
    const auto with_font = [&](const std::string& text) {
        return check_spec({"m.toml", spec}, {{"f.csv", text}}).faultless().characters;
    };
    Font font;
    for (int code = first_rom_code; code <= 0xFF; ++code) {
        font[code] = {static_cast<std::uint8_t>(code >> 4), static_cast<std::uint8_t>(code & 15)};
    }
    const std::string text = font_text(font);
    CHECK(with_font(text).font == font);
    CHECK(with_font(substituted(substituted(text, ",", ";"), "\n", "\r\n")).font == font);
    CHECK(with_font(text).judges(0xE0));
    CHECK_FALSE(spec_of("bare").characters.judges(0xE0));
    CHECK_THAT(refusal([&] { return with_font("code,r0\n"); }), has("f.csv"));
}

} // namespace lcdqc::test
