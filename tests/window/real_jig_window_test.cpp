#include "db/lots.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/rig/rig_operator.hpp"
#include "tests/window_support/window_driver.hpp"

#include <csignal>
#include <filesystem>

// The rig's library must be loaded as a program starts. So each test here starts the tests again
// with it, and that copy works the window by one of the hidden tests below.

namespace lcdqc::test {
namespace {

Process window_on(const Rig& rig, const std::string& part) {
    Launch launch = rig.launch();
    launch.environment.push_back("LCDQC_JIG=" + rig.jig_file());
    return {rig.home, {std::filesystem::read_symlink("/proc/self/exe"), part}, launch};
}

std::string jig_of_the_rig() {
    const char* path = std::getenv("LCDQC_JIG");
    REQUIRE(path != nullptr);
    return path;
}

} // namespace

TEST_CASE("a lot of two in the window", "[.on-rig]") {
    const Scratch home;
    WindowDriver window(home, {1024, 600}, "en", jig_of_the_rig());
    CHECK_THAT(window.text(), has("Next calibration: 20"));
    window.receive(c2004, "L1", 2);
    for (const char* serial : {"SN1", "SN2"}) {
        window.pass_unit(serial);
        CHECK_THAT(window.text(), has("PASS bin") && !has("SIMULATED"));
        window.press(Qt::Key_Return);
    }
    window.await("lot");
    const LotFile file = load_lot(window.records(), "1");
    CHECK(tally_of(file).status == LotStatus::accepted);
    CHECK(file.attempts.at(1).run.jig.name == "reference");
    CHECK(file.attempts.at(1).measurement("backlight-voltage")->value ==
          Approx(3'200'000).margin(10'000));
}

TEST_CASE("a crash at the first picture", "[.on-rig]") {
    const Scratch home;
    WindowDriver window(home, {1024, 600}, "en", jig_of_the_rig());
    window.receive(c2004, "L1", 2);
    window.scan("SN1");
    window.await("picture");
    REQUIRE(window.screen() == "picture");
    std::filesystem::remove_all(home.path());
    std::raise(SIGKILL);
}

TEST_CASE("the window decides a lot on the reference jig") {
    Rig rig("reference", c2004);
    calibrate(rig);
    const Finished result = window_on(rig, "a lot of two in the window").finish();
    INFO(result.out + result.err);
    CHECK(result.status == 0);
    CHECK(rig.state().ever_powered);
    CHECK(rig.state().at_rest);
    CHECK_THAT(join(rig.state().violations), is_blank());
}

TEST_CASE("when the window is killed, its guardian turns the instruments off") {
    Rig rig("source-meter", c2004);
    const Finished result = window_on(rig, "a crash at the first picture").finish();
    INFO(result.out + result.err);
    CHECK(result.status == -SIGKILL);
    CHECK(rig.state().ever_powered);
    CHECK(eventually([&] { return rig.state().at_rest; }));
    CHECK_THAT(join(rig.state().violations), is_blank());
}

} // namespace lcdqc::test
