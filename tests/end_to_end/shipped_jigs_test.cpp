#include "tests/end_to_end/on_rig.hpp"

#include <filesystem>

namespace lcdqc::test {
namespace {

void work_the_glass(RigOperator& person, const Rig& rig, const std::string& file) {
    if (file.ends_with("budget")) {
        person.read_meter();
    }
    REQUIRE(person.judge_pictures(file == "reference" && rig.spec.logic.vop.min));
}

void check_the_jig(Rig& rig, const std::string& file) {
    rig.seat({"module:absent"});
    RigOperator person(rig, {"jig", "check", "--module", rig.spec.model});
    person.answer("Take any module out", "");
    person.await("known to be good");
    rig.seat();
    person.process.type("\n");
    work_the_glass(person, rig, file);
    CHECK(result_of(person, 0)["outcome"] == "PASS");
    CHECK_THAT(join(rig.state().violations), is_blank());
}

/// The first unit is good, though not typical. The second has a stuck line, and rejects the lot.
void decide_a_lot(Rig& rig, const std::string& file) {
    RigOperator person(rig, {"lot", "run", opened_lot(rig.home, rig.spec.model, 2)});
    person.await("type its serial");
    rig.seat_specimen(varied_specimen(rig.spec, 7, Spread::production));
    person.process.type("SN1\n");
    work_the_glass(person, rig, file);
    person.process.type("ok\nok\nok\n");
    person.await("type its serial");
    CHECK_THAT(join(rig.state().violations), is_blank());
    rig.seat({"stuck:DB6=1"});
    person.process.type("SN2\n");
    if (file.ends_with("budget")) {
        person.read_meter();
    }
    person.process.type("ok\nok\nok\n");
    const JsonTree lot = result_of(person, 1);
    CHECK(lot["status"] == "rejected");
    CHECK(lot["simulated"] == false);
    CHECK(lot["attempts"][0]["outcome"] == "PASS");
    CHECK_THAT(lot["attempts"][1].dump(), has("DB6") && has("stuck high"));
    CHECK(rig.state().at_rest);
}

void check_and_decide(const std::string& file, const std::string& model, double corner = 0.5) {
    Rig rig(file, model, {}, corner);
    if (file == "reference") {
        calibrate(rig);
    }
    check_the_jig(rig, file);
    decide_a_lot(rig, file);
}

} // namespace

TEST_CASE("every shipped jig file has a test of its own, below or among those of sockets") {
    std::set<std::string> files;
    for (const auto& file : std::filesystem::directory_iterator(source_path("docs/jigs"))) {
        if (file.path().extension() == ".toml") {
            files.insert(file.path().stem());
        }
    }
    CHECK(files == std::set<std::string>{"bench", "budget", "korad-owon", "reference",
                                         "source-meter", "two-socket"});
}

TEST_CASE("the reference jig passes its check and decides a lot of C1601C7SGW6B-B0") {
    check_and_decide("reference", c1601, 1);
}
TEST_CASE("the reference jig passes its check and decides a lot of C1602Q8SKW6B-D0") {
    check_and_decide("reference", c1602, -1);
}
TEST_CASE("the reference jig passes its check and decides a lot of C2004A1SBW6B-H0") {
    check_and_decide("reference", c2004, 1);
}
TEST_CASE("the reference jig passes its check and decides a lot of GFC1601I-GPAE-JP") {
    check_and_decide("reference", gfc1601, -1);
}
TEST_CASE("the reference jig passes its check and decides a lot of LT-1602I-201") {
    check_and_decide("reference", lt1602, 1);
}
TEST_CASE("the source-meter jig passes its check and decides a lot") {
    check_and_decide("source-meter", c1602);
}
TEST_CASE("the bench jig passes its check and decides a lot") {
    check_and_decide("bench", c2004);
}
TEST_CASE("the budget jig passes its check and decides a lot") {
    check_and_decide("budget", lt1602);
}
TEST_CASE("the Korad and Owon jig passes its check and decides a lot") {
    check_and_decide("korad-owon", lt1602);
}

TEST_CASE("the jig files and profiles of release 1.0 still test a module") {
    const std::string file = GENERATE("reference", "bench", "budget");
    Rig rig("format-1/" + file, lt1602);
    for (const std::string profile : {"keithley-2400", "keithley-2450", "rigol-dp832"}) {
        rig.home.write(".config/lcdqc/instruments/" + profile + ".toml",
                       contents_of(source_path("tests/end_to_end/format-1/" + profile + ".toml")));
    }
    CHECK(test_on(rig, 0, "4.2\n")["outcome"] == "PASS");
    CHECK_THAT(join(rig.state().violations), is_blank());
}

TEST_CASE(
    "a potentiometer behind the shunt is found by the jig check, and an offset allows for it") {
    Rig rig("format-1/reference", lt1602, {"module:absent"});
    const Words check{"jig", "check", "--module", lt1602, "--jig", rig.jig_file()};
    // 4.95 V across 10 kΩ is 495 µA, and the INA226 draws 16 µA itself.
    CHECK_THAT(json_from(rig.home, check, 3, rig.launch("\n"))["diagnosis"].get<std::string>(),
               has("0.51") && has("before the shunt"));
    rig.text = replaced(rig.text, "shunt = ", "offset = \"0.511 mA\"\nshunt = ");
    CHECK_THAT(trouble_on(rig), has("No module found"));
}

} // namespace lcdqc::test
