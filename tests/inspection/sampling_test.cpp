#include "inspection/sampling/lot_risk.hpp"
#include "inspection/sampling/risk.hpp"
#include "inspection/sampling/tables.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/test_station.hpp"

namespace lcdqc::test {
namespace {

LotState carton_with(const std::map<int, std::vector<DefectClass>>& defects, int units = 32,
                     Severity severity = Severity::normal,
                     const SamplingScheme& scheme = spec_of(c1602).sampling) {
    LotState state(
        Lot{.spec = shared_spec(c1602),
            .plan = plan_for(LotSize(165), scheme,
                             {{DefectClass::major, severity}, {DefectClass::minor, severity}})});
    for (int position = 1; position <= units; ++position) {
        state.add(unit_with(position, defects.contains(position) ? defects.at(position)
                                                                 : std::vector<DefectClass>{}));
    }
    return state;
}

} // namespace

TEST_CASE("a carton of 165 needs 20 units for Major and 32 for Minor") {
    const SamplingPlan plan = plan_for(LotSize(165), spec_of(c1602).sampling);
    CHECK(plan.code_letter == "G");
    CHECK(plan.classes[0].stages == Stages{{20, 0, 1}});
    CHECK(plan.classes[1].stages == Stages{{32, 1, 2}});
    CHECK(plan.summary().str() == "inspect 32 of 165; reject at 1 Major or 2 Minor");
}

TEST_CASE("level II changes its code letter at Table I's boundaries") {
    const std::string letters = "ABCDEFGHJKLMNPQ";
    std::size_t at = 0;
    for (const int last :
         {8, 15, 25, 50, 90, 150, 280, 500, 1200, 3200, 10'000, 35'000, 150'000, 500'000}) {
        CHECK(code_letter(LotSize(last), Level::ii) == letters.substr(at, 1));
        CHECK(code_letter(LotSize(last + 1), Level::ii) == letters.substr(++at, 1));
    }
    CHECK(code_letter(LotSize(500'001), Level::iii) == "R");
    CHECK(code_letter(LotSize(1000), Level::s2) == "C");
    CHECK_THROWS_AS(LotSize(1), InputError);
}

TEST_CASE("Table II's plans run along its diagonals") {
    const std::string letters = "ABCDEFGHJKLMNPQR";
    const std::array sizes{2, 3, 5, 8, 13, 20, 32, 50, 80, 125, 200, 315, 500, 800, 1250, 2000};
    const std::map<int, std::pair<int, int>> ac_by_diagonal{
        {17, {1, -1}}, {18, {2, 1}},  {19, {3, 2}},   {20, {5, 3}},
        {21, {7, 5}},  {22, {10, 8}}, {23, {14, 12}}, {24, {21, 18}}};
    for (int row = 0; row < 16; ++row) {
        for (int column = 0; column < 26; ++column) {
            const auto plan = [&](Severity severity) {
                return single_plan("single.csv", {letters.substr(row, 1),
                                                  Aql(preferred_aqls()[column]), severity});
            };
            CAPTURE(row, column);
            CHECK(plan(Severity::reduced).ac < plan(Severity::reduced).re);
            if (row + column == 14) {
                CHECK(plan(Severity::normal) == SampleStage{sizes[row], 0, 1});
            } else if (ac_by_diagonal.contains(row + column)) {
                const auto [normal, tightened] = ac_by_diagonal.at(row + column);
                CHECK(plan(Severity::normal) == SampleStage{sizes[row], normal, normal + 1});
                CHECK((tightened < 0 || plan(Severity::tightened) ==
                                            SampleStage{sizes[row], tightened, tightened + 1}));
            }
        }
    }
    CHECK(single_plan("single.csv", {"R", Aql("0.025"), Severity::tightened}) ==
          SampleStage{3150, 1, 2});
    CHECK(single_plan("single.csv", {"J", Aql("1.5"), Severity::reduced}) == SampleStage{32, 1, 4});
}

TEST_CASE("a sample that reaches the lot size takes every unit") {
    const SamplingPlan plan = plan_for(LotSize(15), spec_of(c1602).sampling);
    CHECK(plan.classes[0].stages == Stages{{15, 0, 1}});
    CHECK(plan.classes[0].inspect_all);
    CHECK(plan.classes[1].stages[0].n == 8);
    CHECK_FALSE(plan.classes[1].inspect_all);
}

TEST_CASE("a spec can ask for zero-acceptance plans or every unit") {
    SamplingScheme scheme = spec_of(c1602).sampling;
    scheme.method = SamplingMethod::zero_acceptance;
    CHECK(plan_for(LotSize(1000), scheme).classes[0].stages == Stages{{47, 0, 1}});
    scheme.method = SamplingMethod::every_unit;
    CHECK(plan_for(LotSize(200), scheme).classes[1].stages == Stages{{200, 3, 4}});
}

TEST_CASE("a draw has no repeats, follows from its seed, and favours no unit") {
    CHECK(draw_sample(LotSize(165), 32, 7) == draw_sample(LotSize(165), 32, 7));
    std::array<int, 10> first{};
    for (int seed = 0; seed < 2000; ++seed) {
        const auto draw = draw_sample(LotSize(10), 10, seed);
        REQUIRE(std::set(draw.begin(), draw.end()) == std::set{1, 2, 3, 4, 5, 6, 7, 8, 9, 10});
        ++first.at(draw[3] - 1);
    }
    CHECK(std::ranges::min(first) > 150); // 200 ± 3.7 σ
    CHECK(std::ranges::max(first) < 250);
}

TEST_CASE("a lot is decided class by class, on defective units") {
    using enum DefectClass;
    CHECK(tally_of(carton_with({}, 31)).status == LotStatus::open);
    CHECK(tally_of(carton_with({{5, {minor, minor}}})).status == LotStatus::accepted);
    CHECK(tally_of(carton_with({{5, {minor}}, {32, {minor}}})).status == LotStatus::rejected);
    CHECK(tally_of(carton_with({{20, {major}}}, 20)).status == LotStatus::rejected);
    CHECK(tally_of(carton_with({{3, {major, minor}}})).classes[1].defectives == 0);
}

TEST_CASE(
    "a Major defect beyond the Major sample holds the lot, and the unit's Minor defects count") {
    using enum DefectClass;
    const Tally tally = tally_of(carton_with({{21, {major, minor}}}));
    CHECK(tally.status == LotStatus::held);
    CHECK(tally.flagged == std::vector{21});
    CHECK(tally.classes[0].defectives == 0);
    CHECK(tally.classes[1].defectives == 1);
}

TEST_CASE("on reduced inspection a count between Ac and Re accepts") {
    const Tally tally = tally_of(carton_with({{2, {DefectClass::minor}}}, 13, Severity::reduced));
    CHECK(tally.classes[1].plan.stages == Stages{{13, 0, 2}});
    CHECK(tally.classes[1].verdict == ClassVerdict::between);
    CHECK(tally.status == LotStatus::accepted);
}

TEST_CASE("an attempt that ended in ERROR does not fill its position") {
    LotState state = carton_with({}, 31);
    state.add(UnitRecord{.position = 32, .outcome = Outcome::error});
    CHECK(tally_of(state).status == LotStatus::open);
    CHECK(next_unit(state)->position == 32);
}

TEST_CASE("any Critical defect rejects, beyond its sample or within its acceptance number") {
    SamplingScheme scheme = spec_of(c1602).sampling;
    // Code letter G: 20 units at 0.65 with Ac 0, and 32 units at 1.5 with Ac 1.
    const auto [aql, position] = GENERATE(table<std::string, int>({{"0.65", 30}, {"1.5", 1}}));
    scheme.classes.insert(scheme.classes.begin(), {DefectClass::critical, Aql(aql)});
    CHECK(tally_of(carton_with({}, 32, Severity::normal, scheme)).status == LotStatus::accepted);
    CHECK(tally_of(carton_with({{position, {DefectClass::critical}}}, 32, Severity::normal, scheme))
              .status == LotStatus::rejected);
    CHECK(plan_for(LotSize(165), scheme, {{DefectClass::critical, Severity::reduced}})
              .classes[0]
              .severity == Severity::normal);
}

TEST_CASE("a common code letter gives the classes one sample") {
    SamplingScheme scheme = spec_of(c1602).sampling;
    scheme.common_code_letter = true;
    // At J, AQL 0.65 is 80 (1/2) and AQL 1.5 is 80 (3/4). At H, Major's arrow points down to J.
    const SamplingPlan plan = plan_for(LotSize(500), scheme);
    CHECK(plan.classes[0].stages == Stages{{80, 1, 2}});
    CHECK(plan.classes[1].stages == Stages{{80, 3, 4}});
}

TEST_CASE("the whole lot's risk is that of its classes together") {
    const LotRisk risk = lot_risk_of(plan_for(LotSize(165), spec_of(c1602).sampling)).value();
    const double minor_accepts = std::pow(0.985, 32) + 32 * 0.015 * std::pow(0.985, 31);
    CHECK(risk.rejected == Approx(1 - std::pow(0.9935, 20) * minor_accepts).margin(0.002));
    CHECK(risk.rejected_or_held == Approx(1 - std::pow(0.9935, 32) * minor_accepts).margin(0.002));
}

TEST_CASE("risks match the published figures") {
    CHECK(share_accepted({{13, 3, 4}}, 0.95) == Approx(0.113).margin(0.0005));
    CHECK(share_accepted({{30, 0, 1}}, 0.95) == Approx(0.0017).margin(0.00005));
    CHECK(share_accepted({{30, 0, 1}}, 0.10) == Approx(0.074).margin(0.0005));
    for (const auto& [ac, factor] : {std::pair(0, 0.3679), {1, 0.8400}, {2, 1.371}, {3, 1.942}}) {
        const auto risk = risk_of(
            {DefectClass::major, Aql("0.10"), Severity::normal, {{2000, ac, ac + 1}}}, 4000);
        CHECK(risk->aoql_process * 2000 == Approx(factor).epsilon(0.001));
        CHECK(risk->aoql == Approx(factor * (1.0 / 2000 - 1.0 / 4000)).epsilon(0.001));
    }
    const auto carton =
        risk_of({DefectClass::major, Aql("0.65"), Severity::normal, {{20, 0, 1}}}, 165);
    CHECK(carton->producers_risk == Approx(1 - std::pow(0.9935, 20)));
    CHECK(lot_acceptance({{20, 0, 1}}, 165, 2) == Approx(145.0 / 165 * 144 / 164));
    CHECK(lot_acceptance({{20, 0, 1}}, 20, 1) == 0);
    CHECK(confidence_interval(0, 100).second == Approx(1 - std::pow(0.025, 0.01)));
}

} // namespace lcdqc::test
