#include "inspection/records/class_tally.hpp"

#include <algorithm>

namespace lcdqc {
namespace {

/// How far a class has units in view. One that is open may yet need every stage.
int reach_of(const ClassTally& tally) {
    return tally.verdict == ClassVerdict::open ? tally.plan.stages.back().n : tally.limits().n;
}

/// For the class that comes after `worse`. A unit counts once, in the most severe class that has it
/// in view.
int defectives_up_to(int last, const LotTotals& totals, const std::vector<ClassTally>& worse) {
    int count = 0;
    for (const auto& [group, positions] : totals.defectives) {
        const int end = group.stage_end;
        const auto taken = [&](std::size_t at) {
            return at < worse.size() && end <= reach_of(worse[at]);
        };
        if (end <= last && group.classes.contains(worse.size()) &&
            std::ranges::none_of(group.classes, taken)) {
            count += static_cast<int>(positions.size());
        }
    }
    return count;
}

ClassTally tally_class(const ClassPlan& plan, const Ledger& ledger,
                       const std::vector<ClassTally>& worse) {
    const LotTotals& totals = ledger.totals();
    for (ClassTally tally{plan};; tally.earlier.push_back(tally.defectives)) {
        const int n = tally.limits().n;
        const int settled = ledger.settled(false).count_up_to(n);
        tally.inspected =
            settled + static_cast<int>(std::distance(totals.unfinished.begin(),
                                                     totals.unfinished.upper_bound(n)));
        tally.defectives = defectives_up_to(n, totals, worse);
        const ClassVerdict verdict = verdict_at(plan.stages, tally.stage(), tally.defectives);
        // A unit that awaits its retest keeps a class from accepting, but not from having passed
        // Ac.
        const int seen = verdict == ClassVerdict::accepted ? settled : tally.inspected;
        if (verdict != ClassVerdict::rejected && seen < n) {
            return tally;
        }
        if (verdict != ClassVerdict::open) {
            tally.verdict = verdict;
            return tally;
        }
    }
}

Phrase undecided_words(const ClassTally& tally, std::size_t stage) {
    const SampleStage& limits = tally.plan.stages[stage];
    const Phrase count = say("{}: {} defective in {}", title_of(tally.plan.defect_class),
                             tally.earlier[stage], limits.n);
    return limits.ac ? say("{} is too many to accept (Ac {}) and too few to reject (Re {})", count,
                           *limits.ac, limits.re)
                     : say("{}, but this plan cannot accept on so few units", count);
}

/// What the classes need once the units up to `pulled` are all tested. It has no units if they
/// need none.
SamplePull pull_after(int pulled, const std::vector<ClassTally>& classes) {
    SamplePull pull{pulled, pulled};
    std::vector<Phrase> reasons;
    for (const auto& each : classes) {
        if (each.limits().n > pulled) {
            pull.last = std::max(pull.last, end_beyond(each.plan.stages, pulled));
            reasons.push_back(undecided_words(each, stages_filled(each.plan.stages, pulled) - 1));
        }
    }
    pull.reason = joined(reasons, ". ");
    return pull;
}

} // namespace

Phrase ClassTally::stage_words() const {
    return plan.has_stages() ? say("stage {} of {}", stage() + 1, plan.stages.size()) : Phrase();
}

Phrase SamplePull::words() const {
    if (need == Need::none) {
        return say("No more units are needed.");
    }
    if (after == 0) {
        return {};
    }
    const Phrase state =
        tested > 0 ? say("A further stage of {} has {} {unit|units} left to test.", units(), left())
        : need == Need::to_finish
            ? say("To finish its sample, pull {} more {unit|units}.", units())
            : say("Another stage is needed: pull {} more {unit|units}.", units());
    return need == Need::to_finish ? say("The lot is rejected. {}", state)
                                   : say("{} {}.", state, reason);
}

SampleCount count_sample(const SamplingPlan& plan, const Ledger& ledger) {
    SampleCount count{.pull = {0, plan.sample_size()}};
    for (const auto& each : plan.classes) {
        count.classes.push_back(tally_class(each, ledger, count.classes));
    }
    while (ledger.settled(false).count_up_to(count.pull.last) == count.pull.last) {
        const SamplePull next = pull_after(count.pull.last, count.classes);
        if (next.units() == 0) {
            break;
        }
        count.pull = next;
    }
    count.pull.tested = ledger.settled(false).count_up_to(count.pull.last) - count.pull.after;
    const LotTotals& totals = ledger.totals();
    for (auto& each : count.classes) {
        each.holding_number = holding_number(
            each.plan.stages, std::max({count.pull.last, each.limits().n, totals.units}));
    }
    for (const auto& [group, positions] : totals.defectives) {
        ClassTally& worst = count.classes.at(*group.classes.begin());
        worst.known += static_cast<int>(positions.size());
        if (group.stage_end > reach_of(worst)) {
            count.flagged.insert(count.flagged.end(), positions.begin(), positions.end());
        }
    }
    std::ranges::sort(count.flagged);
    return count;
}

} // namespace lcdqc
