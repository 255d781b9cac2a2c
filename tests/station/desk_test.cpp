#include "db/history.hpp"
#include "reports/content/qualification_report.hpp"
#include "station/workflow/qualification_job.hpp"
#include "station/workflow/qualifying.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/test_station.hpp"

namespace lcdqc::test {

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
        scenario.units = {{attempt.task().position, {{fault}}}};
        run_attempt(job, attempt, serial, stand, observer);
    };
    const std::int64_t went_in = station.time + hour;
    const auto stay = [&](int hours) {
        record_chamber(station.session, qualification, "hot-storage", "60.2 °C", utc_text(went_in),
                       utc_text(went_in + hours * hour));
    };
    test_next("vf:4.0", "A");
    test_next("vf:4.3", "B");
    CHECK_THAT(refusal([&] { stay(120); }), has("not ready for the chamber"));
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
    CHECK_THAT(std::get<Banner>(qualification_report(qualification).blocks.at(1)).detail.str(),
               has("unit 2 (C)") && has("Backlight voltage"));
    CHECK(load_deliveries(station.db, {}).empty());
}

} // namespace lcdqc::test
