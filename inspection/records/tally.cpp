#include "inspection/records/tally.hpp"

#include <algorithm>
#include <functional>

namespace lcdqc {
namespace {

Phrase class_reason(const ClassTally& tally) {
    const auto at_stage = [&](const Phrase& words) {
        return tally.plan.has_stages() ? say("{}, at {}", words, tally.stage_words()) : words;
    };
    const Phrase found = say("{}: {} defective in {}", title_of(tally.plan.defect_class),
                             tally.defectives, tally.inspected);
    const Phrase count = at_stage(found);
    const SampleStage& plan = tally.limits();
    const int ac = plan.ac.value_or(0);
    switch (tally.verdict) {
    case ClassVerdict::rejected: return say("{}; the rejection number is {}", count, plan.re);
    case ClassVerdict::accepted: return say("{}; the acceptance number is {}", count, ac);
    case ClassVerdict::between:
        return say("{}, between Ac {} and Re {}, which accepts and ends reduced inspection", count,
                   ac, plan.re);
    case ClassVerdict::open: break;
    }
    return at_stage(say("{} (cumulative), of a sample of {}", found, plan.n));
}

template <typename Choose, typename Tell>
Phrase reasons_of(const Tally& tally, Choose chosen, Tell words) {
    std::vector<Phrase> reasons;
    for (const auto& each : tally.classes) {
        if (std::invoke(chosen, each)) {
            reasons.push_back(words(each));
        }
    }
    return joined(reasons, ". ");
}

Phrase second_count_words(const Tally& tally) {
    return reasons_of(tally, &ClassTally::reaches_re, [&](const ClassTally& each) {
        return say("{}: {} defective in all {} units inspected, of which {} in its own sample of "
                   "{}; the rejection number is {}",
                   title_of(each.plan.defect_class), each.known, tally.units_inspected,
                   each.defectives, each.limits().n, each.holding_number);
    });
}

Phrase duplicates_words(const LotState& state) {
    std::vector<Phrase> all;
    for (const auto& id : state.duplicates()) {
        const LotStatus noted = state.twins.at(id);
        all.push_back(noted == LotStatus::rejected
                          ? say("The same delivery was rejected as lot {}", id)
                      : noted == LotStatus::held
                          ? say("A defect was found in the same delivery, as lot {}", id)
                          : say("The same delivery was also received as lot {}", id));
    }
    return joined(all, ". ");
}

/// Every sample accepts. So the lot is accepted, unless all the units together reach Re, or its
/// delivery has another lot.
void count_again(Tally& tally, const LotState& state) {
    tally.status = LotStatus::accepted;
    const Phrase counts = joined({state.ledger.verdicts_only ? Phrase() : second_count_words(tally),
                                  duplicates_words(state)},
                                 ". ");
    // QA's rejection stands, even once the other lot of its delivery is cancelled.
    if (counts.empty() && state.ruling != LotAction::Kind::reject) {
        return;
    }
    if (state.ruling == LotAction::Kind::release) {
        tally.reason = say("Released by QA. {}", counts);
    } else if (state.ruling == LotAction::Kind::reject) {
        tally.status = LotStatus::rejected;
        tally.reason = say("Rejected by QA. {}", counts.empty() ? tally.reason : counts);
        for (auto& each : tally.classes) {
            each.verdict = each.reaches_re() ? ClassVerdict::rejected : each.verdict;
        }
    } else {
        tally.status = LotStatus::held;
        tally.held_as_duplicate = std::ranges::none_of(tally.classes, &ClassTally::reaches_re);
        tally.reason = say("{}. QA must release or reject the lot", counts);
    }
}

void uphold(Tally& tally, const LotState& state) {
    tally.status = LotStatus::rejected;
    tally.reason = say("It was rejected at one station, and changed at another that did not know");
    for (const auto& [id, rejection] : state.rejections) {
        for (std::size_t at = 0; at < rejection.classes.size(); ++at) {
            if (rejection.classes[at].verdict == ClassVerdict::rejected) {
                tally.classes.at(at).verdict = ClassVerdict::rejected;
            }
        }
    }
}

/// A rejected lot's sample may be stopped short, but a retest that is due comes first.
bool is_stopped(const LotState& state) {
    return state.action(LotAction::Kind::stop) != nullptr &&
           (state.disposition() ||
            std::ranges::none_of(state.ledger.totals().unfinished, [&](int position) {
                return state.ledger.state_of({position}).retest_due;
            }));
}

} // namespace

Tally tally_of(const LotState& state) {
    const LotTotals& totals = state.ledger.totals();
    Tally tally{count_sample(state.lot.plan, state.ledger)};
    tally.units_inspected = totals.units;
    const int sample = tally.pull.last;
    const bool complete = state.ledger.settled(false).count_up_to(sample) == sample &&
                          std::ranges::all_of(state.open.all(), [](const OpenAttempt& each) {
                              return each.start.slot.sorting;
                          });
    const auto rejects = [](const ClassTally& each) {
        return each.verdict == ClassVerdict::rejected;
    };
    const bool critical = totals.critical_units > 0 && !state.ledger.verdicts_only;
    tally.reason = reasons_of(
        tally, [](const ClassTally&) { return true; }, class_reason);
    if (state.action(LotAction::Kind::cancel) != nullptr && !state.upheld) {
        tally.status = LotStatus::cancelled;
        tally.finished = true;
        tally.reason = say("Cancelled by QA");
    } else if (!state.damage.empty()) {
        tally.status = state.decision.status;
        tally.finished = state.decision.finished;
        tally.reason = say("As last decided. It cannot be checked: {}", state.damage);
    } else if (critical || std::ranges::any_of(tally.classes, rejects)) {
        tally.status = LotStatus::rejected;
        tally.finished = complete || is_stopped(state);
        tally.reason = joined({critical ? say("Units with a Critical defect: {}. Any one rejects",
                                              totals.critical_units)
                                        : Phrase(),
                               reasons_of(tally, rejects, class_reason)},
                              ". ");
        if (critical) {
            tally.classes.front().verdict = ClassVerdict::rejected;
        }
    } else if (state.upheld) {
        tally.finished = complete || is_stopped(state);
        uphold(tally, state);
    } else if (complete) {
        tally.finished = true;
        count_again(tally, state);
    }
    tally.pull.need = tally.finished                        ? SamplePull::Need::none
                      : tally.status == LotStatus::rejected ? SamplePull::Need::to_finish
                                                            : SamplePull::Need::to_decide;
    return tally;
}

SamplePull pulled_so_far(const LotState& state) {
    const SamplePull due = tally_of(state).pull;
    const bool begun = due.after == 0 || state.ledger.totals().units > due.after;
    const int staged = begun ? due.last : due.after;
    // A void can take back the call for a stage whose units have been tested.
    int last = state.lot.plan.largest_sample();
    while (last > staged && !state.ledger.has_result(last)) {
        --last;
    }
    return {.last = last, .need = due.need};
}

void resolve_forks(LotState& state) {
    if (state.ruling == LotAction::Kind::release &&
        state.action(LotAction::Kind::release)->defectives <
            state.ledger.totals().defective_units) {
        state.ruling.reset();
    }
    state.upheld = !state.rejections.empty() && tally_of(state).status != LotStatus::rejected;
}

bool must_reopen(const LotState& state) {
    const LotStatus status = tally_of(state).status;
    const LotAction* signing = state.action(LotAction::Kind::sign_off);
    if (state.action(LotAction::Kind::cancel) != nullptr) {
        return status != LotStatus::cancelled || signing != nullptr ||
               (state.was_in_doubt && state.ledger.totals().defective_units > 0);
    }
    // Release 1.0 did not note what it signed.
    return signing != nullptr &&
           status != signing->status.value_or(state.disposition() ? LotStatus::rejected
                                                                  : LotStatus::accepted);
}

std::optional<UnitTask> next_unit(const LotState& state, const std::set<Slot>& taken) {
    const Lot& lot = state.lot;
    const Tally tally = tally_of(state);
    const bool sorting = tally.finished;
    if (state.action(LotAction::Kind::sign_off) != nullptr ||
        state.action(LotAction::Kind::cancel) != nullptr ||
        (sorting && state.disposition() != Disposition::sort)) {
        return std::nullopt;
    }
    const PositionSet& settled = state.ledger.settled(sorting);
    UnitTask task{.position = settled.first_missing(1),
                  .sorting = sorting,
                  .total = sorting ? lot.plan.lot_size : tally.pull.last};
    while (taken.contains(task.slot())) {
        task.position = settled.first_missing(task.position + 1);
    }
    if (task.position > task.total) {
        return std::nullopt;
    }
    task.lot_unit = sorting ? task.position : lot.unit_at(task.position);
    task.done = settled.count_up_to(task.total);
    task.retest = state.ledger.state_of(task.slot()).retest_due;
    task.opens_pull = !sorting && tally.pull.after > 0 && task.position == tally.pull.after + 1 &&
                      task.done == tally.pull.after && !state.ledger.has_result(task.position);
    return task;
}

LotProgress progress_of(const LotState& state) {
    const Tally tally = tally_of(state);
    const auto next = next_unit(state);
    return {tally.status, tally.finished, state.disposition().has_value(), next && next->sorting,
            state.signed_at > 0};
}

std::optional<Phrase> reseat_refusal(const LotState& state, const UnitRecord& attempt) {
    if (!attempt.only_poor_contact()) {
        return say("This result does not look like poor contact. It stands unless QA voids it.");
    }
    if (state.ledger.state_of(attempt.slot()).reseated) {
        return say("This unit has been reseated once. Its result stands unless QA voids it.");
    }
    if (!attempt.sorting && (state.ruling || state.disposition())) {
        return say("QA has decided this lot, so its sample stands.");
    }
    return std::nullopt;
}

} // namespace lcdqc
