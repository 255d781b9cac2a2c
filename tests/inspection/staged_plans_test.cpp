#include "inspection/sampling/comparison.hpp"
#include "inspection/sampling/risk.hpp"
#include "tests/support/catch.hpp"

namespace lcdqc::test {
namespace {

constexpr std::optional<int> cannot_accept;

SamplingScheme scheme_of(PlanType type, const Words& aqls,
                         SamplingMethod method = SamplingMethod::mil_std_105e) {
    SamplingScheme scheme{.method = method, .type = type};
    for (const auto& aql : aqls) {
        scheme.classes.push_back(
            {scheme.classes.empty() ? DefectClass::major : DefectClass::minor, Aql(aql)});
    }
    return scheme;
}

ClassPlan class_plan(int size, const std::string& aql, PlanType type,
                     Severity severity = Severity::normal,
                     SamplingMethod method = SamplingMethod::mil_std_105e) {
    return plan_for(LotSize(size), scheme_of(type, {aql}, method), {{DefectClass::major, severity}})
        .classes[0];
}

/// Every plan of a table with stages, beside the single plan of its cell.
void each_staged_plan(const std::function<void(const ClassPlan&, const SampleStage&)>& visit) {
    for (const char letter : std::string("ABCDEFGHJKLMNPQR")) {
        for (const auto& aql : std::span(preferred_aqls()).first(16)) {
            for (const Severity severity :
                 {Severity::normal, Severity::tightened, Severity::reduced}) {
                const TableCellName cell{{letter}, Aql(aql), severity};
                for (const char* table : {"double.csv", "multiple.csv"}) {
                    CAPTURE(table, letter, aql, name_of(severity));
                    visit({.aql = cell.aql,
                           .severity = severity,
                           .stages = staged_plan(table, cell).value().stages},
                          single_plan("single.csv", cell));
                }
            }
        }
    }
}

} // namespace

TEST_CASE("Tables III and IV give a lot's double and multiple plans") {
    using enum PlanType;
    CHECK(class_plan(165, "1.5", double_sampling).stages == Stages{{20, 0, 2}, {40, 1, 2}});
    CHECK(class_plan(2000, "1.5", double_sampling).stages == Stages{{80, 2, 5}, {160, 6, 7}});
    CHECK(class_plan(2000, "1.5", double_sampling, Severity::tightened).stages ==
          Stages{{80, 1, 4}, {160, 4, 5}});
    CHECK(class_plan(1000, "1.5", double_sampling, Severity::reduced).stages ==
          Stages{{20, 0, 4}, {40, 1, 5}});
    CHECK(class_plan(2000, "1.5", multiple).stages == Stages{{32, cannot_accept, 4},
                                                             {64, 1, 5},
                                                             {96, 2, 6},
                                                             {128, 3, 7},
                                                             {160, 5, 8},
                                                             {192, 7, 9},
                                                             {224, 9, 10}});
    CHECK(class_plan(2000, "1.5", multiple, Severity::normal, SamplingMethod::z1_4).stages ==
          class_plan(2000, "1.5", multiple).stages);
}

TEST_CASE("every staged plan has the standard's shape, and protects as its single plan does") {
    const std::array sizes{2,   3,   5,   8,   13,  20,   32,   50,  80,
                           125, 200, 315, 500, 800, 1250, 2000, 3150};
    each_staged_plan([&](const ClassPlan& plan, const SampleStage& single) {
        const Stages& stages = plan.stages;
        if (stages.size() == 1) {
            REQUIRE(stages[0] == single);
            return;
        }
        const auto* const step = std::ranges::find(sizes, single.n) - (stages.size() == 2 ? 1 : 3);
        for (std::size_t at = 0; at < stages.size(); ++at) {
            REQUIRE(own_size(stages, at) == *step);
        }
        const bool reduced = plan.severity == Severity::reduced;
        REQUIRE((reduced || stages.back().ac == stages.back().re - 1));
        const double share = share_accepted({single}, 0.5);
        REQUIRE(process_acceptance(stages, share) == Approx(0.5).margin(reduced ? 0.19 : 0.09));
    });
}

TEST_CASE("where a staged plan cannot serve, a simpler one does, and says why") {
    using enum PlanType;
    const auto falls_back = [](const ClassPlan& plan, const Stages& to, const std::string& why) {
        CHECK(plan.stages == to);
        CHECK_THAT(plan.remarks().str(), has(why));
    };
    falls_back(class_plan(165, "0.65", multiple), {{20, 0, 1}},
               "no multiple sampling for so small");
    falls_back(class_plan(25, "10", multiple), {{3, 0, 2}, {6, 1, 2}}, "double sampling, as");
    falls_back(class_plan(8, "10", double_sampling), {{5, 1, 2}}, "sources differ");
    falls_back(class_plan(2000, "25", double_sampling), {{50, 21, 22}}, "no source");
    // At level III, a lot of 9 to 15 has letter C. Tightened at AQL 10 it leads to 5 and 5.
    SamplingScheme small = scheme_of(double_sampling, {"10"});
    small.level = Level::iii;
    const auto at = [&](int size) {
        return plan_for(LotSize(size), small, {{DefectClass::major, Severity::tightened}})
            .classes[0];
    };
    falls_back(at(10), {{8, 1, 2}}, "could take 10 units");
    CHECK(at(11).stages == Stages{{5, 0, 2}, {10, 1, 2}});
    CHECK_THAT(refusal([] {
                   return class_plan(165, "1.5", multiple, Severity::normal,
                                     SamplingMethod::zero_acceptance);
               }),
               has("c=0 has no multiple sampling"));
}

TEST_CASE("a plan or a limit number that rests on one source says so") {
    using enum PlanType;
    CHECK(class_plan(2000, "1.5", double_sampling).remarks().empty());
    CHECK(class_plan(2000, "1.5", double_sampling, Severity::reduced).sourcing ==
          Sourcing::one_source);
    CHECK_THAT(class_plan(165, "1.5", multiple).remarks().str(), has("beyond its first stage"));
    const ClassPlan corrected = class_plan(2000, "1.5", multiple, Severity::tightened);
    CHECK(corrected.stages[0] == SampleStage{32, cannot_accept, 3});
    CHECK_THAT(corrected.remarks().str(), has("corrected"));
    CHECK(limit_number(500, Aql("0.65"))->sourcing == Sourcing::formula);
    CHECK(limit_number(130, Aql("10"))->sourcing == Sourcing::unconfirmed);
}

TEST_CASE("ISO 2859-1 has its own reduced and double plans, and no unsourced table") {
    using enum PlanType;
    const SamplingMethod method = GENERATE(SamplingMethod::iso_2859_1, SamplingMethod::gb_2828_1);
    const auto iso = [&](int size, const char* aql, PlanType type, Severity severity) {
        return class_plan(size, aql, type, severity, method);
    };
    CHECK(iso(2000, "1.5", single, Severity::normal).stages == Stages{{125, 5, 6}});
    CHECK(iso(8, "10", single, Severity::tightened).stages == Stages{{2, 0, 1}});
    CHECK(iso(2000, "1.5", single, Severity::reduced).stages == Stages{{50, 3, 4}});
    CHECK(iso(1000, "1.5", double_sampling, Severity::normal).stages ==
          Stages{{50, 1, 3}, {100, 4, 5}});
    CHECK(iso(2000, "2.5", double_sampling, Severity::normal).stages ==
          Stages{{80, 3, 6}, {160, 9, 10}});
    for (const ClassPlan& unsourced : {iso(2000, "1.5", double_sampling, Severity::tightened),
                                       iso(2000, "1.5", double_sampling, Severity::reduced),
                                       iso(2000, "1.5", multiple, Severity::normal)}) {
        CHECK(unsourced.stages.size() == 1);
        CHECK_THAT(unsourced.remarks().str(), has("no source"));
    }
}

TEST_CASE("the risks of staged plans match figures that were computed elsewhere") {
    using enum PlanType;
    // The per cent defective that is accepted 95, 50 and 10 % of the time, and the average sample
    // number at the first.
    const auto check = [](const ClassPlan& plan, std::array<double, 3> percents, double asn) {
        const std::array chances{0.95, 0.5, 0.1};
        for (std::size_t at = 0; at < chances.size(); ++at) {
            CHECK(100 * share_accepted(plan.stages, chances.at(at)) ==
                  Approx(percents.at(at)).epsilon(0.0005));
        }
        CHECK(average_sample(plan.stages, share_accepted(plan.stages, 0.95)) ==
              Approx(asn).epsilon(0.0005));
    };
    check(class_plan(500, "4.0", double_sampling), {5.212, 10.79, 17.16}, 38.66);
    check(class_plan(1000, "2.5", multiple), {3.56, 6.997, 10.96}, 58.95);
    check(class_plan(5000, "1.5", multiple, Severity::tightened), {1.409, 2.811, 4.477}, 146.1);
    check(class_plan(1000, "2.5", double_sampling, Severity::reduced), {6.089, 13.55, 21.57}, 33.7);
    check({.stages = {{1250, 3, 6}, {2500, 9, 10}}}, {0.1959, 0.3825, 0.5892}, 1491);
}

TEST_CASE("a double plan's risks for one lot are exact") {
    // Of 2 defectives in 165, the plan misses a rejection unless the first 20 units have one or
    // both, and the first 40 have both.
    const Stages plan{{20, 0, 2}, {40, 1, 2}};
    CHECK(lot_acceptance(plan, 165, 2) == Approx(1 - (20.0 * 19 + 2 * 20 * 20) / (165 * 164)));
    CHECK(lot_acceptance(plan, 165, 1) == Approx(1));
    CHECK(lot_acceptance(plan, 165, 165) == 0);

    double worst = 0;
    for (int step = 0; step < 2000; ++step) {
        const double share = step / 10'000.0;
        const double clean = std::pow(1 - share, 20);
        const double second = 20 * share * std::pow(1 - share, 19) * clean;
        worst = std::max(worst, share * (clean * 145 + second * 125) / 165);
    }
    CHECK(risk_of({.aql = Aql("1.5"), .stages = plan}, 165)->aoql == Approx(worst).epsilon(1e-4));
}

TEST_CASE("a comparison gives the units and minutes that each type saves on whole lots") {
    // Major is 20 (0/1) under every type. Minor is 32 (1/2), or 20 (0/2) and 20 (1/2).
    const MeasuredQuality quality{5,
                                  {{DefectClass::major, {100, 1}}, {DefectClass::minor, {200, 4}}}};
    const TypeComparison all =
        compare_types(LotSize(165), scheme_of(PlanType::single, {"0.65", "1.5"}), {}, {quality, 2});
    const double clean = std::pow(0.98, 20);
    const double one = 20 * 0.02 * std::pow(0.98, 19);
    const double no_major = std::pow(0.99, 20);
    const ComparedType& twice = all.types.at(1);
    CHECK(all.types.at(0).lot.average_units == 32);
    CHECK(twice.units_saved == Approx(12 - 20 * one));
    CHECK(twice.minutes_saved.value() == Approx(24 - 40 * one));
    CHECK(twice.lot.rejected == Approx(1 - no_major * (clean + one * clean)));
    // A Major defect in Minor's second stage holds the lot.
    CHECK(twice.lot.rejected_or_held == Approx(1 - no_major * (clean + one * clean * no_major)));
}

} // namespace lcdqc::test
