#include "db/history.hpp"
#include "reports/content/qualification_report.hpp"
#include "station/workflow/importing.hpp"
#include "station/workflow/qualification_job.hpp"
#include "station/workflow/qualifying.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/test_station.hpp"

namespace lcdqc::test {
namespace {

const std::string receiving_list = "Goods received, week 12\n\nPart No.;Vendor;Batch;Qty;Date\n"
                                   "lt-1602i-201;Acme;00731;\"1,200\";13.3.2026\n"
                                   "C1602Q8SKW6B-D0;Acme;00731;165 pcs;2026/3/14\n";

std::vector<ListedLot> imported(TestStation& station, const std::string& text) {
    auto lots = check_receiving_list(station.db, "", "list.csv", text);
    open_listed_lots(station.session, lots);
    return lots;
}

} // namespace

TEST_CASE("a receiving list opens its lots once") {
    TestStation station;
    check_receiving_list(station.db, "", "list.csv", receiving_list);
    CHECK(list_lots(station.db, {}).empty());
    const Lot first = load_lot(station.db, imported(station, receiving_list).at(0).id).lot;
    CHECK(first.receipt.lot_number == "00731");
    CHECK(first.receipt.received == "2026-03-13");
    CHECK(first.plan.lot_size == 1200);
    const auto again = imported(station, receiving_list + "LT-1602I-201;Acme;731;8;\n");
    CHECK(again[0].known);
    CHECK(again[0].id == first.id);
    CHECK(list_lots(station.db, {}).size() == 3);
    CHECK_THAT(refusal([&] { return imported(station, replaced(receiving_list, "165", "166")); }),
               has("with 165 units instead of 166"));
}

TEST_CASE("a quantity that a comma has split is not read as its first half") {
    TestStation station;
    const std::string header = "part,vendor,batch,qty,po\n";
    CHECK_THAT(refusal([&] { return imported(station, header + "LT-1602I-201,Z,1,2,500,\n"); }),
               has("6 cells"));
    CHECK(imported(station, header + "LT-1602I-201,Z,1,2500,,\n").at(0).request.size == 2500);
}

TEST_CASE("one bad row opens nothing, and is named") {
    TestStation station;
    using Case = std::pair<std::string, std::string>;
    const auto [row, complaint] = GENERATE(
        values<Case>({{"LT-1602;Acme;9;8;", "row 6, column module"},
                      {"LT-1602I-201;;9;8;", "row 6, column supplier"},
                      {"LT-1602I-201;Acme;9;8,5;", "row 6, column quantity"},
                      {"LT-1602I-201;Acme;9;8;01/03/2026", "could be 2026-01-03 or 2026-03-01"},
                      {"LT-1602I-201;Acme;1,23E+11;8;", "has rounded"},
                      {"LT-1602I-201;ACME;00731;8;", "row 4 has the same lot"}}));
    const std::string list = receiving_list + row;
    CHECK_THAT(refusal([&] { return imported(station, list); }), has(complaint));
    CHECK(list_lots(station.db, {}).empty());
}

TEST_CASE(
    "a reliability test goes before, chamber, recovery, after, and never counts toward a lot") {
    constexpr std::int64_t hour = 3'600'000;
    TestStation station;
    const ModuleSpec& spec = spec_of(gfc1601);
    Qualification qualification =
        load_qualification(station.db, start_qualification(station.session, spec, "Acme"));
    Stand stand("sim");
    Scenario scenario;
    SimulatedOperator observer(stand, scenario);
    const auto test_next = [&](const std::string& fault, const std::string& serial = {}) {
        QualificationJob job(station.session, qualification, "hot-storage");
        Attempt attempt(job, job.next());
        scenario = {{attempt.task().position, {{fault}}}};
        run_attempt(job, attempt, serial, stand, observer);
    };
    const std::int64_t went_in = station.time + hour;
    const auto stay = [&](int hours) {
        record_chamber(station.session, qualification, "hot-storage", "60.2 °C", utc_text(went_in),
                       utc_text(went_in + hours * hour));
    };
    test_next("vf:4.0", "A");
    test_next("vf:4.3", "B");
    CHECK_THAT(refusal([&] { stay(120); }), has("not waiting for the chamber"));
    CHECK_THAT(refusal([&] { test_next("vf:4.0", "b"); }), has("has failed"));
    test_next("vf:4.0", "C");
    CHECK_THAT(refusal([&] { stay(120); }), has("has not come yet"));
    station.time = went_in + 123 * hour;
    CHECK_THAT(refusal([&] { stay(119); }), has("shorter"));
    stay(120);
    CHECK_THAT(refusal([&] { test_next("vf:4.1"); }), has("must recover"));
    station.time += hour;
    CHECK_THAT(refusal([&] { test_next("vf:4.1", "C"); }), has("that same unit"));
    test_next("vf:4.1", "A");
    CHECK(qualification.status() == "open");
    test_next("vf:4.21");
    CHECK(qualification.status() == "failed");
    CHECK_THAT(as_html(qualification_report(qualification)), has("+2.5 %") && has("60.2 °C"));
    CHECK(load_deliveries(station.db, {}).empty());
}

} // namespace lcdqc::test
