#include "inspection/spec/backlight_drive.hpp"
#include "inspection/spec/catalogue.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/scratch.hpp"

#include <algorithm>

namespace lcdqc::test {

TEST_CASE("each backlight is driven as its datasheet says, within its ratings") {
    const auto drives = [](const std::string& model) {
        return backlight_drives(spec_of(model).backlights[0], celsius(25));
    };
    using enum Regulation;
    CHECK(drives(c1601).measurement == Drive{voltage, volts(5), milliamps(20)});
    CHECK(drives(c1602).measurement == Drive{voltage, volts(3.3), milliamps(50)});
    CHECK(drives(lt1602).measurement == Drive{current, volts(5), milliamps(170)});
    CHECK(drives(gfc1601).measurement == Drive{current, volts(4.8), milliamps(20)});
    CHECK(drives(c2004).measurement == Drive{current, volts(4), milliamps(120)});
    CHECK(drives(c2004).viewing.current == milliamps(90));
    CHECK(drives(c1601).viewing.current == milliamps(12));
}

TEST_CASE("ceilings fall by 0.36 mA and 0.75 mW for each degree above 25") {
    const BacklightSpec& light = spec_of(c1601).backlights[0];
    CHECK(backlight_drives(light, celsius(30)).measurement.current == milliamps(18.2));
    CHECK(backlight_drives(light, celsius(30)).power_ceiling == Power::of(96.25));
    CHECK(backlight_drives(light, celsius(10)).measurement.current == milliamps(20));
    CHECK_THAT(refusal([&] { backlight_drives(light, celsius(40)); }),
               has("above the absolute maximum of 14.6 mA"));
}

TEST_CASE("the five modules have three pinouts") {
    CHECK(spec_of(c1601).pin_of("K") == 15);
    CHECK(spec_of(c1601).pin_of("DB3") == 10);
    CHECK(spec_of(c1602).pin_of("A") == 2);
    CHECK(spec_of(c1602).pin_of("DB3") == 12);
    CHECK(spec_of(lt1602).pin_of("A") == 15);
    CHECK(spec_of(c2004).pins.size() == 18);
}

TEST_CASE("rows start at the controller's addresses") {
    for (const auto& [cell, address] :
         {std::pair(0, 0x00), {20, 0x40}, {40, 0x14}, {60, 0x54}, {79, 0x67}}) {
        CHECK(spec_of(c2004).layout.address_of(cell) == address);
    }
    CHECK(spec_of(lt1602).layout.address_of(16) == 0x40);
    CHECK(spec_of(gfc1601).layout.address_of(7) == 0x07);
    CHECK(spec_of(gfc1601).layout.address_of(8) == 0x40);
}

TEST_CASE("a limit that the datasheet lacks is marked as a house limit") {
    CHECK(spec_of(c1601).backlights[0].current.min == Bound{7'200'000, "house"});
    CHECK(spec_of(c1601).backlights[0].current.max == Bound{15'000'000, "3-3-2"});
    CHECK(spec_of(c1602).controller.execution.max->origin == "house");
    CHECK(spec_of(gfc1601).sampling.origin == "house");
    CHECK(spec_of(gfc1601).cosmetic.criterion("frame.crack").origin == "house");
    CHECK(spec_of(lt1602).cosmetic.criterion("frame.crack").origin == "8-4");
    CHECK(spec_of(lt1602).reliability.tests.size() == 9);
    CHECK(spec_of(gfc1601).reliability.tests.size() == 6);
}

TEST_CASE("a mistake in a spec is named with its file and line") {
    struct Mistake {
        std::string from;
        std::string to;
        std::string complaint;
    };
    const auto mistake = GENERATE(values<Mistake>({
        {"columns = 16", "colums = 16", "Did you mean \"columns\""},
        {"columns = 16", "columns = sixteen", "not valid TOML"},
        {"drive = \"20 mA\"", "drive = \"20 mm\"", "wrong unit"},
        {"drive = \"20 mA\"", "drive = \"31 mA\"", "above the absolute maximum of 30 mA"},
        {"min = \"3.8 V\"", "min = \"4.3 V\"", "minimum of 4.3 V, above its maximum of 4.2 V"},
        {"min = \"3.8 V\"", "min = \"3.8 mA\"", "wrong unit"},
        {"min = \"3.8 V\"", "min = 3.8", "has no unit"},
        {"house_max = \"5 V\"", "max = \"5.3 V\"", "above the absolute maximum of 5 V"},
        {"\"section-8\"", "\"section-88\"", "Did you mean \"section-8\""},
        {"rows = 1", "rows = 3", "1, 2 or 4 rows"},
        {"format = 1", "format = 3", "newer lcdqc"},
        {"\"frame\", \"cob\"", "\"frme\", \"cob\"", "Did you mean \"frame\""},
    }));
    const Scratch scratch;
    const std::string& text = spec_of(gfc1601).source.files.front().text;
    const auto line = 1 + std::ranges::count(text.substr(0, text.find(mistake.from)), '\n');
    const std::string message =
        refusal([&] { return scratch.edited_spec(gfc1601, mistake.from, mistake.to); });
    CHECK_THAT(message, has("mine.toml:" + std::to_string(line) + ":"));
    CHECK_THAT(message, has(mistake.complaint));
}

TEST_CASE("a module's file can change one field of a shared criterion") {
    const Scratch scratch;
    const ModuleSpec spec =
        scratch.edited_spec(lt1602, "[display]",
                            "[criteria.\"frame.crack\"]\nclass = "
                            "\"critical\"\n[sampling]\ncritical = 0.065\n[display]");
    CHECK(spec.cosmetic.criteria.size() == 39);
    CHECK(spec.cosmetic.criterion("frame.crack").defect_class == DefectClass::critical);
    CHECK(spec.sampling.classes.size() == 3);
    CHECK_THAT(refusal([&] {
                   return scratch.edited_spec(
                       lt1602, "[display]",
                       "[criteria.\"frame.crack\"]\nclass = \"critical\"\n[display]");
               }),
               has("has no AQL"));
}

TEST_CASE("a spec saved by Notepad loads") {
    const Scratch scratch;
    const std::string text = replaced(spec_of(lt1602).source.files.front().text, "\n", "\r\n");
    CHECK(load_spec(scratch.write("a.toml", "\xEF\xBB\xBF" + text)).source.digest() ==
          spec_of(lt1602).source.digest());
}

TEST_CASE("two files for one model are refused rather than one chosen") {
    const Scratch scratch;
    scratch.write("a.toml", spec_of(lt1602).source.files.front().text);
    CHECK(Catalogue(scratch.path()).entries().size() == 5);
    scratch.write("b.toml", spec_of(lt1602).source.files.front().text);
    CHECK_THAT(refusal([&] { return Catalogue(scratch.path()); }), has("is also in"));
}

} // namespace lcdqc::test
