#include "db/audit.hpp"
#include "db/history.hpp"
#include "db/logbook.hpp"
#include "reports/content/lot_report.hpp"
#include "station/workflow/lot_actions.hpp"
#include "station/workflow/qualifying.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/format_1_lots.hpp"
#include "tests/support/test_station.hpp"

namespace lcdqc::test {

// The file is never made again: it stands for what users have stored.
TEST_CASE("a database of format 1 opens whole, and takes new records") {
    const Scratch home;
    Database db(home.write("old.sqlite", contents_of(source_path("tests/db/format-1.sqlite"))));
    CHECK(audit(db).faults.empty());
    REQUIRE(list_lots(db, {}).size() == 3);

    const LotFile rejected = load_lot(db, "1");
    CHECK(rejected.lot.receipt.supplier == "深圳 Acme");
    CHECK(rejected.lot.receipt.lot_number == "00731");
    CHECK(rejected.lot.spec->model == lt1602);
    CHECK(tally_of(rejected).status == LotStatus::rejected);
    CHECK(rejected.disposition() == Disposition::rework);
    CHECK(rejected.action(LotAction::Kind::sign_off) != nullptr);
    CHECK(rejected.attempts.at(0).measurement("backlight-voltage")->value == 4'500'000);
    CHECK(rejected.attempts.at(1).findings.at(0).measures.at(Measure::length) == 700'000);
    CHECK(rejected.digest == "a711d89055c3ecf646c99e1720e682de4e29457e056ba3564d42c235ea0242b8");
    CHECK(load_lot(db, "2").lot.receipt.resubmits == rejected.lot.id);
    each_lot(db, {}, [](const LotFile& file) {
        CHECK_THAT(as_text(lot_report(file, [](const auto&) { return std::string(); }), 200),
                   has(file.lot.id));
    });
    CHECK(load_deliveries(db, {}).at(0).lots.size() == 1);
    CHECK(last_jig_check(db, "sim", true).has_value());
    CHECK(load_qualification(db, "1").entries.back().unit.serial == "A");

    Session session(db, "qa");
    CHECK_THAT(refusal([&] { return session.author(Role::inspector); }), has("Sign in"));
    session.sign_in("qa", "4321");
    LotFile open = load_lot(db, "3");
    store_unit(session, open, unit_with(2));
    CHECK(tally_of(open).status == LotStatus::accepted);
    CHECK(audit(db).faults.empty());
}

TEST_CASE("lots of format 1 keep their digests and decisions, and their evidence") {
    const Scratch home;
    const std::string bytes = contents_of(source_path("tests/db/format-1-lots.sqlite"));
    const std::string path = home.write("old.sqlite", bytes);
    check_format_1_lots(Database(path, {.leave_as_is = true}));
    CHECK((contents_of(path) == bytes));
    Database db(path);
    check_format_1_lots(db);

    Session session(db, "tester");
    LotState accepted = load_lot_state(db, "1");
    sign_off(session, accepted, "");
    CHECK(accepted.decision.status == LotStatus::accepted);
    LotState cut_off = load_lot_state(db, "3");
    Stand stand("sim");
    const Scenario good;
    SimulatedOperator observer(stand, good);
    run_lot(session, cut_off, stand, observer);
    CHECK(cut_off.decision.status == LotStatus::rejected);
    CHECK(audit(db).faults.empty());
}

} // namespace lcdqc::test
