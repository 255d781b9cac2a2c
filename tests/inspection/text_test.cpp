#include "inspection/cosmetic/findings_file.hpp"
#include "inspection/spec/catalogue.hpp"
#include "inspection/text/dates.hpp"
#include "inspection/text/digest.hpp"
#include "inspection/text/encoding.hpp"
#include "inspection/text/whole_file.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/scratch.hpp"

#include <filesystem>
#include <random>

namespace lcdqc::test {
namespace {

std::vector<Finding> findings_from(const std::string& bytes, const std::string& encoding = {}) {
    return judge_rows(spec_of(c1602).cosmetic,
                      read_findings_table({"f.csv", bytes, encoding}, findings_layout()).rows)
        .findings;
}

const std::string clean_findings =
    "criterion,length_mm,width_mm,x_mm,y_mm\nlcd.black-spot,0.14,0.12,20,5\n";

std::string utf16(const std::string& ascii, bool little_endian) {
    std::string bytes = little_endian ? "\xFF\xFE" : "\xFE\xFF";
    for (const char letter : ascii) {
        bytes += little_endian ? std::string{letter, 0} : std::string{0, letter};
    }
    return bytes;
}

} // namespace

TEST_CASE("a findings file as people save it reads like a clean one") {
    const std::string saved = GENERATE(
        "\xEF\xBB\xBF" + clean_findings, utf16(clean_findings, true), utf16(clean_findings, false),
        utf16(clean_findings, true).substr(2), replaced(clean_findings, "\n", "\r\n"),
        replaced(clean_findings, "\n", "\r"), replaced(clean_findings, ",", "\t"),
        replaced(clean_findings, ",", " , "), "Findings, unit 7\n\n" + clean_findings + ",,,,\n\n",
        "sep=;\n" + replaced(replaced(clean_findings, ",", ";"), "0.1", "0,1"),
        std::string("Y (mm),X (mm),Width "
                    "mm,LENGTH_MM,Criterion,Inspector\n5,20,\"0,12\",1.4E-01,LCD.Black-Spot,Mei"),
        replaced(clean_findings, "0.14", "0.14000000000000001"),
        replaced(clean_findings, "0.14", "140 µm"),
        "\xCD\xE2\xB9\xDB\xBC\xC7\xC2\xBC\n" + clean_findings,
        std::string("criterion,L,W,x_mm,y_mm,Unit\nlcd.black-spot,140,120,20,5,um\n"),
        std::string("criterion,Length (µm),width_um,x_mm,y_mm\nlcd.black-spot,140,120,20,5\n"));
    CAPTURE(saved);
    const auto findings = findings_from(saved);
    REQUIRE(findings.size() == 1);
    CHECK(findings[0] == Finding{"lcd.black-spot",
                                 {{Measure::length, 140'000}, {Measure::width, 120'000}},
                                 Point{millimetres(20), millimetres(5)}});
}

TEST_CASE("a file that could be read two ways is refused by name") {
    const auto complaint = [](const std::string& bytes) {
        return refusal([&] { return findings_from(bytes); });
    };
    CHECK_THAT(complaint(replaced(clean_findings, "0.14", "0,14")),
               has("row 2: 6 cells, but the header has 5"));
    CHECK_THAT(complaint("criterion,hiden\nframe.dent,yes"), has("Did you mean \"hidden\""));
    CHECK_THAT(complaint("criterion,criterion\n"), has("appears twice"));
    CHECK_THAT(complaint("criterion,note\nframe.crack,\"open"), has("never closed"));
    CHECK_THAT(complaint(""), has("no header row"));
    CHECK_THAT(complaint("PK\x03\x04"), has("the workbook is damaged"));
    CHECK_THAT(complaint("criterion,note\nframe.crack,\xC1\xD1\xBA\xDB"),
               has("row 2, column note") && has("gbk, big5"));
    CHECK_THAT(complaint("criterion" + join(Words(502), "\nframe.crack")),
               has("limit of 500 rows"));
}

TEST_CASE("legacy code pages are read when named, or when only one fits") {
    CHECK_THAT(refusal([] { return findings_from("criterion,note\nframe.crack,\xEB fêlé"); }),
               has("some bytes that are not"));
    CHECK(findings_from("criterion,note\nframe.crack,\xC1\xD1\xBA\xDB", "gbk")[0].note == "裂痕");
    CHECK(findings_from("criterion,note\nframe.crack,\xB5\xF5\xB2\xAA", "big5")[0].note == "裂痕");
    CHECK(findings_from("criterion,note\nframe.crack,cass\xE9\n")[0].note == "cassé");
}

TEST_CASE("a settings file is read where only one code page makes sense, or only comments differ") {
    const Scratch scratch;
    CHECK(read_text(scratch.write("a.toml", "ambient = \"23 \xB0"
                                            "C\"\n")) == "ambient = \"23 °C\"\n");
    CHECK(read_text(scratch.write("b.toml", "a = 1 # \xC1\xD1\xBA\xDB\n")) == "a = 1 # 裂痕\n");
    CHECK_THAT(
        refusal([&] { return read_text(scratch.write("c.toml", "a = '# \xC1\xD1\xBA\xDB'\n")); }),
        has("line 1 is not UTF-8"));
}

TEST_CASE("a findings file's count, unit and result are read or refused") {
    const auto judged = [](const std::string& text) {
        return judge_rows(spec_of(lt1602).cosmetic,
                          read_findings_table({"f.csv", text}, findings_layout()).rows);
    };
    const auto complaint = [&](const std::string& text) {
        return refusal([&] { return judged(text); });
    };
    // Two black spots of 0.10 to 0.15 mm are allowed, if they are far enough apart.
    const std::string spots =
        "criterion,length_mm,width_mm,x_mm,y_mm,HEAD\nlcd.black-spot,0.14,0.14,3,3,";
    for (const char* heading : {"count", "Qty", "No. of spots", "缺陷数量"}) {
        CHECK(judged(replaced(spots, "HEAD", heading) + "5").defects.size() == 1);
    }
    CHECK(judged(replaced(spots, "HEAD", "Sample qty") + "32").defects.empty());
    CHECK(judged(replaced(spots, "HEAD", "count") + "1").defects.empty());
    CHECK_THAT(complaint(replaced(spots, "HEAD", "count") + "2"), has("a row of its own"));
    CHECK(judged("criterion,count\nframe.crack,0").findings.empty());

    const JudgedFindings checklist =
        judged("criterion,Inspection result\nframe.crack,OK\nframe.oxidation,NG");
    CHECK(checklist.defects.size() == 1);
    CHECK(checklist.skipped.at(0).row == 2);
    CHECK_THAT(complaint("criterion,result\nframe.crack,yes"), has("neither OK nor NG"));
    CHECK_THAT(complaint("criterion,Li\nframe.crack,OK"), has("column Li holds \"OK\""));
    CHECK_THAT(complaint(replaced(replaced(spots, "HEAD", "result"), "0.14", "0.9") + "OK"),
               has("the criteria reject"));
    CHECK_THAT(complaint(replaced(spots, "HEAD", "result") + "NG"), has("the criteria allow"));

    CHECK_THAT(complaint(replaced(spots, "HEAD", "unit") + "um"), has("its heading says mm"));
    CHECK_THAT(complaint("criterion,L,W,unit\nlcd.black-spot,1,1,inch"), has("wrong unit"));
    CHECK_THAT(complaint("unit,criterion\n1,frame.crack\n2,frame.crack"), has("is another unit"));
    CHECK(judged("unit,criterion\n7,frame.crack\n7,frame.oxidation").findings.size() == 2);
}

TEST_CASE("stored text with a direction control is shown with the control spelt out") {
    CHECK(say("Lot {}", "A\xE2\x80\xAE"
                        "1\xC2\x9B\xFF")
              .str() == "Lot A<U+202E>1<U+009B>\uFFFD");
    CHECK(checked_text("\xE2\x80\xAA"
                       "A1\xE2\x80\xAC",
                       {}) == "A1");
}

TEST_CASE("counts may have thousands separators") {
    for (const char* text :
         {"1200", "1,200", "1 200", "1.200", "1'200", "1200.0", "１２００", "1.2E+03"}) {
        CHECK(parse_count(text, 2, 9999) == 1200);
    }
    for (const char* text : {"", "12.5", "1,20", "-5", "1e99", "12abc", "10000"}) {
        CHECK_THROWS_AS(parse_count(text, 2, 9999), InputError);
    }
    CHECK_THAT(refusal([] { return parse_count("5.000", 2, 9999); }), has("could mean 5 or 5000"));
}

TEST_CASE("dates are read in their common spellings, and an ambiguous one is refused") {
    for (const char* text : {"2026-03-13", "2026/3/13", "20260313", "13/03/2026", "3/13/2026",
                             "13.3.2026", "13-Mar-26", "March 13th, 2026", "2026年3月13日",
                             "2026-03-13T08:00:00Z", "2026-03-13 00:00", "46094"}) {
        CHECK(parse_date(text) == "2026-03-13");
    }
    CHECK_THAT(refusal([] { return parse_date("01/03/2026"); }), has("2026-01-03 or 2026-03-01"));
    CHECK_THAT(refusal([] { return parse_date("2026-02-30"); }), has("not a date"));
    CHECK(parse_time("2026-03-13 08:30+08:00") == "2026-03-13T00:30:00.000Z");
}

TEST_CASE("names compare without case, width or spacing") {
    CHECK(folded(" ACME  Ltd ") == "acme ltd");
    CHECK(folded("ＡＣＭＥ　Ltd") == "acme ltd");
    CHECK(folded("MÜLLER") == folded("Mu\u0308ller"));
}

TEST_CASE("a user's braces are never expanded") {
    CHECK(say("{} and {1}", "{1}", "b").str() == "{1} and b");
}

TEST_CASE("SHA-256 gives the standard's example digest") {
    CHECK(sha256("abc") == "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
}

TEST_CASE("a file that is not published leaves the old one and no trace") {
    const Scratch scratch;
    const std::string path = scratch.write("report.html", "old");
    WholeFile(path).write("new");
    CHECK(contents_of(path) == "old");
    CHECK(std::distance(std::filesystem::directory_iterator(scratch.path()), {}) == 1);
}

TEST_CASE("mutated files are read or refused, and never crash a reader") {
    const Scratch scratch;
    std::mt19937 random(7);
    const auto mutated = [&](std::string text) {
        const Words splices{
            "\"", ",", ";", "\n", "\xFF", std::string(1, '\0'), "-", "e99", "9999999999999999999",
            "[",  "{", "=", ".",  "/0 "};
        for (auto edits = 1 + random() % 3; edits > 0 && !text.empty(); --edits) {
            text.replace(random() % text.size(), random() % 4, splices[random() % splices.size()]);
        }
        return text;
    };
    int refused = 0;
    const auto attempt = [&](auto read) {
        refused += refusal(read) != "nothing was thrown" ? 1 : 0;
    };
    for (int round = 0; round < 4000; ++round) {
        attempt([&] { return findings_from(mutated(clean_findings + "lcd.stain,1,1,2,2\n")); });
        attempt([&] { return parse_time(mutated("13 Mar 2026 08:30+08:00")); });
        attempt([&] { return Condition(mutated("B > 0.4 and B-A >= 1/2 B")).rule(); });
        if (round % 20 == 0) {
            attempt([&] {
                return load_spec(
                    scratch.write("m.toml", mutated(spec_of(c1601).source.files.front().text)));
            });
        }
    }
    CHECK(refused > 4000);
    CHECK(refused < 12'200);
}

} // namespace lcdqc::test
