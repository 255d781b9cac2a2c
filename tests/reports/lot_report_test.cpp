#include "reports/content/lot_figures.hpp"
#include "reports/content/lot_report.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/test_station.hpp"

namespace lcdqc::test {

TEST_CASE("a report gives the lot, the decision, the evidence and who did it") {
    TestStation station;
    const LotFile file = station.lot(165, "3,vf:4.46\n9,,lcd.black-spot,0.3,0.3,10,5\n");
    const std::string html = as_html(lot_report(file, {}));
    for (const std::string& part :
         Words{file.lot.id, "Acme", "LT-1602I-201", "Spec revision", "code letter G", "Rejected",
               "Major: 1 defective in 20; the rejection number is 1", "4.46 V", "4 V to 4.4 V",
               "section 3-3-2", "1 black spot of over 0.20 mm", "What was not tested",
               "tester, 2027-01-15", "SIMULATED", file.digest, "Ppk", "Pareto",
               "First-pass yield: 30 of 32"}) {
        CHECK_THAT(html, has(part));
    }
    CHECK_THAT(html, !has("http") && !has("<script") && !has("<link"));
}

TEST_CASE("a supplier's name stays text in a report") {
    TestStation station;
    const std::string html =
        as_html(lot_report(station.open(lt1602, 8, "<script>alert(\"x\")</script> & {}"), {}));
    CHECK_THAT(html, has("&lt;script&gt;alert(&quot;x&quot;)&lt;/script&gt; &amp; {}") &&
                         !has("<script"));
    CHECK_THAT(html, has("OPEN: this lot is not decided"));
}

TEST_CASE("Ppk is the distance to the nearer limit in three sigmas") {
    CHECK(summary_of({2, 4, 4, 4, 5, 5, 7, 9}).sigma == Approx(std::sqrt(32.0 / 7)));
    CHECK(ppk({30, 4.25, 0.025}, spec_of(lt1602).backlights[0].voltage).value() == Approx(2));
    CHECK(ppk({30, 4.06, 0.02}, spec_of(lt1602).backlights[0].voltage).value() == Approx(1));
    // The datasheet gives this backlight a maximum of 15 mA and no minimum.
    CHECK(ppk({30, 9, 0.5}, spec_of(c1601).backlights[0].current).value() == Approx(4));
    CHECK_FALSE(ppk({8, 4.2, 0.02}, spec_of(lt1602).backlights[0].voltage));
}

TEST_CASE("a reading is shown to five figures, unless that would hide its side of a limit") {
    const Limit limit{Dimension::voltage, Bound{4'000'000}, Bound{4'400'000}};
    CHECK(limit.reading_text(4'072'374) == "4.0724 V");
    CHECK(limit.reading_text(4'400'020) == "4.40002 V");
    CHECK(limit.reading_text(3'999'990) == "3.99999 V");
}

} // namespace lcdqc::test
