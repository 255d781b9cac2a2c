#include "fixtures/sim/simulated_module.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/test_station.hpp"
#include "tests/window_support/window_driver.hpp"

#include <SQLiteCpp/SQLiteCpp.h>

namespace lcdqc::test {

TEST_CASE("Esc removes the power while another program keeps the database locked") {
    const Scratch home;
    WindowDriver window(home);
    window.receive(lt1602, "L1", 2);
    window.scan("SN1");
    window.confirm_pictures();
    window.press(Qt::Key_F5);
    window.await([&] { return window.text().find("Powered") != std::string::npos; }, "the light");
    SQLite::Database raw(window.station.setup.database, SQLite::OPEN_READWRITE);
    raw.exec("BEGIN EXCLUSIVE");
    window.press(Qt::Key_F6);
    window.scan("bent pin");
    window.press(Qt::Key_Down, 2);
    window.tap("Return");
    window.await([&] { return window.text().find("Not stored yet") != std::string::npos; },
                 "the notice");
    window.press(Qt::Key_Escape);
    window.await([&] { return window.text().find("Not stored yet") == std::string::npos; },
                 "the power to go off");
    raw.exec("ROLLBACK");
    window.await("verdict");
    CHECK(window.station.stand().simulated_module()->at_rest());
    CHECK(load_lot(window.records(), "1").attempts.at(0).defects.at(0).reason.str() == "bent pin");
}

TEST_CASE(
    "after a restart the window asks for the unit with the finding, which cannot be removed") {
    const Scratch home;
    {
        WindowDriver window(home);
        window.receive(lt1602, "L1", 8);
        window.scan("B3");
        window.confirm_pictures();
        window.press(Qt::Key_F6);
        window.scan("cracked glass");
        window.press(Qt::Key_Down, 2);
        window.tap("Return");
    }
    WindowDriver window(home);
    window.press(Qt::Key_Return);
    CHECK_THAT(window.text(), has("serial B3"));
    window.scan("B4");
    CHECK_THAT(window.text(), has("Test that same unit"));
    window.scan("B3");
    window.confirm_pictures();
    window.press(Qt::Key_F3);
    window.press(Qt::Key_F6);
    CHECK_THAT(window.text(), has("unless QA voids"));
    window.press(Qt::Key_F1);
    window.finish_round();
    CHECK_THAT(window.text(), has("REJECT bin, marked Major") && has("Cracked glass"));
}

TEST_CASE("a missing unit is replaced at the seat, and a held lot waits in QA's list") {
    const Scratch home;
    WindowDriver window(home);
    window.receive(lt1602, "L1", 165);
    const int first = load_lot(window.records(), "1").lot.draw.at(0);
    window.press(Qt::Key_F6);
    window.scan("dropped");
    window.press(Qt::Key_F4);
    CHECK_THAT(
        window.text(),
        has("Take number " + std::to_string(load_lot(window.records(), "1").lot.draw.at(0)) + " "));
    CHECK(load_lot(window.records(), "1").actions.at(0).lost == first);
    window.press(Qt::Key_F1);
    {
        Database records = window.records();
        Session session(records, "tester");
        LotState state = load_lot_state(records, "1");
        for (int position = 1; position <= 32; ++position) {
            store_unit(
                session, state,
                unit_with(position, std::vector(position == 25 ? 1 : 0, DefectClass::major)));
        }
    }
    window.press(Qt::Key_F4);
    CHECK_THAT(window.text(), has("Held: 1"));
    window.tap("held");
    window.tap_row("lots", 0);
    window.await("lot");
    window.tap_row("actions", "Release the held lot");
    window.scan("the line can sort them");
    window.press(Qt::Key_F4);
    CHECK_THAT(window.text(), has("Released by QA"));
    CHECK(tally_of(load_lot(window.records(), "1")).status == LotStatus::accepted);
}

} // namespace lcdqc::test
