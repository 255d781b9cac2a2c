#include "inspection/sampling/lot_risk.hpp"

#include "inspection/sampling/risk.hpp"

#include <algorithm>

namespace lcdqc {
namespace {

/// Where one class can stand after some units.
struct ClassCourse {
    int found = 0; ///< It stops at the highest Re.
    ClassVerdict verdict = ClassVerdict::open;
    auto operator<=>(const ClassCourse&) const = default;
};
using Courses = std::map<ClassCourse, double>;

/// The defectives of a class that reject or hold a lot, among all the units that were inspected.
int failing_number(const ClassPlan& plan, int units) {
    return plan.defect_class == DefectClass::critical ? 1 : holding_number(plan.stages, units);
}

/// The chances once the units after `from` and up to `to` are inspected too.
Courses advanced(const Courses& before, const ClassPlan& plan, double share, int from, int to) {
    const Stages& stages = plan.stages;
    const int most = std::ranges::max(stages, {}, &SampleStage::re).re;
    Courses now = before;
    for (int unit = from + 1; unit <= to; ++unit) {
        const auto first = std::ranges::find(stages, unit, &SampleStage::n);
        Courses next;
        for (const auto& [course, chance] : now) {
            for (const bool defective : {false, true}) {
                ClassCourse then{std::min(course.found + (defective ? 1 : 0), most),
                                 course.verdict};
                for (auto stage = first; stage != stages.end() && stage->n == unit &&
                                         then.verdict == ClassVerdict::open;
                     ++stage) {
                    then.verdict = verdict_at(stages, stage - stages.begin(), then.found);
                }
                next[then] += chance * (defective ? share : 1 - share);
            }
        }
        now = std::move(next);
    }
    return now;
}

template <typename Test>
double chance_that(const Courses& courses, Test holds) {
    double sum = 0;
    for (const auto& [course, chance] : courses) {
        sum += holds(course) ? chance : 0;
    }
    return sum;
}

/// Lots that have had the same pulls so far. Given those, their classes are still independent.
struct PullPath {
    std::vector<Courses> classes;
    int pulled = 0;
    int due = 0;
};

/// Adds the lots that end after this path's due units, and returns the paths that go on: one for
/// each set of classes that can still be open.
std::vector<PullPath> follow_pull(const SamplingPlan& plan, const ClassShares& shares,
                                  PullPath path, LotRisk& risk) {
    const std::size_t count = plan.classes.size();
    double ended = 1;
    double not_rejected = 1;
    double accepted = 1;
    for (std::size_t at = 0; at < count; ++at) {
        const ClassPlan& own = plan.classes[at];
        Courses& courses = path.classes[at];
        courses = advanced(courses, own, share_of(shares, own), path.pulled, path.due);
        const auto passes = [&](const ClassCourse& each) {
            return each.verdict != ClassVerdict::open && each.verdict != ClassVerdict::rejected &&
                   (own.defect_class != DefectClass::critical || each.found == 0);
        };
        ended *= chance_that(
            courses, [](const ClassCourse& each) { return each.verdict != ClassVerdict::open; });
        not_rejected *= chance_that(courses, passes);
        accepted *= chance_that(courses, [&](const ClassCourse& each) {
            return passes(each) && each.found < failing_number(own, path.due);
        });
    }
    risk.rejected += ended - not_rejected;
    risk.rejected_or_held += ended - accepted;
    risk.average_units += ended * path.due;

    std::vector<PullPath> further;
    for (unsigned open = 1; open < 1U << count; ++open) {
        PullPath next{path.classes, path.due};
        for (std::size_t at = 0; at < count; ++at) {
            const bool is_open = (open >> at & 1U) != 0;
            std::erase_if(next.classes[at], [&](const auto& each) {
                return each.second == 0 || (each.first.verdict == ClassVerdict::open) != is_open;
            });
            next.due =
                std::max(next.due, is_open ? end_beyond(plan.classes[at].stages, path.due) : 0);
        }
        if (std::ranges::none_of(next.classes, &Courses::empty)) {
            further.push_back(std::move(next));
        }
    }
    return further;
}

/// With one pull, each chance has a closed form, however large the sample is.
LotRisk risk_of_one_pull(const SamplingPlan& plan, const ClassShares& shares) {
    const int units = plan.sample_size();
    double not_rejected = 1;
    double accepted = 1;
    for (const auto& each : plan.classes) {
        const double share = share_of(shares, each);
        const double passes = process_acceptance({{units, 0, failing_number(each, units)}}, share);
        not_rejected *= each.defect_class == DefectClass::critical
                            ? passes
                            : process_acceptance(each.stages, share);
        accepted *= passes;
    }
    return {1 - not_rejected, 1 - accepted, 1.0 * units};
}

} // namespace

double share_of(const ClassShares& shares, const ClassPlan& plan) {
    const auto listed = shares.find(plan.defect_class);
    return listed == shares.end()
               ? plan.defect_class == DefectClass::critical ? 0 : plan.aql.percent() / 100
               : listed->second;
}

LotRisk lot_risk_at(const SamplingPlan& plan, const ClassShares& shares) {
    if (!plan.has_stages()) {
        return risk_of_one_pull(plan, shares);
    }
    LotRisk risk;
    std::vector<PullPath> paths{
        {std::vector<Courses>(plan.classes.size(), {{{}, 1}}), 0, plan.sample_size()}};
    while (!paths.empty()) {
        PullPath path = std::move(paths.back());
        paths.pop_back();
        std::ranges::move(follow_pull(plan, shares, std::move(path), risk),
                          std::back_inserter(paths));
    }
    return risk;
}

std::optional<LotRisk> lot_risk_of(const SamplingPlan& plan) {
    return std::ranges::all_of(plan.classes,
                               [](const ClassPlan& each) { return each.aql.counts_defectives(); })
               ? std::optional(lot_risk_at(plan, {}))
               : std::nullopt;
}

} // namespace lcdqc
