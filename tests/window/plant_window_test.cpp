#include "station/workflow/looking.hpp"
#include "station/workflow/people.hpp"
#include "tests/plant/plant_station.hpp"
#include "tests/window/sightseer.hpp"

namespace lcdqc::test {

TEST_CASE("every screen of a desk fits, and QA deals there with lots that it never tested") {
    using enum Qt::Key;
    const std::string language = GENERATE("en", "zh-CN");
    const Postgres server;
    PlantStation one(server, 1);
    PlantStation two(server, 2);
    PlantStation office(server, 3);
    one.time = two.time = system_time() - 60'000;
    LotFile bad = one.open(lt1602, 2, "Acme", "2610-07");
    one.run(bad, major_defect);
    LotFile good = two.open(lt1602, 2, "Acme", "2610-07");
    two.run(good);
    set_looking_rules(office.session, {.check_every = 0});
    office.sync();
    add_person(one.session, "QA lead", "B-01", Role::qa, "1234");
    for (auto* each : {&one, &two, &office}) {
        each->sync();
    }

    Sightseer desk(office.scratch, {1024, 600}, language, {server.settings("s3"), true});
    WindowDriver& window = desk.window();
    window.await("sign-in");
    desk.fill({"B-01", "1234"});
    desk.look("qa", "desk");
    window.tap("held");
    window.tap_row("lots", 0);
    desk.look("lot", "duplicate");
    CHECK_THAT(window.text(), has(bad.lot.id));
    desk.visit(Key_F4, "report", "duplicate-label");
    window.tap_row("actions", 0);
    window.type("The other station found a crack");
    desk.look("confirm", "duplicate");
    window.press(Key_F4);
    window.await("lot");
    desk.visit(Key_F5, "nonconformance", "duplicate");
    CHECK(server.ask("SELECT count(*) FROM lcdqc.lots WHERE status = 'rejected'") == "2");
    two.sync();
    CHECK(two.status(good.lot.id) == LotStatus::rejected);
}

TEST_CASE("a desk takes the plant's error down by itself once a sync succeeds") {
    Postgres server;
    const PlantStation office(server, 1);
    server.crash();
    WindowDriver window(office.scratch, {1024, 600}, "en", "sim", 0.004,
                        {server.settings("s1"), true});
    const auto complains = [&] {
        return window.text().find("The plant server") != std::string::npos;
    };
    window.await(complains, "the error");
    server.start();
    window.await(std::not_fn(complains), "the error to go");
    CHECK_THAT(window.text(), has("Lots accepted") && !has("OFFLINE"));
}

TEST_CASE("every screen of a take-over fits, and the window says when the plant is away") {
    using enum Qt::Key;
    Postgres server;
    PlantStation one(server, 1);
    PlantStation two(server, 2);
    LotFile begun = one.open(lt1602, 3);
    one.run(begun, {}, {.most_units = 2});
    one.sync();
    two.time = system_time();
    two.sync();

    Sightseer station(two.scratch, {1024, 600}, "en", {server.settings("s2")});
    WindowDriver& window = station.window();
    window.await("home");
    CHECK_THAT(window.text(), !has("OFFLINE"));
    window.scan(begun.lot.id);
    station.look("lot", "elsewhere");
    CHECK_THAT(window.text(), !has("Go on testing"));
    window.tap_row("actions", "Take the lot over");
    window.type("Bench 1 is down");
    station.look("confirm", "take-over");
    window.press(Key_F4);
    window.await("lot");
    window.tap_row("actions", "Go on testing");
    window.await("seat");
    server.crash();
    CHECK_FALSE(try_sync(two.db, server.settings("s2")).empty());
    window.pass_unit("S3");
    window.press(Key_Return);
    window.await([&] { return window.text().find("OFFLINE: as of") != std::string::npos; },
                 "the warning");
    station.look("lot", "offline");
    CHECK_THAT(window.text(), has("Accepted"));
}

} // namespace lcdqc::test
