#include "inspection/sampling/lot_risk.hpp"
#include "reports/content/certificate.hpp"
#include "reports/content/lot_report.hpp"
#include "reports/content/pull_list.hpp"
#include "station/workflow/lot_actions.hpp"
#include "station/workflow/supplier_actions.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/test_station.hpp"

#include <random>

namespace lcdqc::test {
namespace {

using Defects = std::map<int, std::vector<DefectClass>>;

struct StagedStation : TestStation {
    void choose(const SamplingChoice& choice) {
        choose_sampling(session, spec_of(lt1602), "Acme", choice, "contract 7");
    }

    /// Tests units as the station asks for them, up to a position.
    void test(LotState& state, const Defects& defects, int last = LotSize::most) {
        for (auto task = next_unit(state); task && task->position <= last;
             task = next_unit(state)) {
            const auto own = defects.find(task->position);
            store_unit(session, state,
                       unit_with(task->position,
                                 own == defects.end() ? std::vector<DefectClass>{} : own->second));
        }
    }

    LotFile decided(int size, const Defects& defects = {}) {
        LotFile file = open(lt1602, size);
        test(file, defects);
        return file;
    }

    [[nodiscard]] Standing standing() const {
        return supplier_standing(db, "Acme", spec_of(lt1602));
    }
    [[nodiscard]] Switching minor() const { return standing().classes.at(1); }

    void record(SupplierAction::Kind kind, Severity severity = Severity::normal) {
        record_supplier_action(
            session, spec_of(lt1602),
            {.kind = kind, .supplier = "Acme", .severity = severity, .reason = "why"});
    }

    void wait_days(int days) { time += days * std::int64_t{86'400'000}; }
};

const Defects one_minor{{3, {DefectClass::minor}}};
const Defects two_minors{{3, {DefectClass::minor}}, {4, {DefectClass::minor}}};

} // namespace

TEST_CASE("a double plan decides a good lot on its first stage, and a doubtful one on its second") {
    // In a lot of 165, Major is 20 (0/1), and Minor is 20 (0/2) and then 20 more (1/2).
    StagedStation station;
    station.choose({.type = PlanType::double_sampling});
    const Tally good = tally_of(station.decided(165));
    CHECK(good.status == LotStatus::accepted);
    CHECK(good.units_inspected == 20);

    LotFile file = station.open(lt1602, 165);
    CHECK(std::set(file.lot.draw.begin(), file.lot.draw.end()).size() == 40);
    station.test(file, one_minor, 19);
    CHECK_FALSE(next_unit(file, {{20}}));
    station.test(file, one_minor, 20);
    CHECK(next_unit(file)->opens_pull);
    CHECK(tally_of(file).pull.words().str() ==
          "Another stage is needed: pull 20 more units. Minor: 1 defective in 20 is too many to "
          "accept (Ac 0) and too few to reject (Re 2).");

    const LotStatus status = GENERATE(LotStatus::accepted, LotStatus::rejected, LotStatus::held);
    const DefectClass last = status == LotStatus::held ? DefectClass::major : DefectClass::minor;
    station.test(file, status == LotStatus::accepted ? Defects{} : Defects{{40, {last}}});
    const Tally tally = tally_of(load_lot(station.db, file.lot.id));
    CHECK(tally.status == status);
    CHECK(tally.classes[0].defectives == 0);
    CHECK(tally.classes[1].earlier == std::vector{1});
    CHECK(tally.units_inspected == 40);
    CHECK_THAT(as_text(pull_list(file)), has("40 of 165") && !has("Another stage"));
}

TEST_CASE("a pull says what is left of its stage, and that a rejected lot need not go on") {
    StagedStation station;
    station.choose({.type = PlanType::double_sampling});
    LotFile file = station.open(lt1602, 165);
    CHECK_THAT(as_text(pull_list(file), 400), has("Leave the rest in their places"));
    CHECK_THAT(as_text(pull_list(station.open(c1602, 165)), 400), !has("Leave the rest"));

    Defects defects = one_minor;
    defects[10] = {DefectClass::major};
    station.test(file, defects, 20);
    CHECK(tally_of(file).pull.words().str() ==
          "The lot is rejected. To finish its sample, pull 20 more units.");
    CHECK_THAT(as_text(pull_list(file), 400), has("empty places") && !has("Leave the rest"));
    station.test(file, defects, 39);
    CHECK(tally_of(file).pull.words().str() ==
          "The lot is rejected. A further stage of 20 has 1 unit left to test.");
}

TEST_CASE("a stopped sample's pull list has no stage that was never begun") {
    StagedStation station;
    station.choose({.type = PlanType::double_sampling});
    LotFile file = station.open(lt1602, 165);
    const auto [tested, pulled] = GENERATE(table<int, int>({{10, 20}, {20, 20}, {21, 40}}));
    station.test(file, {{3, {DefectClass::minor}}, {10, {DefectClass::major}}}, tested);
    stop_sample(station.session, file);
    CHECK(tally_of(file).pull.left() == 0);
    const std::string text = as_text(pull_list(file), 400);
    CHECK(std::ssize(split(text, "☐")) == pulled + 1);
    CHECK_THAT(text, has("No more units are needed") && !has("further stage"));
}

TEST_CASE("a class that has accepted is closed, and holds the lot only by the last Re inspected") {
    // In a lot of 2,000, Major is 80 (0/3) and 80 (3/4), and Minor is 80 (2/5) and 80 (6/7).
    using enum DefectClass;
    StagedStation station;
    station.choose({.type = PlanType::double_sampling});
    Defects defects{{1, {major}}};
    const auto [minors, status] =
        GENERATE(table<int, LotStatus>({{6, LotStatus::accepted}, {7, LotStatus::held}}));
    for (int position = 81; position <= 80 + minors; ++position) {
        defects[position] = {minor};
    }
    const Tally tally = tally_of(station.decided(2000, defects));
    CHECK(tally.status == status);
    CHECK(tally.classes[1].inspected == 80);
    CHECK(tally.classes[1].defectives == 0);
    CHECK(tally.classes[1].known == minors);
    CHECK_THAT(as_text(lot_summary(load_lot(station.db, "1")), 400),
               has("(Re 7)") && has("An Re in brackets"));
}

TEST_CASE("a multiple plan goes on through stages that cannot accept, a pull at a time") {
    // Minor has stages of 8: #/2, #/2, 0/2, 0/3, 1/3, 1/3, 2/3. Major's 20 are pulled first.
    StagedStation station;
    station.choose({.type = PlanType::multiple});
    LotFile file = station.open(lt1602, 165);
    std::vector<int> pulls;
    while (const auto task = next_unit(file)) {
        pulls.push_back(task->total);
        station.test(file, one_minor, task->total);
    }
    CHECK(pulls == std::vector{20, 24, 32, 40});
    CHECK(tally_of(file).reason.str() ==
          "Major: 0 defective in 20; the acceptance number is 0. Minor: 1 defective in 40, at "
          "stage 5 of 7; the acceptance number is 1");
    CHECK_THAT(as_text(certificate_of_conformance(load_lot(station.db, file.lot.id)), 400),
               has("rests on one source"));
    CHECK_THAT(as_text(lot_summary(load_lot(station.db, file.lot.id)), 400),
               has("count all the stages so far") && has("# marks"));
}

TEST_CASE("between Ac and Re after the last reduced stage, a lot is accepted and reduced ends") {
    // In a lot of 1,000, reduced Minor is 20 (0/4) and 20 (1/5).
    StagedStation station;
    station.choose({.type = PlanType::double_sampling});
    station.record(SupplierAction::Kind::starting_severity, Severity::reduced);
    station.decided(1000, one_minor);
    CHECK(station.minor().severity() == Severity::reduced);
    CHECK(tally_of(station.decided(1000, two_minors)).status == LotStatus::accepted);
    CHECK(station.minor().severity() == Severity::normal);
}

TEST_CASE("a void in the first stage does not hide what the second found") {
    using enum DefectClass;
    StagedStation station;
    station.choose({.type = PlanType::double_sampling});
    LotFile file = station.decided(165, {{3, {minor}}, {21, {minor}}, {22, {minor}}});
    REQUIRE(tally_of(file).status == LotStatus::rejected);
    void_attempt(station.session, file, 3, "wrong unit");
    CHECK(next_unit(file)->position == 3);
    station.test(file, {});
    CHECK(tally_of(file).status == LotStatus::held);
}

TEST_CASE("the whole lot's staged risks are what the tally gives on random lots") {
    SamplingScheme scheme{
        .classes = {{DefectClass::major, Aql("4.0")}, {DefectClass::minor, Aql("10")}},
        .type = GENERATE(PlanType::double_sampling, PlanType::multiple)};
    const Lot lot{.spec = shared_spec(lt1602), .plan = plan_for(LotSize(90), scheme)};
    constexpr int lots = 4000;
    std::mt19937 random(2859);
    LotRisk seen;
    for (int count = 0; count < lots; ++count) {
        LotState state(lot);
        while (const auto task = next_unit(state)) {
            const auto draw = random() % 1000;
            state.add(unit_with(task->position, draw < 30    ? std::vector{DefectClass::major}
                                                : draw < 150 ? std::vector{DefectClass::minor}
                                                             : std::vector<DefectClass>{}));
        }
        const Tally tally = tally_of(state);
        seen.rejected += tally.status == LotStatus::rejected ? 1.0 / lots : 0;
        seen.rejected_or_held += tally.status == LotStatus::accepted ? 0 : 1.0 / lots;
        seen.average_units += 1.0 * tally.units_inspected / lots;
    }
    const LotRisk exact =
        lot_risk_at(lot.plan, {{DefectClass::major, 0.03}, {DefectClass::minor, 0.12}});
    CHECK(seen.rejected == Approx(exact.rejected).margin(0.02));
    CHECK(seen.rejected_or_held == Approx(exact.rejected_or_held).margin(0.02));
    CHECK(seen.average_units == Approx(exact.average_units).margin(0.3));
}

TEST_CASE("ISO 2859-1's switching score adds 2 or 3 for a lot, or goes back to 0") {
    StagedStation station;
    station.choose({SamplingMethod::iso_2859_1});
    CHECK(station.minor().score() == 0);
    station.decided(165, one_minor); // 32 (1/2)
    CHECK(station.minor().score() == 2);
    station.decided(500, one_minor); // 50 (2/3), and 1/2 at the next tighter AQL
    CHECK(station.minor().score() == 5);
    CHECK_THAT(station.minor().outlook().str(), has("score is 5 of the 30"));
    CHECK(tally_of(station.decided(500, two_minors)).status == LotStatus::accepted);
    CHECK(station.minor().score() == 0);

    station.choose({SamplingMethod::gb_2828_1, PlanType::double_sampling});
    station.decided(165);
    CHECK(station.minor().score() == 3);
    CHECK(station.standing().classes[0].score() == 8);
    station.decided(165, one_minor);
    CHECK(station.minor().score() == 0);
}

TEST_CASE("a score of 30 and QA's word start ISO's reduced inspection, and a rejection ends it") {
    StagedStation station;
    station.decided(8);
    station.choose({SamplingMethod::iso_2859_1});
    for (int lot = 0; lot < 15; ++lot) {
        CHECK_FALSE(station.minor().reduced_offer());
        station.decided(8);
    }
    station.record(SupplierAction::Kind::start_reduced);
    CHECK_THAT(station.minor().reason().str(), has("reduced") && has("score is 30 after 15 lots"));
    const LotFile reduced = station.decided(165, two_minors);
    CHECK(reduced.lot.plan.basis().str() == "ISO 2859-1:1999, level II, code letter G");
    CHECK(reduced.lot.plan.classes[1].stages == Stages{{20, 1, 2}});
    CHECK(station.minor().severity() == Severity::normal);
    CHECK(station.minor().score() == 0);
}

TEST_CASE("no choice of QA's makes a severity milder") {
    StagedStation station;
    station.decided(165, two_minors);
    station.choose({SamplingMethod::iso_2859_1});
    station.decided(165, two_minors);
    CHECK(station.minor().severity() == Severity::tightened);

    // In a lot of 165 at AQL 1.5, Squeglia has 19 units, and tightened inspection 50.
    station.choose({SamplingMethod::zero_acceptance});
    for (int lot = 0; lot < 5; ++lot) {
        CHECK(station.decided(165).lot.plan.classes[1].stages == Stages{{50, 0, 1}});
    }
    CHECK(station.open(lt1602, 165).lot.plan.classes[1].stages == Stages{{19, 0, 1}});
}

TEST_CASE("lots that QA has put under another method still count against their supplier") {
    StagedStation station;
    station.record(SupplierAction::Kind::starting_severity, Severity::reduced);
    station.choose({GENERATE(SamplingMethod::zero_acceptance, SamplingMethod::every_unit)});
    CHECK(station.minor().severity() == Severity::normal);
    station.decided(8, one_minor);
    station.decided(8, one_minor);
    station.choose({});
    CHECK(station.open(lt1602, 165).lot.plan.classes[1].severity == Severity::tightened);
}

TEST_CASE("a slip in a supplier's name does not escape the method that QA chose") {
    StagedStation station;
    station.choose({SamplingMethod::every_unit});
    CHECK_THAT(refusal([&] {
                   return open_lot(station.session, {shared_spec(lt1602), {"Acmee", "L1"}, 165});
               }),
               has("is close to"));
}

TEST_CASE("a change of the gap alone keeps the reason for the standard") {
    StagedStation station;
    station.choose({SamplingMethod::z1_4});
    choose_sampling(station.session, spec_of(lt1602), "Acme", {SamplingMethod::z1_4, {}, 30},
                    "gap");
    CHECK(station.open(lt1602, 8).lot.plan.choice.str() == "chosen by tester: contract 7");
}

TEST_CASE("another standard ends reduced inspection, and another name or type does not") {
    StagedStation station;
    station.record(SupplierAction::Kind::starting_severity, Severity::reduced);
    LotFile open = station.open(lt1602, 165);
    station.choose({SamplingMethod::z1_4, PlanType::multiple});
    CHECK(station.minor().severity() == Severity::reduced);
    CHECK_THAT(refusal([&] {
                   station.choose({SamplingMethod::z1_4, PlanType::multiple});
               }),
               has("already"));
    station.choose({SamplingMethod::gb_2828_1});
    station.choose({});
    CHECK_THAT(station.minor().reason().str(), has("normal, as the standard was changed"));
    correct_lot(station.session, open, LotSize(500), "miscounted");
    CHECK(open.lot.plan.classes[1].stages == Stages{{50, 2, 3}});
}

TEST_CASE("a gap in deliveries that is longer than QA allows ends reduced inspection for good") {
    StagedStation station;
    station.choose({.gap_days = 30});
    station.wait_days(100);
    station.record(SupplierAction::Kind::starting_severity, Severity::reduced);
    for (int lot = 0; lot < 2; ++lot) {
        station.wait_days(29);
        CHECK(station.open(lt1602, 165).lot.plan.classes[1].severity == Severity::reduced);
    }
    station.wait_days(20);
    LotFile mistake = station.open(lt1602, 165);
    cancel_lot(station.session, mistake, "no such delivery");
    station.wait_days(11);
    if (GENERATE(false, true)) {
        station.choose({.gap_days = 90});
    }
    CHECK(station.open(lt1602, 165).lot.plan.classes[1].severity_reason.str() ==
          "Minor: normal, as no lot was delivered for more than 30 days");
    CHECK(station.minor().severity() == Severity::normal);
}

TEST_CASE("a merged supplier keeps the choice that was made for the name that stays") {
    StagedStation station;
    station.choose({SamplingMethod::gb_2828_1});
    choose_sampling(station.session, spec_of(lt1602), "Bolt", {SamplingMethod::z1_4}, "why");
    merge_suppliers(station.session, "Bolt", "Acme", "one firm");
    CHECK(station.standing().scheme.method == SamplingMethod::gb_2828_1);
}

} // namespace lcdqc::test
