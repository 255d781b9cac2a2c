#include "tests/support/command_line.hpp"
#include "tests/support/tampering.hpp"

#include <csignal>
#include <filesystem>

namespace lcdqc::test {
namespace {

Words run_with(const Scratch& home, const std::string& id, const std::string& rows) {
    return {"lot",
            "run",
            id,
            "--jig",
            "sim",
            "--scenario",
            home.write("s.csv", "unit,fault,criterion,class,note\n" + rows)};
}

void add_accounts(const Scratch& home) {
    home.write("pins", "1234\n1234\n1234\n");
    json_from(home, {"people", "add", "qa", "--role", "qa", "--pin-file", "pins"});
    json_from(home, {"people", "add", "op", "--role", "operator", "--operator", "qa", "--pin-file",
                     "pins"});
}

Words as(const std::string& person, Words arguments) {
    arguments.insert(arguments.end(), {"--operator", person, "--pin-file", "pins"});
    return arguments;
}

} // namespace

TEST_CASE("a held lot exits 1, and is released or rejected from the command line") {
    const Scratch home;
    const std::string id = opened_lot(home, lt1602, 165);
    const JsonTree held = json_from(home, run_with(home, id, "25,,other,major,bent pin\n"), 1);
    CHECK(held["status"] == "held");
    CHECK(held["classes"][0]["known_defectives"] == 1);
    CHECK(held["attempts"][24]["reason"] == "bent pin");
    CHECK(json_from(home, {"lot", "list", "--status", "held"})["lots"].size() == 1);
    const auto [verb, status] = GENERATE(
        table<std::string, std::string>({{"release", "accepted"}, {"reject", "rejected"}}));
    CHECK(json_from(home, {"lot", verb, id, "--reason", "seen"})["status"] == status);
    const std::string file = default_database(home);
    CHECK(ask_sql(file, "SELECT group_concat(status || ' ' || defective_units) FROM lots") ==
          status + " 1");
    CHECK(
        ask_sql(file,
                "SELECT position || criterion || class FROM defects JOIN units USING (unit_id)") ==
        "25othermajor");
    CHECK(ask_sql(file, "SELECT count(*) || ' ' || max(max) FROM measurements WHERE name = "
                        "'backlight-voltage'") == "32 4.4");
}

TEST_CASE(
    "with accounts a lot opens only on a spec that QA approved, and each change is a record") {
    const Scratch home;
    const std::string lax = home.write(
        "lax.toml", replaced(spec_of(lt1602).source.files.front().text, "4.4 V", "4.5 V"));
    add_accounts(home);
    int lots = 0;
    const auto open = [&](const std::string& module) {
        return Words{"lot",  "open",   "--module", module,  "--supplier",
                     "Acme", "--size", "8",        "--lot", std::to_string(++lots)};
    };
    CHECK_THAT(error_from(home, as("op", open(lax))), has("QA approved"));
    CHECK_THAT(error_from(home, as("op", {"modules", "add", lax})), has("Only QA"));
    const std::string built_in = json_from(home, as("op", open(lt1602)))["spec_digest"];
    json_from(home, as("qa", open(lax)));
    CHECK_THAT(error_from(home, as("op", open(lax))), has("QA approved"));

    const std::string copy = json_from(home, as("qa", {"modules", "add", lax}))["file"];
    CHECK(json_from(home, as("op", open(lt1602)))["spec_digest"] != built_in);
    home.write(copy.substr(home.path().size()), replaced(contents_of(copy), "4.5 V", "4.6 V"));
    CHECK_THAT(error_from(home, as(GENERATE("op", "qa"), open(lt1602))), has("QA approved"));
    CHECK_THAT(error_from(home, as("op", {"modules", "remove", lt1602})), has("Only QA"));
    json_from(home, as("qa", {"modules", "remove", lt1602}));
    CHECK(json_from(home, as("op", open(lt1602)))["spec_digest"] == built_in);
    Words changes;
    for (const JsonTree all = json_from(home, {"modules", "changes"});
         const auto& each : all["changes"]) {
        changes.push_back(each["change"]);
    }
    CHECK(changes == Words{"use-once", "approve", "withdraw"});
}

TEST_CASE("nothing is decided on a broken chain, and documents say that it is broken") {
    const Scratch home;
    const std::string id = opened_lot(home, lt1602, 1000);
    Words part = run_with(home, id, "3,vf:4.5\n");
    part.insert(part.end(), {"--units", "5"});
    json_from(home, part, 130);
    tamper(default_database(home),
           GENERATE("DELETE FROM records WHERE body LIKE '%FAIL%'",
                    "DELETE FROM records WHERE seq >= (SELECT min(seq) FROM records WHERE body "
                    "LIKE '%FAIL%');"
                    "UPDATE sqlite_sequence SET seq = (SELECT max(seq) FROM records)"));
    CHECK(json_from(home, {"db", "verify"}, 1)["intact"] == false);
    CHECK_THAT(error_from(home, run_with(home, id, ""), 3), has("chain of records is broken"));
    const Words another{"lot",  "open",  "--module", lt1602,   "--supplier",
                        "Acme", "--lot", "L2",       "--size", "2"};
    CHECK_THAT(error_from(home, another, 3), has("chain of records is broken"));
    json_from(home, {"report", id, "--output", "r.html"});
    CHECK_THAT(contents_of(home.path("r.html")), has("BROKEN RECORDS"));

    json_from(home, {"db", "accept", "--reason", "the card failed"});
    CHECK_THAT(error_from(home, run_with(home, id, ""), 3), has("cannot be decided"));
    CHECK(json_from(home, {"lot", "cancel", id, "--reason", "broken"})["status"] == "cancelled");
    CHECK(json_from(home, run_with(home, json_from(home, another)["id"], ""))["status"] ==
          "accepted");
    CHECK_THAT(run_lcdqc(home, {"db", "verify", "--json"}).out, has("the card failed"));
}

TEST_CASE("a database with an altered byte is backed up, and restored only on purpose") {
    const Scratch home;
    json_from(home, run_with(home, opened_lot(home, lt1602, 2), ""));
    tamper(default_database(home), "UPDATE records SET person = 'x' WHERE seq = 6");
    CHECK_THAT(json_from(home, {"db", "backup", "copy"})["faults"].dump(), has("record 6"));
    CHECK_THAT(error_from(home, {"db", "restore", "copy"}, 3), has("does not verify"));
    json_from(home, {"db", "restore", "copy", "--damaged"});
}

TEST_CASE("an emptied or mistyped database is not read as one with no lots") {
    const Scratch home;
    opened_lot(home, lt1602, 2);
    json_from(home, {"db", "backup", "copy"});
    CHECK_THAT(error_from(home, {"lot", "list", "--db", "mistyped"}, 3), has("no database here"));
    CHECK_FALSE(std::filesystem::exists(home.path("mistyped")));
    std::filesystem::resize_file(default_database(home), GENERATE(0, 1));
    for (const Words& command :
         {Words{"lot", "list"},
          {"db", "verify"},
          {"lot", "open", "--module", lt1602, "--supplier", "A", "--lot", "1", "--size", "2"}}) {
        CHECK_THAT(error_from(home, command, 3), has("missing"));
    }
    json_from(home, {"db", "restore", "copy"});
    CHECK(json_from(home, {"lot", "list"})["lots"].size() == 1);
    json_from(home, {"db", "verify"});
}

TEST_CASE("a restore needs QA, and is refused while a lot is being run") {
    const Scratch home;
    const std::string id = opened_lot(home, lt1602, 500'001);
    add_accounts(home);
    json_from(home, {"db", "backup", "copy"});
    CHECK_THAT(error_from(home, as("op", {"db", "restore", "copy"})), has("Only QA"));
    Process run(home, lcdqc_command(as("op", {"lot", "run", id, "--jig", "sim"})));
    REQUIRE(eventually([&] { return run.err().find("PASS") != std::string::npos; }));
    CHECK_THAT(error_from(home, as("qa", {"db", "restore", "copy"}), 3),
               has("Another program is using"));
    run.signal(SIGINT);
    CHECK(run.finish().status == 130);
    json_from(home, as("qa", {"db", "restore", "copy"}));
}

TEST_CASE("a restore names the rejection that it drops, and that lot is not tested afresh") {
    const Scratch home;
    const std::string id = opened_lot(home, lt1602, 2);
    json_from(home, {"db", "backup", "copy"});
    json_from(home, run_with(home, id, "1,vf:4.5\n"), 1);
    CHECK_THAT(json_from(home, {"db", "restore", "copy"})["lost"].dump(), has(id + " (Rejected)"));
    CHECK_THAT(error_from(home, run_with(home, id, ""), 3), has("cannot be decided"));
    CHECK_THAT(json_from(home, {"db", "verify"})["warnings"].dump(), has(id));
}

TEST_CASE("typed tables that were changed are found, and rebuilt from the records") {
    const Scratch home;
    json_from(home, run_with(home, opened_lot(home, lt1602, 2), "1,vf:4.5\n"), 1);
    run_sql(default_database(home), "UPDATE decision_rows SET status = 'accepted'");
    CHECK_THAT(json_from(home, {"db", "verify"}, 1)["faults"][0], has("decision_rows"));
    json_from(home, {"db", "rebuild"});
    json_from(home, {"db", "verify"});
    CHECK(ask_sql(default_database(home), "SELECT status FROM lots") == "rejected");
}

} // namespace lcdqc::test
