#pragma once

#include "inspection/sampling/plan.hpp"

namespace lcdqc {

// The risks of one class's plan. Shares are fractions from 0 to 1. After the last stage, a lot is
// accepted with fewer than Re defectives.

/// The chance of acceptance for lots from a process with this share defective (binomial).
double process_acceptance(const Stages& stages, double share);
/// The chance of acceptance for one lot with this many defectives (hypergeometric).
double lot_acceptance(const Stages& stages, int lot_size, int defectives);
/// The process share defective that is accepted with this chance.
double share_accepted(const Stages& stages, double chance);
/// The average sample number for such a process, if every stage that is begun is finished.
double average_sample(const Stages& stages, double share);

struct OcPoint {
    double share;
    double process;
    int lot_defectives; ///< The whole number nearest to that share of the lot.
    double lot;
};

struct Risk {
    double producers_risk;   ///< That a process at the AQL has a lot rejected.
    double limiting_quality; ///< Accepted 10 % of the time.
    double aoql_process;     ///< The worst average outgoing quality if rejected lots are sorted,
    double aoql;             ///< and the same allowing for the sample taken from this lot size.
    std::vector<OcPoint> curve;
};

/// False for a plan that counts defects per hundred units, or that cannot reject.
bool has_risk(const ClassPlan& plan);
/// The shares at which its OC curve is given: round steps from 0, until 1 % of lots are accepted.
/// Empty unless it `has_risk`.
std::vector<double> curve_shares(const ClassPlan& plan);
/// Nothing unless it `has_risk`.
std::optional<Risk> risk_of(const ClassPlan& plan, int lot_size);

/// The exact (Clopper-Pearson) 95 % interval for a share.
std::pair<double, double> confidence_interval(std::int64_t defectives, std::int64_t units);

} // namespace lcdqc
