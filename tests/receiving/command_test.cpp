#include "tests/support/command_line.hpp"

namespace lcdqc::test {

TEST_CASE("lot import says which column gave which field, and what it left out") {
    const Scratch home;
    home.write("l.csv", "Item,Lot,Qty,Shipped\n" + lt1602 +
                            ",A771,1000,400\nRES-1,R9,5,5\nTotal,,1005,405\n");
    const Words import{"lot",  "import",         "l.csv",    "--supplier",
                       "Acme", "--skip-unknown", "--column", "quantity=Qty"};
    const JsonTree read = json_from(home, import);
    CHECK(read["lots"][0]["size"] == 1000);
    CHECK(read["columns"] == JsonTree{{"module", "Item"}, {"lot", "Lot"}, {"quantity", "Qty"}});
    CHECK(read["ignored_columns"] == JsonTree{"Shipped"});
    CHECK(read["skipped_rows"].size() == 2);
    CHECK(read["skipped_rows"][0]["row"] == 3);
    CHECK_THAT(run_lcdqc(home, import).out,
               has("already received") && has("Columns: Shipped") && has("RES-1"));
}

TEST_CASE("an error advises only options that its command has") {
    const Scratch home;
    home.write("f.csv", "criterion,note\nframe.crack,\xC1\xD1\xBA\xDB\n");
    CHECK_THAT(run_lcdqc(home, {"judge", "--module", lt1602, "f.csv"}).err,
               has("give --encoding gbk or --encoding big5"));
    home.write("m.toml", "model = '\xC1\xD1\xBA\xDB'\n");
    CHECK_THAT(run_lcdqc(home, {"modules", "check", "m.toml"}).err,
               has("line 1 is not UTF-8") && !has("--"));
    CHECK_THAT(run_lcdqc(home, {"lot", "open", "--module", lt1602, "--supplier", "A", "--lot", "1",
                                "--size", "8", "--received", "3/4/2026"})
                   .err,
               has("could be") && !has("--dates"));
}

TEST_CASE("scan gives null for what a label does not say, and knows QA's part numbers") {
    const Scratch home;
    json_from(home, {"parts", "add", "C900001", "--module", lt1602, "--supplier", "LCSC"});
    const JsonTree label = json_from(home, {"scan", "{pc:C900001,pm:Other name,qty:165}"});
    CHECK(label["module"] == lt1602);
    CHECK(label["quantity"] == 165);
    for (const char* key : {"lot", "purchase_order", "date_code", "serial"}) {
        CHECK(label.at(key).is_null());
    }
    const JsonTree lot = json_from(home, {"lot", "open", "--module", "c900001", "--supplier",
                                          "LCSC", "--date-code", "2609", "--size", "8"});
    CHECK(lot["module"] == lt1602);
    CHECK(lot["lot"] == "2609");
}

TEST_CASE("control and direction characters never reach a terminal") {
    const Scratch home;
    const std::string nasty = "\xC2\x9B"
                              "31m\xE2\x80\xAE"
                              "x";
    home.write("l.csv", "Part,Vendor,Lot,Qty," + nasty + "\n" + lt1602 + ",A,1,8,\nRES-1" + nasty +
                            ",A,1,8,\n");
    home.write("bad.csv", "Part,Vendor,Lot,Qty\n" + lt1602 + ",A" + nasty + ",1,8\n");
    for (const Words& command :
         std::vector<Words>{{"lot", "import", "l.csv", "--skip-unknown", "--dry-run"},
                            {"lot", "import", "l.csv", "--skip-unknown", "--dry-run", "--json"},
                            {"lot", "import", "bad.csv", "--json"},
                            {"scan", nasty},
                            {"lot", nasty},
                            {"judge", "--module", lt1602, nasty}}) {
        const Finished run = run_lcdqc(home, command);
        CHECK_THAT(run.out + run.err, has("31m") && !has("\xC2\x9B") && !has("\xE2\x80\xAE"));
    }
}

} // namespace lcdqc::test
