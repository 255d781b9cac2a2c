#include "db/audit.hpp"
#include "inspection/spec/catalogue.hpp"
#include "station/workflow/forwarding.hpp"
#include "station/workflow/module_library.hpp"
#include "station/workflow/people.hpp"
#include "tests/model/plant_player.hpp"
#include "tests/model/player.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/scratch.hpp"

#include <iostream>

namespace lcdqc::test {
namespace {

unsigned setting_or(const char* name, unsigned fallback) {
    const char* value = std::getenv(name);
    return value == nullptr ? fallback : static_cast<unsigned>(std::stoul(value));
}

/// Small samples of unequal sizes, so that a short sequence decides several lots.
std::string small_spec(const Scratch& home, const std::string& plans = "major = 4.0\nminor = 10") {
    return home.write("small.toml", spec_of(lt1602).source.files.front().text +
                                        "\n[sampling]\ncritical = 6.5\n" + plans + "\n");
}

void check_reached(std::map<std::string, std::int64_t> reached, const Words& wanted) {
    for (const auto& each : wanted) {
        CAPTURE(each);
        CHECK(reached[each] > 0);
    }
    for (const auto& [what, times] :
         std::getenv("LCDQC_SEQUENCES") != nullptr ? reached : decltype(reached){}) {
        std::cout << what << ": " << times << "\n";
    }
}

/// Adds how often each thing happened to `reached`. With `staged_plans`, which are keys of a spec,
/// QA chooses stages. $LCDQC_SEQUENCES and $LCDQC_FIRST_SEQUENCE choose another run than the quick
/// one.
void play_sequences(unsigned quick_count, std::map<std::string, std::int64_t>& reached,
                    const std::string& staged_plans = {}) {
    const bool in_stages = !staged_plans.empty();
    constexpr unsigned sequences_in_a_file = 25;
    const Scratch home;
    const std::string path = in_stages ? small_spec(home, staged_plans) : small_spec(home);
    const auto spec = std::make_shared<const ModuleSpec>(load_spec(path));
    Database empty(home.path("empty.sqlite"));
    Session first(empty, "qa");
    add_person(first, "qa", "", Role::qa, "1234");
    first.sign_in("qa", "1234");
    add_person(first, "op", "", Role::inspector, "1234");
    install_module(first, path, home.path("modules"));
    Session second(empty, "op");
    second.sign_in("op", "1234");

    unsigned seed = setting_or("LCDQC_FIRST_SEQUENCE", 0);
    for (const unsigned end = seed + setting_or("LCDQC_SEQUENCES", quick_count); seed < end;) {
        const Scratch folder;
        Database db(folder.write("records.sqlite", contents_of(empty.path())));
        Session qa(db, first.identity());
        Session inspector(db, second.identity());
        for (const unsigned last = std::min(end, seed + sequences_in_a_file); seed < last; ++seed) {
            Player({spec, qa, inspector, reached, in_stages}, seed).play();
        }
        REQUIRE_THAT(joined(audit(db).faults).str(), is_blank());
    }
}

} // namespace

TEST_CASE("no random sequence of commands, faults and kills passes a bad lot") {
    std::map<std::string, std::int64_t> reached;
    play_sequences(500, reached);
    check_reached(reached,
                  {"lots accepted", "lots rejected", "lots held", "lots cancelled", "kill",
                   "reseat at once", "reseat later", "void", "release", "reject", "resubmit",
                   "replace", "correct", "dispose", "sign", "raise", "stricter severity"});
}

TEST_CASE("no random sequence passes a bad lot under double or multiple sampling") {
    Words wanted{"choose", "kill", "reseat at once", "second socket", "second socket waits"};
    for (const std::string each : {"lots accepted", "lots rejected", "lots held", "void",
                                   "reseat later", "replace", "correct", "stop", "release"}) {
        wanted.push_back(each + " after another pull");
    }
    std::map<std::string, std::int64_t> reached;
    // Under the first both classes have stages. Under the second, Minor's go beyond Major's sample.
    play_sequences(60, reached, "level = \"III\"\nmajor = 4.0\nminor = 10");
    play_sequences(60, reached, "level = \"III\"\nmajor = 2.5\nminor = 6.5");
    check_reached(reached, wanted);
}

TEST_CASE("after outages, restores and clones, three stations agree and no rejection is lost") {
    Postgres server;
    const Scratch home;
    const std::string path = small_spec(home);
    Database desk(home.path("desk.sqlite"));
    Session qa(desk, "qa");
    add_person(qa, "qa", "", Role::qa, "1234");
    qa.sign_in("qa", "1234");
    install_module(qa, path, home.path("modules"));
    {
        Plant plant(server.settings("s1"));
        synchronise(desk, plant);
    }
    // That desk never syncs again, and is not to be awaited.
    server.ask("DELETE FROM lcdqc.contacts");
    server.snapshot("start");

    std::map<std::string, std::int64_t> reached;
    const PlantStage stage{server, std::make_shared<const ModuleSpec>(load_spec(path)),
                           qa.identity(), reached};
    unsigned seed = setting_or("LCDQC_FIRST_SEQUENCE", 0);
    for (const unsigned end = seed + setting_or("LCDQC_SEQUENCES", 12); seed < end; ++seed) {
        PlantPlayer(stage, seed).play();
        server.roll_back("start");
    }
    check_reached(reached, {"outage", "sync in part", "restore", "restore on a new disk",
                            "restore by copying", "clone", "copy", "replace", "server crash",
                            "plant restored from files", "plant restored from dump", "take-over",
                            "void", "sign-off", "rejections kept", "deliveries received twice"});
}

} // namespace lcdqc::test
