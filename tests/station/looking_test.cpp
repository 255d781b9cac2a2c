#include "fixtures/sim/simulated_module.hpp"
#include "station/workflow/looking.hpp"
#include "station/workflow/people.hpp"
#include "station/workflow/publishing.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/test_station.hpp"

namespace lcdqc::test {
namespace {

/// A person who answers at once. Unless they look, they say yes to everything.
struct HurriedPerson : SimulatedOperator {
    using SimulatedOperator::SimulatedOperator;
    [[nodiscard]] Seat sits_at() const override { return seat_is; }
    void show(const Showing& showing) override {
        SimulatedOperator::show(showing);
        revealed = showing.reveal.has_value();
        if (seen.empty() || seen.back() != showing.page_index) {
            seen.push_back(showing.page_index);
        }
    }
    std::optional<Answer> await_answer(Duration patience) override {
        return looks && !revealed ? SimulatedOperator::await_answer(patience)
                                  : Answer{Answer::Kind::matches};
    }
    bool inspect(Attempt& attempt, GlassLamp& lamp) override {
        if (std::exchange(goes_back, false)) {
            attempt.look_again();
            seen.clear();
            return false;
        }
        return SimulatedOperator::inspect(attempt, lamp);
    }

    Seat seat_is = Seat::window;
    bool looks = false;
    bool goes_back = false;
    bool revealed = false;
    std::vector<int> seen;
};

struct LookingStation : TestStation {
    LotFile run_units(int units) {
        LotFile file = open(c2004, 100'000);
        run_lot(session, file, stand, person, {.most_units = units});
        return load_lot(db, file.lot.id);
    }

    Stand stand{"sim"};
    Scenario scenario;
    HurriedPerson person{stand, scenario};
};

} // namespace

TEST_CASE("no picture passes before its least time, and the report gives the time spent") {
    LookingStation station;
    station.person.seat_is = GENERATE(Operator::Seat::terminal, Operator::Seat::window);
    const int least = GENERATE(300, 2000);
    set_looking_rules(station.session, {.least_ms = least, .check_every = 0});
    const LotFile file = station.run_units(1);
    const JigRun& run = file.attempts.at(0).run;
    for (const auto& step : run.steps) {
        CHECK((!is_picture(step.name) || step.milliseconds >= least));
        // The HD44780 blinks every 409.6 ms at 250 kHz: on and off in 1,078 ms at 190 kHz.
        CHECK((step.name != Step::blink || step.milliseconds >= 1078));
    }
    CHECK(run.looking_ms >= least * std::ssize(station.person.seen));
    CHECK_THAT(as_text(lot_report(file, photos_in(station.db))),
               has("Time on the pictures") && has(least == 300 ? "0.3 s" : "2.0 s"));
}

TEST_CASE("only QA sets the least time") {
    TestStation station;
    add_person(station.session, "qa", "", Role::qa, "1234");
    station.session.sign_in("qa", "1234");
    add_person(station.session, "op", "", Role::inspector, "7777");
    station.session.sign_in("op", "7777");
    CHECK_THROWS_WITH(set_looking_rules(station.session, {.least_ms = 300}), has("Only QA"));
    CHECK(load_looking_rules(station.db).least_ms == 1000);
    CHECK_THROWS_WITH(parse_least_look("0,085"), has("0.3 to 10"));
}

TEST_CASE("a missed attention check repeats the pictures, and never touches the verdict") {
    LookingStation station;
    station.person.looks = GENERATE(true, false);
    set_looking_rules(station.session, {.least_ms = 300, .check_every = 1});
    const LotFile file = station.run_units(3);
    for (const auto& unit : file.attempts) {
        CHECK(unit.outcome == Outcome::pass);
    }
    CHECK(std::ranges::count(station.person.seen, 0) == (station.person.looks ? 3 : 6));
    const AttentionRecord record = load_attention(station.db).at(0);
    CHECK(record.person == "tester");
    CHECK(record.checks == 3);
    CHECK(record.missed == (station.person.looks ? 0 : 3));
}

TEST_CASE("the terminal and the camera have no attention checks") {
    LookingStation station;
    const bool camera = GENERATE(true, false);
    station.stand.fit_camera(camera);
    station.person.seat_is = camera ? Operator::Seat::window : Operator::Seat::terminal;
    set_looking_rules(station.session, {.least_ms = 300, .check_every = 1});
    station.run_units(1);
    CHECK(load_attention(station.db).empty());
}

TEST_CASE("an attention check differs from its page in one character, on every module") {
    for (std::uint64_t seed = 0; seed < 200; ++seed) {
        const ModuleSpec& spec = spec_of(all_models[seed % 5]);
        const auto pages = pages_for(spec, true);
        PlantedPage planted = plant_wrong_character(spec, pages, seed);
        const Page& page = pages.at(planted.before);
        CHECK(planted.page.title == page.title);
        CHECK(planted.page.frames[0].expected.steady == page.frames[0].expected.steady);
        CHECK(planted.page.codes[planted.cell] != page.codes[planted.cell]);
        planted.page.codes[planted.cell] = page.codes[planted.cell];
        CHECK(planted.page.codes == page.codes);
    }
}

TEST_CASE("going back from the round starts at the last picture, and adds to the time") {
    LookingStation station;
    set_looking_rules(station.session, {.least_ms = 1000, .check_every = 0});
    const int once = station.run_units(1).attempts.at(0).run.looking_ms;
    const int last = station.person.seen.back();
    station.person.goes_back = true;
    const LotFile file = station.run_units(1);
    CHECK(station.person.seen == std::vector{last});
    REQUIRE(file.attempts.size() == 1);
    CHECK(file.attempts[0].outcome == Outcome::pass);
    CHECK(file.attempts[0].run.looking_ms == Approx(once + 1000).margin(100));
}

TEST_CASE("what a person marked in a picture is stored with the failure") {
    TestStation station;
    const LotFile file = station.lot(2, "1,dot:7.3=off\n");
    const auto [expected, answer] = unpacked(
        load_lot(station.db, file.lot.id).attempts.at(0).run.marked.value(), file.lot.spec->layout);
    CHECK(answer.wrong_dots == std::set{Dot{7, 3}});
    CHECK(expected.cells == std::vector(32, solid_glyph));
}

} // namespace lcdqc::test
