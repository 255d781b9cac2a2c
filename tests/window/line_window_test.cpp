#include "db/line_events.hpp"
#include "db/orders.hpp"
#include "fixtures/sim/simulated_module.hpp"
#include "station/workflow/production.hpp"
#include "tests/window/sightseer.hpp"

#include <QAbstractButton>

namespace lcdqc::test {
namespace {

class LineTour : public Sightseer {
public:
    LineTour(const Scratch& home, QSize size, const std::string& language, int sockets)
        : Sightseer(home, size, language, {}, sockets) {
        window_.await("home");
        window_.station.fit_camera(true);
    }

    void open_order(const std::string& quantity = "") {
        window_.tap("production");
        look("orders", "none");
        window_.press(Qt::Key_F2);
        fill({lt1602, "MO-2412", quantity});
        look("new-order");
        window_.press(Qt::Key_Return);
        window_.await("order");
    }

    /// Waits until a socket's tile says that, in any language.
    void await_tile(int socket, const Phrase& words) {
        window_.await(
            [&] {
                const auto* tile = window_.screen() == "line"
                                       ? window_.widget("socket-" + std::to_string(socket))
                                       : nullptr;
                return tile != nullptr &&
                       static_cast<const QAbstractButton*>(tile)->text().contains(ui::shown(words));
            },
            words.str());
    }

    void start(int socket, const std::string& serial, const Words& faults = {}) {
        await_tile(socket, say("Seat a unit."));
        window_.station.training.faults = faults;
        window_.scan(serial);
        window_.tap("socket-" + std::to_string(socket));
    }

    void do_round(int socket) {
        await_tile(socket, say("Needs you"));
        window_.tap("socket-" + std::to_string(socket));
        window_.agree_until("round");
        window_.press(Qt::Key_Return, 3);
        window_.press(window_.station.shell.front()->actions().contains(Qt::Key_Return)
                          ? Qt::Key_Return
                          : ui::commit_key);
        window_.await("line");
    }

    [[nodiscard]] UnitLife life(const std::string& serial) const {
        return find_life(window_.records(), serial);
    }
};

} // namespace

TEST_CASE("every screen of an order fits, from its first unit to its outgoing lot") {
    const auto [size, language] =
        GENERATE(std::pair(QSize(1024, 600), "en"), std::pair(QSize(1920, 1080), "zh-CN"));
    const Scratch home;
    LineTour tour(home, size, language, 4);
    WindowDriver& window = tour.window();
    tour.open_order("500");
    window.press(Qt::Key_Return);
    tour.start(1, "SN-1001");
    tour.start(2, "SN-1002", {"dot:7.3=off"});
    tour.start(3, "SN-1003");
    tour.do_round(1);
    tour.do_round(2);
    tour.await_tile(3, say("Needs you"));
    tour.await_tile(2, title_of(Outcome::fail));
    tour.look("line");
    tour.do_round(3);
    window.scan("SN-1004");
    tour.look("line", "scanned");
    window.press(Qt::Key_F6);

    window.press(Qt::Key_F6);
    tour.look("repairs");
    window.press(Qt::Key_Return);
    tour.look("unit", "ticket");
    window.press(Qt::Key_Return);
    window.await("confirm");
    window.press(Qt::Key_Down, 5);
    tour.look("confirm", "repair");
    window.press(Qt::Key_F4);
    tour.look("unit", "life");
    window.press(Qt::Key_F1, 2);
    tour.start(4, "sn-1002");
    tour.do_round(4);
    tour.await_tile(4, title_of(Outcome::pass));
    CHECK(tour.life("SN-1002").tests.back().run.jig.name == "sim-4");
    CHECK(tour.life("SN-1002").repairs.at(0).cause == RepairCause::glass);

    window.press(Qt::Key_F1);
    window.await([&] { return !window.station.wind_up; }, "the sockets to stop");
    tour.look("line", "stopped");
    window.press(Qt::Key_Return);
    tour.look("order");
    window.press(Qt::Key_F5);
    tour.look("issue-labels");
    tour.fill({"5", ""});
    tour.look("labels");
    window.press(Qt::Key_F1);
    window.press(Qt::Key_F6);
    tour.look("order-actions");
    window.press(Qt::Key_Return);
    tour.look("confirm", "gather");
    window.press(Qt::Key_F4);
    tour.look("lot", "outgoing");
    window.press(Qt::Key_Return);
    window.await([&] { return split(window.text(), "SN-100").size() > 3; }, "three serials");
    tour.look("line", "lot");
    window.press(Qt::Key_F1);
    window.await("lot");
    window.press(Qt::Key_F1, 2);
    tour.look("orders");
    window.press(Qt::Key_F3);
    tour.look("shift");
    tour.fill({"", ""});
    tour.look("shift-report");
    window.press(Qt::Key_F1, 3);
    tour.look("home", "order");
}

TEST_CASE(
    "in the window, a serial is stored for the socket that was started with it, or for none") {
    const Scratch home;
    LineTour tour(home, {1024, 600}, "en", 2);
    WindowDriver& window = tour.window();
    tour.open_order();
    window.press(Qt::Key_Return);
    tour.await_tile(2, say("Seat a unit."));
    window.scan("SN-1");
    window.scan("SN-2");
    CHECK_THAT(window.text(), has("neither counts"));
    window.press(Qt::Key_Return);
    window.press(Qt::Key_F3);
    tour.await_tile(2, say("Not tested"));
    window.scan("SN-2");
    window.press(Qt::Key_F3);
    tour.await_tile(2, "SN-2");
    tour.start(1, "SN-2");
    tour.await_tile(1, "SN-2 is being tested now");
    tour.do_round(2);
    tour.await_tile(2, "PASS");
    CHECK(tour.life("SN-2").tests.at(0).run.jig.name == "sim-2");
    CHECK_THAT(refusal([&] { return tour.life("SN-1"); }), has("No order has"));

    // The next unit is seated and started with no scan, twice. The PASS was not of that one.
    window.press(Qt::Key_F3, 2);
    tour.await_tile(2, say("Not tested"));
    CHECK_THAT(window.text(), !has("PASS"));
    tour.look("line", "unscanned");
    window.scan("MO-2412");
    window.press(Qt::Key_F3);
    tour.await_tile(2, "That is the order");
    window.press(Qt::Key_F3);
    window.press(Qt::Key_F6);
    tour.await_tile(2, "-00002");
}

TEST_CASE("Esc aborts every socket's test, and closing the window stores them all") {
    const Scratch home;
    LineTour tour(home, {1024, 600}, "en", 2);
    WindowDriver& window = tour.window();
    tour.open_order();
    window.press(Qt::Key_Return);
    tour.start(1, "SN-1", {"vf:4.5"});
    tour.start(2, "SN-2");
    tour.await_tile(1, say("Needs you"));
    tour.await_tile(2, say("Needs you"));
    if (GENERATE(true, false)) {
        window.press(Qt::Key_Escape);
        tour.await_tile(1, "FAIL");
        tour.await_tile(2, title_of(Outcome::aborted));
    } else {
        window.station.shell.close();
        window.await([&] { return !window.station.wind_up; }, "the sockets to stop");
    }
    CHECK(tour.life("SN-1").stage == UnitStage::failed);
    CHECK(tour.life("SN-2").tests.at(0).outcome == Outcome::aborted);
    for (const int socket : {0, 1}) {
        CHECK(window.station.stand(socket).simulated_module()->at_rest());
    }
}

TEST_CASE("the window decides a lot on two sockets") {
    const Scratch home;
    LineTour tour(home, {1024, 600}, "en", 2);
    WindowDriver& window = tour.window();
    window.press(Qt::Key_F2);
    tour.fill({lt1602, "Acme", "L1", "2"});
    window.tap("Return");
    while (window.screen() != "line") {
        window.press(Qt::Key_Return);
        window.settle();
    }
    for (const int socket : {1, 2}) {
        tour.await_tile(socket, "Seat number");
        window.tap("socket-" + std::to_string(socket));
    }
    tour.do_round(1);
    tour.do_round(2);
    window.await([&] { return !window.station.wind_up; }, "the sockets to stop");
    window.press(Qt::Key_Return);
    window.await("lot");
    CHECK(list_lots(window.records(), {}).at(0).status == LotStatus::accepted);
}

} // namespace lcdqc::test
