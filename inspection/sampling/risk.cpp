#include "inspection/sampling/risk.hpp"

#include <boost/math/distributions/hypergeometric.hpp>
#include <boost/math/special_functions/beta.hpp>
#include <boost/math/tools/minima.hpp>
#include <boost/math/tools/roots.hpp>

#include <numeric>
#include <utility>

namespace lcdqc {
namespace {

// long double is done in software on 64-bit ARM, and doubles are ample here.
using InDoubles = boost::math::policies::policy<boost::math::policies::promote_double<false>>;

/// The chance of acceptance at which a curve ends.
constexpr double last_chance = 0.01;

/// A round step that spans `reach` in about 20 to 50 points.
double curve_step(double reach) {
    const double decade = std::pow(10.0, std::floor(std::log10(reach / 20)));
    return decade * (reach / decade > 100 ? 5 : reach / decade > 40 ? 2 : 1);
}

/// The chances that a plan ends at each of its stages.
struct Endings {
    std::vector<double> accepted;
    std::vector<double> decided;
};

/// Follows the chance of each count, unit by unit. `defective(drawn, found)` is the chance that the
/// next unit is defective.
template <typename Chance>
Endings endings_of(const Stages& stages, Chance defective) {
    // The last count stands for all that are as high or higher.
    const int most = std::ranges::max(stages, {}, &SampleStage::re).re;
    std::vector<double> open(most + 1);
    open[0] = 1;
    Endings endings{std::vector<double>(stages.size()), std::vector<double>(stages.size())};
    int drawn = 0;
    for (std::size_t stage = 0; stage < stages.size(); ++stage) {
        for (; drawn < stages[stage].n; ++drawn) {
            for (int found = most - 1; found >= 0; --found) {
                const double moved = open[found] * defective(drawn, found);
                open[found] -= moved;
                open[found + 1] += moved;
            }
        }
        for (int found = 0; found <= most; ++found) {
            if (const ClassVerdict verdict = verdict_at(stages, stage, found);
                verdict != ClassVerdict::open) {
                endings.accepted[stage] += verdict == ClassVerdict::rejected ? 0 : open[found];
                endings.decided[stage] += std::exchange(open[found], 0);
            }
        }
    }
    return endings;
}

Endings process_endings(const Stages& stages, double share) {
    if (stages.size() > 1) {
        return endings_of(stages, [&](int /*drawn*/, int /*found*/) { return share; });
    }
    // One stage may be a whole lot of millions, and has a closed form.
    const SampleStage& only = stages[0];
    return {{only.re > only.n
                 ? 1
                 : boost::math::ibetac(only.re, only.n - only.re + 1, share, InDoubles())},
            {1}};
}

double sum_of(const std::vector<double>& chances) {
    return std::accumulate(chances.begin(), chances.end(), 0.0);
}

/// The worst average outgoing quality of processes up to `reach`. With a lot size, it allows for
/// the defectives that the sample takes out.
double worst_outgoing(const Stages& stages, double reach, std::optional<int> lot_size) {
    const auto outgoing = [&](double share) {
        const Endings endings = process_endings(stages, share);
        double passed = 0;
        for (std::size_t stage = 0; stage < stages.size(); ++stage) {
            passed += endings.accepted[stage] *
                      (lot_size ? 1.0 * (*lot_size - stages[stage].n) / *lot_size : 1);
        }
        return -share * passed;
    };
    return -boost::math::tools::brent_find_minima(outgoing, 0.0, reach, 26).second;
}

} // namespace

double process_acceptance(const Stages& stages, double share) {
    return sum_of(process_endings(stages, share).accepted);
}

double lot_acceptance(const Stages& stages, int lot_size, int defectives) {
    if (stages.size() > 1) {
        return sum_of(endings_of(stages, [&](int drawn, int found) {
                          return std::clamp(1.0 * (defectives - found) / (lot_size - drawn), 0.0,
                                            1.0);
                      }).accepted);
    }
    const SampleStage& only = stages[0];
    const int accepted = only.re - 1;
    if (accepted >= std::min(defectives, only.n)) {
        return 1;
    }
    if (accepted < only.n + defectives - lot_size) {
        return 0;
    }
    return cdf(
        boost::math::hypergeometric_distribution<double, InDoubles>(defectives, only.n, lot_size),
        static_cast<unsigned>(accepted));
}

double share_accepted(const Stages& stages, double chance) {
    if (const SampleStage& only = stages[0]; stages.size() == 1) {
        return boost::math::ibetac_inv(only.re, only.n - only.re + 1, chance, InDoubles());
    }
    return boost::math::tools::bisect(
               [&](double share) { return process_acceptance(stages, share) - chance; }, 0.0, 1.0,
               boost::math::tools::eps_tolerance<double>(36))
        .first;
}

double average_sample(const Stages& stages, double share) {
    const Endings endings = process_endings(stages, share);
    double units = 0;
    for (std::size_t stage = 0; stage < stages.size(); ++stage) {
        units += endings.decided[stage] * stages[stage].n;
    }
    return units;
}

bool has_risk(const ClassPlan& plan) {
    return plan.aql.counts_defectives() &&
           std::ranges::any_of(plan.stages,
                               [](const SampleStage& each) { return each.re <= each.n; });
}

std::vector<double> curve_shares(const ClassPlan& plan) {
    std::vector<double> shares;
    if (has_risk(plan)) {
        const double reach = share_accepted(plan.stages, last_chance);
        const double step = curve_step(reach);
        for (int at = 0; (at - 1) * step < reach && at * step <= 1; ++at) {
            shares.push_back(at * step);
        }
    }
    return shares;
}

std::optional<Risk> risk_of(const ClassPlan& plan, int lot_size) {
    if (!has_risk(plan)) {
        return std::nullopt;
    }
    const Stages& stages = plan.stages;
    const double reach = share_accepted(stages, last_chance);
    Risk risk{1 - process_acceptance(stages, plan.aql.percent() / 100), share_accepted(stages, 0.1),
              worst_outgoing(stages, reach, std::nullopt), worst_outgoing(stages, reach, lot_size)};
    for (const double share : curve_shares(plan)) {
        const auto defectives = static_cast<int>(std::lround(share * lot_size));
        risk.curve.push_back({share, process_acceptance(stages, share), defectives,
                              lot_acceptance(stages, lot_size, defectives)});
    }
    return risk;
}

std::pair<double, double> confidence_interval(std::int64_t defectives, std::int64_t units) {
    const auto bad = static_cast<double>(defectives);
    const auto good = static_cast<double>(units - defectives);
    return {defectives == 0 ? 0 : boost::math::ibetac_inv(bad, good + 1, 0.975, InDoubles()),
            defectives == units ? 1 : boost::math::ibetac_inv(bad + 1, good, 0.025, InDoubles())};
}

} // namespace lcdqc
