#include "tests/support/catch.hpp"
#include "tests/support/process.hpp"
#include "tests/support/test_station.hpp"
#include "tests/window_support/window_driver.hpp"

#include <csignal>
#include <thread>

// The built program on an X server of its own, under a window manager, with real key and pointer
// events. A busy machine is made by keeping both cores at work and by stopping the program.

namespace lcdqc::test {
namespace {

void wait_ms(int time) {
    std::this_thread::sleep_for(std::chrono::milliseconds(time));
}

class Desktop {
public:
    Desktop(const Scratch& home, const Words& options)
        : home_(home), server_(home, {"/usr/bin/Xvfb", "-displayfd", "1", "-screen", "0",
                                      "1024x600x24", "-nolisten", "tcp", "-noreset"}) {
        REQUIRE(eventually([&] { return server_.out().ends_with('\n'); }));
        launch_.environment = {"DISPLAY=:" + trimmed(server_.out()), "QT_QPA_PLATFORM=xcb"};
        manager_.emplace(home, Words{"/usr/bin/openbox"}, launch_);
        // Openbox can overlook a window that appears while it starts, so it must answer first.
        REQUIRE(eventually([&] {
            xdotool({"set_num_desktops", "1"});
            return xdotool({"get_num_desktops"}) == "1\n";
        }));
        Words command{station_program(), "--jig", "sim", "--db", home.path("records.sqlite")};
        command.insert(command.end(), options.begin(), options.end());
        station_.emplace(home, command, launch_);
        await("LCD module inspection");
        for (auto& each : load_) {
            each = std::jthread([](const std::stop_token& stop) {
                while (!stop.stop_requested()) {
                }
            });
        }
    }
    Desktop(const Desktop&) = delete;
    Desktop& operator=(const Desktop&) = delete;
    /// A server that is killed leaves its lock behind.
    ~Desktop() {
        server_.signal(SIGTERM);
        server_.finish();
    }

    std::string xdotool(Words arguments) {
        arguments.insert(arguments.begin(), "/usr/bin/xdotool");
        return Process(home_, arguments, launch_).finish().out;
    }
    std::string title() { return xdotool({"getactivewindow", "getwindowname"}); }

    /// Waits for a screen, and then for as long as a person takes to read it.
    void await(const std::string& part) {
        eventually(
            [&] { return title().find(part) != std::string::npos || station_.value().ended(); });
        INFO(station_.value().err());
        REQUIRE_THAT(title(), has(part));
        wait_ms(1500);
    }

    /// Presses a key until a screen comes, as someone would whose first press was too early.
    void go(const std::string& key, const std::string& part) {
        REQUIRE(eventually([&] {
            xdotool({"key", key});
            wait_ms(1500);
            return title().find(part) != std::string::npos;
        }));
    }

    /// Lets the program run only in snatches.
    void stutter(int times) {
        for (int at = 0; at < times; ++at) {
            freeze([&] { wait_ms(37 + at % 7 * 41); });
            wait_ms(3 + at % 5 * 17);
        }
    }

    void freeze(const std::function<void()>& meanwhile) {
        station_.value().signal(SIGSTOP);
        meanwhile();
        station_.value().signal(SIGCONT);
    }

    void double_tap(int x, int y, int gap_ms) {
        xdotool({"mousemove", std::to_string(x), std::to_string(y), "click", "--repeat", "2",
                 "--delay", std::to_string(gap_ms), "1"});
    }

private:
    const Scratch& home_;
    Process server_;
    Launch launch_;
    std::optional<Process> manager_;
    std::optional<Process> station_;
    std::array<std::jthread, 2> load_;
};

constexpr int buttons_y = 560;
constexpr int enter_x = 920;

} // namespace

TEST_CASE("under load, a held Enter, a double tap and queued presses each answer one screen") {
    TestStation station;
    const LotFile file = station.open(c2004, 8);
    Desktop desktop(station.scratch, {"--camera"});
    desktop.go("Return", "Unit 1 of");
    desktop.go("Return", "(1 of 3)");
    desktop.await("(1 of 3)");

    desktop.xdotool({"keydown", "Return"});
    desktop.await("(2 of 3)");
    desktop.stutter(30);
    desktop.xdotool({"keyup", "Return"});
    wait_ms(1000);
    REQUIRE_THAT(desktop.title(), has("(2 of 3)"));

    for (const int gap : {60, 300}) {
        desktop.go("F1", "(1 of 3)");
        desktop.double_tap(enter_x, buttons_y, gap);
        desktop.await(" of 3)");
        REQUIRE_THAT(desktop.title(), has("(2 of 3)"));
    }

    // Each of these is a true press, and well apart, but only the first had its screen to look at.
    desktop.freeze([&] {
        desktop.xdotool({"key", "--delay", "1200", "Return", "Return", "Return", "Return"});
    });
    desktop.await("(3 of 3)");
    CHECK_THAT(desktop.title(), has("(3 of 3)"));
    CHECK(tally_of(load_lot(station.db, file.lot.id)).units_inspected == 0);

    desktop.go("Return", "Confirm the unit");
    desktop.xdotool({"key", "Return"});
    CHECK(eventually(
        [&] { return tally_of(load_lot(station.db, file.lot.id)).units_inspected == 1; }));
}

TEST_CASE("under load, no run of taps on one spot signs a lot off, and the window fits its frame") {
    TestStation station;
    const LotFile file = station.lot(2);
    Desktop desktop(station.scratch, {});
    const Words geometry =
        split(desktop.xdotool({"getactivewindow", "getwindowgeometry", "--shell"}), "\n");
    REQUIRE_THAT(geometry.at(4), has("HEIGHT="));
    CHECK(std::stoi(geometry.at(4).substr(7)) < 600);

    desktop.go("F3", "History");
    desktop.go("Return", "Lot ");
    for (const int gap : {80, 250, 600, 600}) {
        desktop.double_tap(enter_x, buttons_y, gap);
        desktop.stutter(3);
    }
    desktop.await("Sign the lot off");
    desktop.xdotool({"key", "--delay", "600", "Return", "Return", "Return"});
    CHECK(load_lot(station.db, file.lot.id).signed_at == 0);
    desktop.go("F4", "Lot ");
    CHECK(load_lot(station.db, file.lot.id).signed_at > 0);
}

} // namespace lcdqc::test
