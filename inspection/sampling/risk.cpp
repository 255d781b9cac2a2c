#include "inspection/sampling/risk.hpp"

#include <boost/math/distributions/hypergeometric.hpp>
#include <boost/math/special_functions/beta.hpp>
#include <boost/math/tools/minima.hpp>

namespace lcdqc {
namespace {

// long double is done in software on 64-bit ARM, and doubles are ample here.
using InDoubles = boost::math::policies::policy<boost::math::policies::promote_double<false>>;

/// A round step that spans `reach` in about 20 to 50 points.
double curve_step(double reach) {
    const double decade = std::pow(10.0, std::floor(std::log10(reach / 20)));
    return decade * (reach / decade > 100 ? 5 : reach / decade > 40 ? 2 : 1);
}

} // namespace

double process_acceptance(const SinglePlan& plan, double share) {
    return plan.re > plan.n
               ? 1
               : boost::math::ibetac(plan.re, plan.n - plan.re + 1, share, InDoubles());
}

double lot_acceptance(const SinglePlan& plan, int lot_size, int defectives) {
    const int accepted = plan.re - 1;
    if (accepted >= std::min(defectives, plan.n)) {
        return 1;
    }
    if (accepted < plan.n + defectives - lot_size) {
        return 0;
    }
    return cdf(
        boost::math::hypergeometric_distribution<double, InDoubles>(defectives, plan.n, lot_size),
        static_cast<unsigned>(accepted));
}

double share_accepted(const SinglePlan& plan, double chance) {
    return boost::math::ibetac_inv(plan.re, plan.n - plan.re + 1, chance, InDoubles());
}

std::optional<Risk> risk_of(const ClassPlan& plan, int lot_size) {
    const SinglePlan& single = plan.single;
    if (!plan.aql.counts_defectives() || single.re > single.n) {
        return std::nullopt;
    }
    const double reach = share_accepted(single, 0.01);
    const auto outgoing = [&](double share) { return -share * process_acceptance(single, share); };
    const double aoql = -boost::math::tools::brent_find_minima(outgoing, 0.0, reach, 26).second;
    Risk risk{1 - process_acceptance(single, plan.aql.percent() / 100), share_accepted(single, 0.1),
              aoql, aoql * (lot_size - single.n) / lot_size};
    const double step = curve_step(reach);
    for (int at = 0; (at - 1) * step < reach && at * step <= 1; ++at) {
        const auto defectives = static_cast<int>(std::lround(at * step * lot_size));
        risk.curve.push_back({at * step, process_acceptance(single, at * step), defectives,
                              lot_acceptance(single, lot_size, defectives)});
    }
    return risk;
}

std::optional<LotRisk> lot_risk_of(const SamplingPlan& plan) {
    double not_rejected = 1;
    double accepted = 1;
    for (const auto& each : plan.classes) {
        if (!each.aql.counts_defectives()) {
            return std::nullopt;
        }
        if (each.defect_class != DefectClass::critical) {
            const double share = each.aql.percent() / 100;
            not_rejected *= process_acceptance(each.single, share);
            accepted *= process_acceptance({plan.sample_size(), 0, each.single.re}, share);
        }
    }
    return LotRisk{1 - not_rejected, 1 - accepted};
}

std::pair<double, double> confidence_interval(std::int64_t defectives, std::int64_t units) {
    const auto bad = static_cast<double>(defectives);
    const auto good = static_cast<double>(units - defectives);
    return {defectives == 0 ? 0 : boost::math::ibetac_inv(bad, good + 1, 0.975, InDoubles()),
            defectives == units ? 1 : boost::math::ibetac_inv(bad + 1, good, 0.025, InDoubles())};
}

} // namespace lcdqc
