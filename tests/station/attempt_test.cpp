#include "inspection/text/errors.hpp"
#include "reports/content/lot_report.hpp"
#include "reports/content/qualification_report.hpp"
#include "station/workflow/lot_actions.hpp"
#include "station/workflow/lot_job.hpp"
#include "station/workflow/qualification_job.hpp"
#include "station/workflow/qualifying.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/test_station.hpp"

namespace lcdqc::test {
namespace {

struct PowerCut {};

/// The simulated observer, with hands that a test directs.
class Hands final : public SimulatedOperator {
public:
    Hands() : SimulatedOperator(stand, scenario) {}

    Seating seat(const LotState& /*state*/, const Attempt& attempt) override {
        return {Seating::Kind::seated, serials[attempt.task().position]};
    }
    bool inspect(Attempt& attempt, GlassLamp& lamp) override {
        ++rounds;
        SimulatedOperator::inspect(attempt, lamp);
        return !at_round || at_round(attempt);
    }
    bool reseats(const JigRun& /*failure*/) override {
        ++offers;
        return at_offer && at_offer();
    }
    void step_started(Step name) override {
        if (name == jig_fails_at) {
            throw JigError(say("No reading was typed"));
        }
    }

    Outcome run(TestStation& station, LotFile& file, int units = 1) {
        Outcome ending = Outcome::aborted;
        try {
            ending = run_lot(station.session, file, stand, *this, {.most_units = units});
        } catch (const PowerCut&) {
            ending = Outcome::not_tested;
        }
        refresh(station.db, file);
        return ending;
    }

    Stand stand{"sim"};
    Scenario scenario;
    std::map<int, std::string> serials;
    std::function<bool(Attempt&)> at_round;
    std::function<bool()> at_offer;
    std::optional<Step> jig_fails_at;
    int rounds = 0;
    int offers = 0;
};

bool cut_the_power(Attempt& /*attempt*/) {
    throw PowerCut();
}

VisualInspection with_width(std::int64_t millimetres) {
    return {.readings = {{{"width", millimetres * million}}}};
}

} // namespace

TEST_CASE("evidence outlives an abort and a kill, and the interrupted attempt is listed") {
    TestStation station;
    LotFile file = station.open(lt1602, 2);
    Hands hands;
    hands.scenario.units[1] = GENERATE(ScenarioUnit{{"vf:4.5"}}, ScenarioUnit{{"glyph:B1"}},
                                       ScenarioUnit{{}, {{"frame.crack"}}});
    const bool killed = GENERATE(false, true);
    hands.at_round = [&](Attempt& attempt) { return killed && cut_the_power(attempt); };
    hands.run(station, file);
    CHECK(file.attempts.at(0).ending == (killed ? Ending::interrupted : Ending::stored));
    CHECK(lot_defects_table(file).rows.size() == 1);
    hands.scenario.units.clear();
    hands.run(station, file);
    station.run(file);
    CHECK(file.attempts.at(2).outcome == Outcome::fail);
    CHECK(file.attempts.at(2).defects.size() == 1);
    CHECK(tally_of(file).status == LotStatus::rejected);
    CHECK(file.attempts_interrupted == (killed ? 2 : 0));
    void_attempt(station.session, file, 3, "loose lead");
    station.run(file);
    CHECK(tally_of(file).status == LotStatus::accepted);
}

TEST_CASE(
    "a failing hand reading stands after its attempt, and a slip within it is on the record") {
    TestStation station;
    LotFile file = station.open(lt1602, 2);
    constexpr int right = 60; // The width on the datasheet's drawing, in mm.
    Hands hands;
    hands.at_round = [&](Attempt& attempt) {
        attempt.enter(with_width(65));
        attempt.enter(with_width(right));
        return true;
    };
    hands.run(station, file);
    CHECK(file.attempts.at(0).outcome == Outcome::pass);
    CHECK_THAT(file.attempts.at(0).reason().str(),
               has("Entered and then corrected") && has("65 mm"));

    hands.at_round = [](Attempt& attempt) {
        attempt.enter(with_width(65));
        return false;
    };
    hands.run(station, file);
    hands.at_round = [&](Attempt& attempt) {
        CHECK_THAT(refusal([&] { attempt.enter(with_width(right)); }),
                   has("from an earlier attempt"));
        CHECK_THAT(refusal([&] { attempt.enter({}); }), has("from an earlier attempt"));
        return true;
    };
    hands.run(station, file);
    CHECK(file.attempts.at(2).outcome == Outcome::fail);
}

TEST_CASE("a failure stands when the jig fails after it, and the jig's error is told") {
    TestStation station;
    LotFile file = station.open(lt1602, 2);
    Hands hands;
    hands.scenario.units[1] = {{"ddram:00.1=1"}};
    hands.jig_fails_at = Step::backlight;
    CHECK(hands.run(station, file) == Outcome::error);
    CHECK_THAT(file.attempts.at(0).reason().str(), has("No reading was typed") && has("DDRAM"));
    station.run(file);
    CHECK(file.attempts.at(1).outcome == Outcome::fail);
}

TEST_CASE(
    "the reseat is offered before the round, once, and a retest that is not made undoes nothing") {
    TestStation station;
    LotFile file = station.open(lt1602, 2);
    Hands hands;
    hands.scenario.units[1] = {{"open:DB5"}};
    const std::string retest = GENERATE("passes", "fails", "is never made");
    hands.at_offer = [&] {
        hands.scenario.units[1] = retest == "fails" ? hands.scenario.units[1] : ScenarioUnit{};
        hands.jig_fails_at =
            retest == "is never made" ? std::optional(Step::power_up) : std::nullopt;
        return hands.rounds == 0;
    };
    hands.run(station, file);
    CHECK(hands.offers == 1);
    CHECK(file.attempts.size() == 2);
    CHECK(tally_of(file).status == (retest == "passes" ? LotStatus::open : LotStatus::rejected));
    CHECK((file.set_aside(file.attempts[0]) == nullptr) == (retest == "is never made"));
    CHECK((file.nonconformance() == nullptr) == (retest == "passes"));
}

TEST_CASE("reseating one unit leaves the failure of another, whose program was killed") {
    TestStation station;
    LotFile file = station.open(lt1602, 1200);
    Hands hands;
    hands.scenario.units = {{1, {{"open:DB5"}}}, {2, {{"glyph:B1"}}}};
    hands.run(station, file);
    hands.at_round = cut_the_power;
    hands.run(station, file);
    reseat_unit(station.session, file, 1);
    station.run(file, "", {.most_units = 1});
    CHECK(tally_of(file).classes[0].defectives == 1);
    CHECK_THAT(as_text(lot_report(file, {}), 400), has("Interrupted") && has("B1"));
}

TEST_CASE("a serial cannot be tested twice in a lot, nor a unit with evidence be swapped") {
    TestStation station;
    LotFile file = station.open(lt1602, 8);
    Hands hands;
    hands.serials = {{1, "SN1"}, {2, "SN2"}};
    hands.run(station, file);
    hands.scenario.units[2] = {{}, {{"frame.crack"}}};
    hands.at_round = cut_the_power;
    hands.run(station, file);
    const LotJob job(station.session, file);
    CHECK_THAT(refusal([&] { return job.checked_serial({3}, " sn1"); }),
               has("already tested in this lot, as unit 1"));
    CHECK_THAT(refusal([&] { return job.checked_serial({3}, "SN2"); }), has("as unit 2"));
    CHECK_THAT(refusal([&] { return job.checked_serial({2}, "SN3"); }), has("is serial SN2"));
    CHECK(job.checked_serial({2}, "") == "SN2");
    LotFile other = station.open(lt1602, 8);
    CHECK_THAT(LotJob(station.session, other).serial_warning("sn1").str(), has(file.lot.id));
}

TEST_CASE("several sockets hold different places, and the lot waits for the last of them") {
    TestStation station;
    LotFile file = station.open(lt1602, 2);
    LotJob job(station.session, file);
    Attempt first(job, job.next().value());
    Attempt second(job, job.next().value());
    CHECK_FALSE(job.next());
    const JigRun good{.outcome = Outcome::pass, .jig = {"sim", true}};
    first.begin("A", good.jig);
    CHECK_THAT(refusal([&] { second.begin("a", good.jig); }), has("as unit 1"));
    second.begin("B", good.jig);
    CHECK_THROWS_AS(first.store(), std::logic_error);
    for (Attempt* each : {&second, &first}) {
        CHECK(tally_of(file).status == LotStatus::open);
        each->tested(good);
        each->conclude(true);
        CHECK(each->store().outcome == Outcome::pass);
    }
    CHECK(tally_of(file).status == LotStatus::accepted);
}

TEST_CASE(
    "a qualification's failure outlives a kill, and other conditions are a deviation for QA") {
    TestStation station;
    Qualification qualification = load_qualification(
        station.db, start_qualification(station.session, spec_of(gfc1601), "Acme"));
    const std::string test = "cold-storage";
    Hands hands;
    const auto test_next = [&] {
        QualificationJob job(station.session, qualification, test);
        Attempt attempt(job, job.next());
        return run_attempt(job, attempt, "", hands.stand, hands).outcome;
    };
    hands.scenario.units[1] = {{"glyph:B1"}};
    hands.at_round = cut_the_power;
    CHECK_THROWS_AS(test_next(), PowerCut);
    hands.scenario.units.clear();
    hands.at_round = {};
    CHECK(test_next() == Outcome::fail);

    while (qualification.progress(test).stage() == TestProgress::Stage::before) {
        test_next();
    }
    constexpr std::int64_t day = 86'400'000;
    station.time += 30 * day;
    record_chamber(station.session, qualification, test, "25 °C", utc_text(station.time - 29 * day),
                   utc_text(station.time - day));
    while (qualification.progress(test).stage() == TestProgress::Stage::after) {
        test_next();
    }
    CHECK(qualification.progress(test).stage() == TestProgress::Stage::deviation);
    accept_deviation(station.session, qualification, test, "the chamber is broken");
    CHECK(qualification.progress(test).stage() == TestProgress::Stage::passed);
    CHECK_THAT(as_html(qualification_report(qualification)),
               has("the chamber is broken") && has("with a deviation"));
}

} // namespace lcdqc::test
