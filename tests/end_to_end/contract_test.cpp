#include "tests/support/command_line.hpp"

#include <filesystem>

namespace lcdqc::test {

TEST_CASE("a lot of each module goes from receipt to report") {
    const std::string model = GENERATE(from_range(all_models));
    const Scratch home;
    const std::string good = opened_lot(home, model, 165);
    CHECK(json_from(home, {"lot", "show", good})["status"] == "open");
    const JsonTree accepted = json_from(home, {"lot", "run", good, "--jig", "sim"});
    CHECK(accepted["status"] == "accepted");
    CHECK(accepted["units_inspected"] == 32);

    const std::string bad = opened_lot(home, model, 165, "L2");
    home.write("s.csv", "unit,fault,criterion\n20,glyph:B1,\n32,,frame.oxidation\n");
    const JsonTree rejected =
        json_from(home, {"lot", "run", bad, "--jig", "sim", "--scenario", "s.csv"}, 1);
    CHECK(rejected["classes"][0]["defectives"] == 1);
    CHECK(rejected["classes"][1]["defectives"] == 1);
    CHECK(json_from(home, {"lot", "show", "2"})["status"] == "rejected");
    CHECK(json_from(home, {"lot", "list"})["lots"].size() == 2);
    json_from(home, {"report", bad, "--output", "r.html"});
    CHECK_THAT(contents_of(home.path("r.html")), has("Character B1 has a wrong pattern"));
    CHECK(json_from(home, {"db", "verify"})["intact"] == true);
}

TEST_CASE("plan gives the classes in the order asked for") {
    const Scratch home;
    const JsonTree plan = json_from(home, {"plan", "--lot-size", "1,000", "--aql", "1.5", "--aql",
                                           "0,65", "--severity", "tightened"});
    CHECK(plan["code_letter"] == "J");
    CHECK(plan["classes"][0]["aql"] == 1.5);
    CHECK(plan["classes"][0]["ac"] == 2);
    CHECK(plan["classes"][1]["n"] == 125);
    const JsonTree major =
        json_from(home, {"plan", "--lot-size", "10", "--module", c1601})["classes"][0];
    CHECK(major["class"] == "major");
    CHECK(major["n"] == 10);
    CHECK(major["inspect_all"] == true);
}

TEST_CASE("test and judge exit 0 on a pass and 1 on a failure, and store nothing") {
    const Scratch home;
    const JsonTree pass = json_from(home, {"test", "--module", lt1602, "--jig", "sim"});
    CHECK(pass["outcome"] == "PASS");
    CHECK(pass["diagnosis"].get<std::string>().empty());
    CHECK(json_from(home, {"test", "--module", lt1602, "--jig", "sim", "--fault", "vf:4.41"},
                    1)["outcome"] == "FAIL");
    CHECK(json_from(home, {"judge", "--module", lt1602,
                           home.write("none.csv", "criterion\n")})["outcome"] == "PASS");
    const JsonTree defect = json_from(
        home, {"judge", "--module", lt1602, home.write("f.csv", "criterion\nframe.crack\n")},
        1)["defects"][0];
    CHECK(defect["criterion"] == "frame.crack");
    CHECK(defect["class"] == "major");
    CHECK_FALSE(std::filesystem::exists(default_database(home)));
}

TEST_CASE("bad input exits 2, names its cause and stores nothing") {
    const Scratch home;
    const auto open = [](const std::string& model, const std::string& supplier,
                         const std::string& size) {
        return Words{"lot",    "open",  "--module", model,    "--supplier",
                     supplier, "--lot", "1",        "--size", size};
    };
    for (const auto& [arguments, cause] : std::vector<std::pair<Words, std::string>>{
             {open("LT-1602I-21", "Acme", "8"), "Did you mean \"LT-1602I-201\""},
             {open(lt1602, " ", "8"), "supplier is empty"},
             {open(lt1602, "A\nB", "8"), "control character"},
             {open(lt1602, "Acme", "1"), "lot size"},
             {{"lot", "opn"}, "Did you mean \"open\""},
             {{"lot", "show", "NOPE"}, "no lot \"NOPE\""},
             {{"plan", "--lot-size", "8"}, "--module or --aql"},
             {{"plan", "--lot-size", "8", "--aql", "0.7"}, "no AQL of 0.7"},
             {{"plan", "--lot-size", "8", "--aql", "1", "--levle", "I"}, "Did you mean --level"},
             {{"test", "--module", lt1602}, "--jig is required"},
             {{"test", "--module", lt1602, "--jig", "missing.toml"}, "missing.toml: cannot read"},
             {{"judge", "--module", lt1602, "/dev/zero"}, "limit of 4 MiB"}}) {
        CHECK_THAT(error_from(home, arguments), has(cause));
    }
    CHECK_FALSE(std::filesystem::exists(default_database(home)));

    const std::string id = opened_lot(home, lt1602, 165);
    for (const char* row : {"33,open:E,", "30,open:EE,", "30,,lcd.black-spot"}) {
        home.write("s.csv", std::string("unit,fault,criterion\n") + row);
        CHECK_THAT(error_from(home, {"lot", "run", id, "--jig", "sim", "--scenario", "s.csv"}),
                   has("s.csv, row 2"));
    }
    CHECK(json_from(home, {"lot", "show", id})["attempts"].empty());
}

TEST_CASE("the shared options work anywhere on the line") {
    const Scratch home;
    const Finished result =
        run_lcdqc(home, {"--json", "lot", "--db", "x.db", "open", "--module", lt1602, "--operator",
                         "night shift", "--supplier", "=1+1", "--lot", "007", "--size", "8"});
    const JsonTree lot = JsonTree::parse(result.out);
    CHECK(lot["opened_by"] == "night shift");
    CHECK(lot["lot"] == "007");
    CHECK(std::filesystem::exists(home.path("x.db")));
}

TEST_CASE("a sixth module needs a file and no compiler") {
    const Scratch home;
    std::string text = run_lcdqc(home, {"modules", "export", c2004}).out;
    home.write("mine.toml", replaced(replaced(text, "rows = 4", "rows = 2"), "model = \"" + c2004,
                                     "model = \"ACME-2002"));
    json_from(home, {"modules", "add", "mine.toml"});
    CHECK(json_from(home, {"modules", "list"})["modules"].size() == 6);
    CHECK(json_from(home, {"lot", "run", opened_lot(home, "acme-2002", 8), "--jig",
                           "sim"})["status"] == "accepted");
}

TEST_CASE("the demo accepts some lots and rejects others, in a database of its own") {
    const Scratch home;
    std::multiset<std::string> statuses;
    const JsonTree demo = json_from(home, {"demo", "--output", "out"});
    for (const auto& lot : demo["lots"]) {
        statuses.insert(lot["status"].get<std::string>());
        CHECK_THAT(contents_of(home.path(lot["report"].get<std::string>())), has("SIMULATED"));
    }
    CHECK(statuses.count("accepted") == 2);
    CHECK(statuses.count("rejected") == 3);
    CHECK_FALSE(std::filesystem::exists(default_database(home)));
}

TEST_CASE("a trace holds the start-up sequence, with nothing signalled before power") {
    const Scratch home;
    json_from(home, {"test", "--module", c1602, "--jig", "sim", "--trace", "t.vcd"});
    std::map<char, std::string> names;
    std::map<std::string, bool> high;
    std::int64_t now = 0;
    std::int64_t powered = 0;
    std::vector<int> written;
    int looks = 0;
    for (const auto& line : split(trimmed(contents_of(home.path("t.vcd"))), "\n")) {
        if (line.starts_with("$var")) {
            names[split(line, " ")[3][0]] = split(line, " ")[4];
        } else if (line[0] == '#') {
            now = std::stoll(line.substr(1));
        } else if (line[0] != '$') {
            const std::string& wire = names.at(line[1]);
            const bool fell = std::exchange(high[wire], line[0] == '1') && line[0] == '0';
            powered = wire == "VDD" ? now : powered;
            if (line[0] == '1' && wire != "VDD" && !(high["VDD"] && now - powered >= 40'000'000)) {
                FAIL(wire << " rose at " << now);
            }
            looks += wire == "LOOK" && fell ? 1 : 0;
            if (wire == "E" && fell && !high["RW"] && written.size() < 8) {
                written.push_back(0);
                for (int bit = 0; bit < 8; ++bit) {
                    written.back() |= high["DB" + std::to_string(bit)] ? 1 << bit : 0;
                }
            }
        }
    }
    CHECK(names.size() == 13);
    CHECK(written == std::vector{0x30, 0x30, 0x30, 0x38, 0x38, 0x08, 0x01, 0x06});
    CHECK(looks >= 15);
    CHECK_FALSE(high["VDD"]);
}

TEST_CASE("a PIN comes from a file or the terminal, never the command line") {
    const Scratch home;
    json_from(home, {"people", "add", "qa", "--role", "qa"}, 0, {.input = "4321\n"});
    const Words open{"lot",   "open", "--module", lt1602, "--supplier", "A",
                     "--lot", "1",    "--size",   "8",    "--operator", "qa"};
    CHECK_THAT(error_from(home, open), has("needs a PIN"));
    CHECK_THAT(error_from(home, open, 2, {.input = "1111\n"}), has("not the PIN"));
    CHECK(json_from(home, open, 0, {.input = "4321\n"})["opened_by"] == "qa");
    CHECK(json_from(home, {"lot", "cancel", "1", "--reason", "x", "--operator", "qa", "--pin-file",
                           home.write("pin", "4321\r\n")})["status"] == "cancelled");
}

} // namespace lcdqc::test
