#include "inspection/sampling/standards.hpp"

#include <algorithm>

namespace lcdqc {
namespace {

constexpr int lots_to_reduce = 10;

void count_in(ReducedOffer& offer, const ClassResult& lot) {
    ++offer.lots;
    offer.units += lot.inspected;
    offer.defectives += std::max(lot.defectives, lot.known);
}

int no_points(const Stages& /*stages*/, std::size_t /*stage*/, int /*defectives*/) {
    return 0;
}

/// MIL-STD-105E, 4.7.3: the last 10 lots, or as many more as Table VIII needs.
ReducedProgress by_limit_number(std::span<const ClassResult> accepted, const Aql& aql) {
    if (const auto missing = lots_to_reduce - std::ssize(accepted); missing > 0) {
        return {.outlook = say("tightened if 2 of 5 lots are rejected; reduced needs at least {} "
                               "more accepted {lot|lots}",
                               missing)};
    }
    ReducedOffer offer;
    for (auto lot = accepted.rbegin(); lot != accepted.rend() && !offer.limit; ++lot) {
        count_in(offer, *lot);
        offer.limit = offer.lots >= lots_to_reduce ? limit_number(offer.units, aql) : std::nullopt;
    }
    if (!offer.limit || offer.defectives > offer.limit->defectives) {
        return {.outlook = say("tightened if 2 of 5 lots are rejected; reduced needs more units or "
                               "fewer defectives for Table VIII")};
    }
    offer.words = say("the last {} lots were accepted with {} {defective|defectives} in {} units; "
                      "Table VIII's limit number is {} ({})",
                      offer.lots, offer.defectives, offer.units, offer.limit->defectives,
                      title_of(offer.limit->sourcing));
    return {offer};
}

int switching_points(const Stages& stages, std::size_t stage, int defectives) {
    if (stages.size() > 1) {
        return stage == 0 ? 3 : 0;
    }
    const int ac = stages[0].ac.value_or(0);
    if (ac < 2) {
        return 2;
    }
    // Along a row of Table 2-A, each AQL has the Ac that comes next in this series.
    constexpr std::array series{1, 2, 3, 5, 7, 10, 14, 21, 30, 44};
    return defectives <= *std::prev(std::ranges::lower_bound(series, ac)) ? 3 : 0;
}

/// ISO 2859-1: the score of the lots since it last went back to 0.
ReducedProgress by_switching_score(std::span<const ClassResult> accepted, const Aql& /*aql*/) {
    ReducedOffer offer;
    int score = 0;
    for (const auto& lot : accepted) {
        // A lot that was opened before normal inspection began leaves the score as it is.
        if (lot.severity == Severity::normal && lot.points == 0) {
            offer = {};
            score = 0;
        } else if (lot.severity == Severity::normal) {
            count_in(offer, lot);
            score += lot.points;
        }
    }
    offer.words = say("the switching score is {} after {} lots, and {} is needed", score,
                      offer.lots, score_to_reduce);
    return {score >= score_to_reduce ? std::optional(offer) : std::nullopt, score,
            say("tightened if 2 of 5 lots are rejected; the switching score is {} of the {} that "
                "reduced needs",
                score, score_to_reduce)};
}

constexpr Standard mil_std_105e{"single.csv", "double.csv", "multiple.csv", no_points,
                                by_limit_number};
constexpr Standard iso_2859_1{"iso_single.csv", "iso_double.csv", "", switching_points,
                              by_switching_score};

} // namespace

Phrase score_words(int score) {
    return score > score_to_reduce ? Phrase(score) : say("{} of {}", score, score_to_reduce);
}

Phrase unsourced_words(PlanType type) {
    return say("single sampling, as lcdqc has no source for the table of {} here", title_of(type));
}

const Standard* standard_of(SamplingMethod method) {
    switch (method) {
    case SamplingMethod::mil_std_105e:
    case SamplingMethod::z1_4: return &mil_std_105e;
    case SamplingMethod::iso_2859_1:
    case SamplingMethod::gb_2828_1: return &iso_2859_1;
    case SamplingMethod::zero_acceptance:
    case SamplingMethod::every_unit: break;
    }
    return nullptr;
}

} // namespace lcdqc
