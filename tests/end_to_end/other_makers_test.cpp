#include "tests/end_to_end/on_rig.hpp"

#include <filesystem>

namespace lcdqc::test {
namespace {

std::string trait_text(const std::string& model) {
    return spec_of(model).source.files.front().text;
}

/// Makes a shipped jig's adapter one for the rig's module.
void fit_adapter(Rig& rig) {
    const std::size_t from = rig.text.find("[adapter]");
    rig.text.replace(from, rig.text.find("[gpio]") - from,
                     "[adapter]\npinouts = [\"" + rig.spec.pinout + "\"]\n");
}

} // namespace

TEST_CASE("a module that the jig cannot power safely is refused with every output off") {
    const auto [file, model, cause] = GENERATE(table<std::string, std::string, std::string>(
        {{"source-meter", "low-voltage", "logic supply gives 4.95 V"},
         {"reference", "low-voltage", "LOW-VOLTAGE needs"},
         {"bench", "low-voltage", "below VSS"},
         {"source-meter", "rgb", "gpio.colours"}}));
    Rig rig(file, model);
    if (file == "reference") {
        calibrate(rig);
    }
    fit_adapter(rig);
    CHECK_THAT(trouble_on(rig), has(cause));
    CHECK_FALSE(rig.state().ever_powered);
}

TEST_CASE("other makers' modules are tested through a real jig's drivers") {
    Rig rig("source-meter",
            GENERATE(values<std::string>({"bare", "one-line", "one-maximum", "rgb"})));
    fit_adapter(rig);
    rig.text = replaced(rig.text, "[gpio]", "[gpio]\ncolours = { red = 0, green = 1, blue = 8 }");
    const JsonTree good = test_on(rig, 0);
    CHECK(step_in(good, "backlight")["outcome"] ==
          (rig.spec.backlights.empty() ? "NOT_TESTED" : "PASS"));
    CHECK_THAT(join(rig.state().violations), is_blank());
    if (rig.spec.backlights.size() == 3) {
        rig.seat({"green:backlight:open"});
        CHECK_THAT(trouble_on(rig, 1), has("pin 17"));
    }
}

TEST_CASE("modules check lists every mistake, with its line") {
    const Scratch home;
    const std::string path = home.write(
        "m.toml", replaced(replaced(trait_text("bare"), "rows = 2", "rows = 9"), "5 V", "5 A"));
    const JsonTree result = json_from(home, {"modules", "check", path}, 2);
    REQUIRE(result["mistakes"].size() == 2);
    CHECK(result["mistakes"][0]["line"] == 6);
    CHECK(result["mistakes"][1]["key"] == "logic.vdd");
    CHECK_THAT(run_lcdqc(home, {"modules", "check", path}).err,
               has("m.toml:6:") && has("m.toml:12:"));
}

TEST_CASE("a font is learnt and approved, and then judges the codes that ROMs do not share") {
    const Scratch home;
    const Words wrong_glyph{"test",   "--module", "one-line", "--jig",   "sim",
                            "--auto", "--camera", "--fault",  "glyph:E4"};
    const std::string path = home.write("m.toml", trait_text("one-line"));
    json_from(home, {"modules", "add", path});
    json_from(home, wrong_glyph, 0);
    json_from(home, {"modules", "learn-font", "--module", "one-line", "--jig", "sim", "--font",
                     home.path("f.csv")});
    home.write("m.toml",
               replaced(trait_text("one-line"), "lines = 1", "lines = 1\nfont = \"f.csv\""));
    CHECK_THAT(json_from(home, {"modules", "add", path})["differences"].dump(),
               has("display.font"));
    Rig rig("source-meter", "one-line");
    fit_adapter(rig);
    CHECK_THAT(json_from(rig.home,
                         {"test", "--module", path, "--jig", rig.jig_file(), "--no-pictures"}, 3,
                         rig.launch())
                   .dump(),
               has("learnt on the simulated jig"));
    std::filesystem::remove(home.path("f.csv"));
    CHECK_THAT(json_from(home, wrong_glyph, 1)["diagnosis"].get<std::string>(), has("E4"));
    CHECK(json_from(home, {"lot", "run", opened_lot(home, "one-line", 2), "--jig", "sim",
                           "--auto"})["status"] == "accepted");
}

} // namespace lcdqc::test
