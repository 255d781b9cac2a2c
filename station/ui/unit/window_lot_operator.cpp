#include "reports/content/pull_list.hpp"
#include "reports/content/wording.hpp"
#include "station/ui/unit/window_operator.hpp"

#include <utility>

// What the window's operator is shown of a lot, between its units.

namespace lcdqc::ui {
namespace {

LotPanel panel_of(const LotState& state, const std::optional<UnitTask>& next, Slot at) {
    constexpr int across = 8;
    constexpr int most = 40;
    const SamplingPlan& plan = state.lot.plan;
    LotPanel panel{state.lot, tally_of(state),
                   std::max(0, ((at.position - 1) / across + 1) * across - most) + 1};
    const int last = std::min(panel.first_position + most - 1,
                              at.sorting ? plan.lot_size : panel.tally.pull.last);
    for (int position = panel.first_position; position <= last; ++position) {
        panel.units.push_back(state.ledger.outcome_at({position, at.sorting}));
    }
    panel.position = at.position;
    panel.may_stop =
        panel.tally.status == LotStatus::rejected && next && !next->sorting && !next->retest;
    return panel;
}

} // namespace

Seating WindowOperator::seat(const LotState& state, const Attempt& attempt) {
    const UnitTask& task = attempt.task();
    was_rejected_ = tally_of(state).status == LotStatus::rejected;
    turn_to(task.sorting ? say("Sort: unit {} of {}", task.done + 1, task.total)
                         : say("Unit {} of {}", task.position, task.total),
            state.lot.spec);
    if (const auto chosen = std::exchange(chosen_, {});
        chosen && (chosen->kind != Seating::Kind::seated || chosen_for_ == task.lot_unit)) {
        return *chosen;
    }
    return ask_for_unit(
        {say("Take {}", packing_place(state.lot, task.lot_unit)),
         attempt.earlier() ? earlier_words(*attempt.earlier(), task.retest) : Phrase(),
         panel_of(state, task, task.slot()), task.opens_pull});
}

void WindowOperator::stored(const LotState& state, const UnitRecord& unit) {
    const auto next = next_unit(state);
    LotPanel panel = panel_of(state, next, unit.slot());
    // The question comes with the rejection, and again before each walk for more units.
    panel.may_stop = panel.may_stop && (!was_rejected_ || next->opens_pull);
    const Phrase advice = take_jig_advice();
    // The screen gives one instruction: the first of these that applies.
    VerdictPrompt prompt{.unit = unit, .lot = panel};
    if (!is_verdict(unit.outcome)) {
        prompt.place = state.ledger.state_of(unit.slot()).retest_due
                           ? say("Its first failure counts until a retest is finished. Keep it, "
                                 "and test it again.")
                           : Phrase();
        prompt.enter = !next                               ? say("Show the lot")
                       : unit.run.outcome == Outcome::fail ? say("Finish the unit")
                                                           : say("Test it again");
    } else if (!advice.empty() && next) {
        prompt.next = advice;
        prompt.enter = say("Pause the lot");
        prompt.enter_pauses = true;
    } else if (!next) {
        prompt.next = joined({panel.tally.status == LotStatus::held
                                  ? say("The lot is held. Quarantine it for QA.")
                                  : Phrase(),
                              advice},
                             " ");
        prompt.enter = say("Show the lot");
    } else if (panel.may_stop) {
        prompt.next =
            say("The lot is rejected. {}. Finish the sample, or stop?", panel.tally.reason);
        prompt.enter = say("Finish the sample");
    } else if (next->opens_pull) {
        prompt.next = panel.tally.pull.words();
        prompt.enter = say("Units to pull");
    } else {
        prompt.starts_next = state.ledger.state_of(next->slot()).evidence.empty();
        prompt.next = prompt.starts_next ? say("The next is {}. Seat it, and scan it.",
                                               packing_place(state.lot, next->lot_unit))
                                         : Phrase();
        prompt.enter = say("Next unit");
    }
    chosen_for_ = next ? next->lot_unit : 0;
    chosen_ = show_verdict(prompt);
}

} // namespace lcdqc::ui
