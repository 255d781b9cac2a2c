#include "tests/support/command_line.hpp"
#include "tests/support/postgres.hpp"

#include <filesystem>

namespace lcdqc::test {
namespace {

/// A computer that has joined the plant, worked from the command line.
struct Computer {
    Computer() = default;
    Computer(const Postgres& server, const std::string& login)
        : code(run({"plant", "join", "--plant", server.settings(login)}).at("station")) {}

    JsonTree run(const Words& arguments, int status = 0) const {
        return json_from(home, arguments, status);
    }
    JsonTree as_qa(Words arguments, int status = 0) const {
        arguments.insert(arguments.end(), {"--operator", "QA lead"});
        return json_from(home, arguments, status, {.input = "1234\n"});
    }
    void add_qa() const {
        json_from(home, {"people", "add", "QA lead", "--role", "qa"}, 0, {.input = "1234\n1234\n"});
    }
    [[nodiscard]] std::string rejected_lot(const std::string& number) const {
        std::string id = opened_lot(home, lt1602, 2, number);
        run({"lot", "run", id, "--jig", "sim", "--scenario",
             home.write("bad.csv", "unit,criterion\n1,frame.crack\n")},
            1);
        return id;
    }

    Scratch home;
    std::string code;
};

} // namespace

TEST_CASE("one command joins a desk, which then disposes of and signs a station's lot") {
    namespace fs = std::filesystem;
    const Postgres server;
    const Computer bench(server, "s1");
    const std::string id = bench.rejected_lot("A1");
    bench.add_qa();
    const Computer desk(server, "s2");
    CHECK(fs::status(desk.home.path(".config/lcdqc/plant.conf")).permissions() ==
          (fs::perms::owner_read | fs::perms::owner_write));
    CHECK(desk.run({"lot", "show", id}).at("status") == "rejected");
    desk.as_qa({"lot", "dispose", id, "--as", "return", "--reason", "cracked"});
    desk.as_qa({"lot", "sign", id});
    CHECK(bench.run({"ncr", "show", "1"}).at("disposition") == "return");
    CHECK(bench.run({"lot", "show", id}).at("digest") ==
          desk.run({"lot", "show", id, "--from-plant"}).at("digest"));
}

TEST_CASE("one command makes a copy a station of its own, and the original keeps its lot") {
    const Postgres server;
    const Computer original(server, "s1");
    const std::string id = opened_lot(original.home, lt1602, 2);
    const Computer copy;
    for (const char* folder : {".local", ".config"}) {
        std::filesystem::copy(original.home.path(folder), copy.home.path(folder),
                              std::filesystem::copy_options::recursive);
    }
    CHECK(copy.run({"plant", "clone", "--plant", server.settings("s2")}).at("station") !=
          original.code);
    CHECK(original.run({"sync"}).at("station") == original.code);
    CHECK_THAT(error_from(copy.home, {"lot", "run", id, "--jig", "sim"}), has(original.code));
    copy.run({"lot", "take-over", id, "--reason", "the first bench is busy"});
    CHECK(copy.run({"lot", "run", id, "--jig", "sim"}).at("status") == "accepted");
    CHECK(original.run({"lot", "list"}).at("lots").at(0).at("status") == "accepted");
}

TEST_CASE("one command has a new computer go on from a station that is gone") {
    const Postgres server;
    const Computer old(server, "s1");
    const std::string id = opened_lot(old.home, lt1602, 2);
    old.add_qa();
    const Computer spare;
    CHECK_THAT(error_from(spare.home, {"plant", "replace", "s9", "--plant", server.settings("s2")}),
               has("s1 ("));
    spare.as_qa({"plant", "replace", "s1", "--plant", server.settings("s2")});
    CHECK(spare.as_qa({"lot", "run", "1", "--jig", "sim"}).at("id") == id);
    CHECK(server.ask("SELECT status FROM lcdqc.lots") == "accepted");
    spare.run({"db", "verify"});
    CHECK_THAT(run_lcdqc(old.home, {"sync"}).out, has("has replaced this one"));
    old.run({"plant", "clone"});
    CHECK_THAT(run_lcdqc(old.home, {"sync"}).out, !has("has replaced this one"));
}

TEST_CASE("a station whose file is lost is told how to get its records back") {
    const Postgres server;
    const Computer bench(server, "s1");
    std::filesystem::remove_all(bench.home.path(".local"));
    CHECK_THAT(run_lcdqc(bench.home, {"lot", "list"}).err, has("plant replace"));
    CHECK_THAT(run_lcdqc(bench.home, {"sync"}).out, has("plant replace " + bench.code));
    bench.run({"plant", "replace", bench.code});
    CHECK_THAT(run_lcdqc(bench.home, {"sync"}).out, !has("replace"));
}

TEST_CASE("offline, every list, label, report and export says how old its knowledge is") {
    Postgres server;
    const Computer bench(server, "s1");
    const std::string id = bench.rejected_lot("A1");
    CHECK_FALSE(bench.run({"lot", "list"}).contains("offline_since"));
    server.crash();
    const std::string since = bench.run({"lot", "list"}).at("offline_since");
    CHECK(bench.run({"plant", "status"}).at("heard") == since);
    for (const Words& command :
         {Words{"lot", "list"}, {"lot", "show", id}, {"ncr", "list"}, {"trend", "scorecard"}}) {
        CHECK_THAT(run_lcdqc(bench.home, command).out, has("OFFLINE: as of"));
    }
    for (const char* kind : {"report", "label", "nonconformance"}) {
        bench.run({"report", id, "--kind", kind, "--output", "paper.html"});
        CHECK_THAT(contents_of(bench.home.path("paper.html")), has("OFFLINE: as of"));
    }
    for (const char* name : {"lots.json", "lots.csv", "lots.jsonl"}) {
        CAPTURE(name);
        bench.run({"export", "--output", name});
        CHECK_THAT(contents_of(bench.home.path(name)), has("offline_since"));
    }
    server.start();
    bench.run({"sync"});
    CHECK_FALSE(bench.run({"lot", "list"}).contains("offline_since"));
    CHECK(bench.run({"plant", "status"}).at("error").get<std::string>().empty());
}

TEST_CASE("a station that had no accounts takes no QA action under a name that it makes up") {
    const Postgres server;
    const Computer first(server, "s1");
    const Computer second(server, "s2");
    first.add_qa();
    CHECK_THAT(error_from(second.home,
                          {"supplier", "merge", "--supplier", "Acme", "--into", "Zenith",
                           "--reason", "one firm", "--operator", "QA lead"},
                          2, {.input = "9999\n"}),
               has("PIN"));
}

TEST_CASE("after a restore, a station's papers say INCOMPLETE until the others have sent again") {
    const Postgres server;
    const Computer bench(server, "s1");
    const Computer desk(server, "s2");
    const std::string id = opened_lot(bench.home, lt1602, 2);
    bench.run({"lot", "run", id, "--jig", "sim"});
    server.dump("nightly");
    desk.run({"lot", "raise", id, "--reason", "dead on the line"});
    server.restore("nightly");
    for (const std::string kind : {"label", "certificate"}) {
        bench.run({"report", id, "--kind", kind, "--output", kind + ".html"});
        CHECK_THAT(contents_of(bench.home.path(kind + ".html")), has("INCOMPLETE"));
    }
    CHECK_THAT(run_lcdqc(bench.home, {"lot", "list"}).out, has("INCOMPLETE"));
    desk.run({"sync"});
    // The station's own file syncs even when it is named.
    const JsonTree lot =
        bench.run({"lot", "list", "--db", default_database(bench.home)})["lots"][0];
    CHECK(lot.at("later_defect") == true);
    CHECK(bench.run({"lot", "show", id}).at("plant_incomplete") == false);
}

TEST_CASE("after the server is restored, status and verify name who has not sent again") {
    const Postgres server;
    const Computer first(server, "s1");
    const Computer second(server, "s2");
    server.dump("nightly");
    const std::string id = second.rejected_lot("A1");
    first.run({"sync"});
    server.restore("nightly");
    first.run({"sync"});
    const JsonTree awaited = first.run({"plant", "status"}).at("awaited");
    REQUIRE(awaited.size() == 1);
    CHECK(awaited[0].at("login") == "s2");
    CHECK_THAT(first.run({"db", "verify", "--from-plant"}, 1).dump(), has(second.code));
    CHECK_THAT(run_lcdqc(first.home, {"lot", "list", "--from-plant"}).err, has("s2"));
    first.run({"trend", "scorecard", "--from-plant", "--output", "year.html"});
    CHECK_THAT(contents_of(first.home.path("year.html")), has("INCOMPLETE"));
    second.run({"sync"});
    CHECK(first.run({"plant", "status"}).at("awaited").empty());
    first.run({"db", "verify", "--from-plant"});
    CHECK(first.run({"lot", "show", id}).at("status") == "rejected");
}

} // namespace lcdqc::test
