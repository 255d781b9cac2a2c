#include "tests/support/command_line.hpp"

namespace lcdqc::test {

TEST_CASE("plan lists each class's stages, and gives the first as n, ac and re") {
    const Scratch home;
    const JsonTree plan =
        json_from(home, {"plan", "--lot-size", "2000", "--aql", "1.5", "--type", "multiple"});
    const JsonTree& own = plan["classes"][0];
    CHECK(plan["largest_sample"] == 224);
    CHECK(own["n"] == 32);
    CHECK(own["ac"].is_null());
    CHECK(own["stages"][6] == JsonTree{{"n", 32}, {"ac", 9}, {"re", 10}});
    const JsonTree iso = json_from(home, {"plan", "--lot-size", "2000", "--aql", "1.5", "--method",
                                          "GB/T 2828.1", "--severity", "reduced"});
    CHECK(iso["classes"][0]["stages"] == JsonTree{{{"n", 50}, {"ac", 3}, {"re", 4}}});
}

TEST_CASE("a spec gives the default standard and type, and refuses a type that its method lacks") {
    const Scratch home;
    const auto spec_with = [&](const std::string& sampling) {
        return home.write("own.toml",
                          spec_of(lt1602).source.files.front().text + "\n[sampling]\n" + sampling);
    };
    const JsonTree plan =
        json_from(home, {"plan", "--lot-size", "1000", "--module",
                         spec_with("method = \"iso-2859-1\"\ntype = \"double\"\n")});
    CHECK(plan["classes"][1]["stages"][0] == JsonTree{{"n", 50}, {"ac", 1}, {"re", 3}});
    CHECK_THAT(error_from(home, {"plan", "--lot-size", "1000", "--module",
                                 spec_with("method = \"c=0\"\ntype = \"double\"\n")}),
               has("sampling.type") && has("no double sampling"));
}

TEST_CASE("a lot goes through two stages under QA's choice, and its papers name the standard") {
    const Scratch home;
    const Words acme{"--supplier", "Acme", "--module", lt1602};
    const auto with_acme = [&](Words words) {
        words.insert(words.end(), acme.begin(), acme.end());
        return words;
    };
    json_from(home,
              with_acme({"supplier", "sampling", "--method", "gb-t-2828.1", "--reason", "C-7"}));
    const JsonTree chosen = json_from(home, with_acme({"supplier", "sampling", "--type", "double",
                                                       "--gap-days", "60", "--reason", "C-8"}));
    CHECK(chosen["method"] == "gb-t-2828.1");
    CHECK(chosen["gap_days"] == 60);

    const std::string id = opened_lot(home, lt1602, 165);
    CHECK_THAT(run_lcdqc(home, {"lot", "show", id}).out, has("Leave the"));
    home.write("s.csv", "unit,criterion\n3,frame.oxidation\n");
    const Words run{"lot", "run", id, "--jig", "sim", "--jig", "sim", "--scenario", "s.csv"};
    Words first = run;
    first.insert(first.end(), {"--units", "20"});
    const JsonTree half = json_from(home, first, 130);
    CHECK(half["pull"]["first"] == 21);
    CHECK(half["pull"]["left"] == 20);
    CHECK_THAT(run_lcdqc(home, {"lot", "show", id}).out, has("pull 20 more units"));
    const JsonTree done = json_from(home, run);
    CHECK(done["units_inspected"] == 40);
    CHECK(done["pull"]["left"] == 0);
    CHECK(done["classes"][1]["stage"] == 2);

    json_from(home, {"report", id, "--output", "r.html"});
    CHECK_THAT(contents_of(home.path("r.html")),
               has("GB/T 2828.1-2012") && has("C-8") && has("Stage by stage") && !has("105E"));
    const JsonTree compared =
        json_from(home, with_acme({"plan", "--lot-size", "165", "--compare"}))["comparison"];
    CHECK(compared["units_timed"] == 40);
    CHECK(compared["types"][1]["classes"][1]["percent_defective"] == 2.5);
    CHECK(compared["types"][1]["units_saved"].get<double>() ==
          Approx(12 - 20 * 20 * 0.025 * std::pow(0.975, 19)).epsilon(1e-4));
    CHECK(json_from(home, {"db", "verify"})["intact"] == true);
}

} // namespace lcdqc::test
