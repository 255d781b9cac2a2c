#include "inspection/records/ledger.hpp"

#include "inspection/defects/defect_rules.hpp"

#include <algorithm>
#include <climits>

namespace lcdqc {
namespace {

CountedAttempt in_brief(const ModuleSpec& spec, const UnitRecord& unit) {
    CountedAttempt brief{.id = unit.stamp.id, .lot_unit = unit.lot_unit};
    // Release 1.0 stored no defects with an attempt that reached no verdict.
    const bool unjudged = unit.stamp.of_release_1_0() && !is_verdict(unit.outcome);
    const auto concluded =
        unjudged ? std::optional(conclude_unit(spec, unit.run, {unit.findings})) : std::nullopt;
    const UnitRecord& judged_unit = concluded ? *concluded : unit;
    for (const auto& defect : judged_unit.defects) {
        brief.classes.insert(defect.defect_class);
        brief.criteria.insert(defect.criterion);
        brief.codes.insert(kind_of(judged_unit, defect).code);
    }
    const BacklightSpec* light = spec.main_backlight();
    if (const Measurement* reading =
            light != nullptr ? unit.measurement(light->judged_name()) : nullptr) {
        brief.backlight = Plain{reading->value}.units();
    }
    return brief;
}

void add_defects(CountedAttempt& to, const CountedAttempt& from) {
    to.classes.insert(from.classes.begin(), from.classes.end());
    to.criteria.insert(from.criteria.begin(), from.criteria.end());
    to.codes.insert(from.codes.begin(), from.codes.end());
}

void mark(std::set<int>& positions, int position, int sign) {
    if (sign > 0) {
        positions.insert(position);
    } else {
        positions.erase(position);
    }
}

void count_each(std::map<std::string, int>& counts, const std::set<std::string>& keys, int sign) {
    for (const auto& key : keys) {
        if ((counts[key] += sign) == 0) {
            counts.erase(key);
        }
    }
}

} // namespace

void Ledger::add(const Lot& lot, const UnitRecord& unit) {
    const bool verdict = is_verdict(unit.outcome);
    if (!verdict && !unit.has_evidence()) {
        return;
    }
    if (verdict && !unit.sorting && attempted_.insert(unit.position)) {
        ++totals_.first_attempts;
        totals_.first_passes += unit.outcome == Outcome::pass ? 1 : 0;
    }
    const Slot slot = unit.slot();
    CountedAttempt brief = in_brief(*lot.spec, unit);
    // Only a station that does not know of it can test a settled unit again. Any failure stands.
    const bool twice = settled(slot.sorting).contains(slot.position);
    // With two draws, the two may have been different units. A sort has then seen both.
    const auto note_seen = [&](int lot_unit) {
        if (twice && !slot.sorting && lot_unit > 0) {
            settle({lot_unit, true}, true);
        }
    };
    if (twice && brief.classes.empty()) {
        note_seen(verdict ? unit.lot_unit : 0);
        return;
    }
    if (twice && !slots_.contains(slot)) {
        slots_[slot].counted = CountedAttempt{.lot_unit = unit.lot_unit};
    }
    const int unit_before = state_of(slot).counted.value_or(CountedAttempt{}).lot_unit;
    if (twice) {
        add_defects(brief, slots_[slot].counted.value_or(CountedAttempt{}));
    }
    update(lot, slot, [&](SlotState& state) {
        state.evidence = verdict || twice ? "" : unit.stamp.id;
        if (state.retest_due && !verdict && unit.run.outcome != Outcome::fail) {
            if (state.counted) {
                add_defects(*state.counted, brief);
            }
            return;
        }
        const bool hides_a_defect = state.counted && brief.classes.empty() && !state.retest_due &&
                                    !unit.stamp.of_release_1_0();
        if (!hides_a_defect) {
            state.counted = verdict || !brief.classes.empty() ? std::optional(brief) : std::nullopt;
        }
        state.retest_due = false;
        settle(slot, verdict || twice);
    });
    note_seen(unit_before);
}

void Ledger::reseat(const Lot& lot, const UnitRecord& unit) {
    update(lot, unit.slot(), [&](SlotState& state) {
        state.reseated = state.retest_due = true;
        state.evidence = unit.stamp.id;
        settle(unit.slot(), false);
    });
}

void Ledger::strike_out(const Lot& lot, const UnitRecord& unit) {
    // A void does not reach a failure that another station found meanwhile.
    if (const SlotState now = state_of(unit.slot());
        !verdicts_only && now.counted && !now.counted->classes.empty() &&
        now.counted->id != unit.stamp.id && now.evidence != unit.stamp.id) {
        return;
    }
    if (!slots_.contains(unit.slot()) && counts(unit)) {
        slots_[unit.slot()].counted = in_brief(*lot.spec, unit);
    }
    update(lot, unit.slot(), [&](SlotState& state) {
        state = {.reseated = state.reseated};
        settle(unit.slot(), false);
    });
}

void Ledger::suspend(const Lot& lot, Slot slot, bool suspended) {
    if (slots_.contains(slot)) {
        update(lot, slot, [&](SlotState& state) { state.suspended = suspended; });
    }
}

void Ledger::recount(const Lot& lot, const std::function<void()>& change) {
    for (const auto& [slot, state] : slots_) {
        count(lot, slot, state, -1);
    }
    change();
    for (const auto& [slot, state] : slots_) {
        count(lot, slot, state, 1);
    }
}

bool Ledger::has_result(int position) const {
    return settled_.contains(position) || !state_of({position}).evidence.empty();
}

SlotState Ledger::state_of(Slot slot) const {
    const auto found = slots_.find(slot);
    return found == slots_.end() ? SlotState{} : found->second;
}

bool Ledger::counts(const UnitRecord& unit) const {
    const auto found = slots_.find(unit.slot());
    if (found == slots_.end()) {
        return unit.outcome == Outcome::pass && settled(unit.sorting).contains(unit.position);
    }
    const SlotState& state = found->second;
    return state.counted && state.counted->id == unit.stamp.id && is_counted(unit.slot(), state);
}

Outcome Ledger::outcome_at(Slot slot) const {
    const SlotState state = state_of(slot);
    if (state.counted && !state.counted->classes.empty() && is_counted(slot, state)) {
        return Outcome::fail;
    }
    return settled(slot.sorting).contains(slot.position) ? Outcome::pass : Outcome::not_tested;
}

bool Ledger::is_counted(Slot slot, const SlotState& state) const {
    return !(state.retest_due && state.suspended) &&
           (!verdicts_only || settled(slot.sorting).contains(slot.position));
}

void Ledger::update(const Lot& lot, Slot slot, const std::function<void(SlotState&)>& change) {
    SlotState& state = slots_[slot];
    count(lot, slot, state, -1);
    change(state);
    count(lot, slot, state, 1);
    if (!state.reseated && state.evidence.empty() &&
        (!state.counted || state.counted->classes.empty())) {
        slots_.erase(slot);
    }
}

void Ledger::settle(Slot slot, bool settled) {
    PositionSet& positions = slot.sorting ? seen_ : settled_;
    if (settled) {
        positions.insert(slot.position);
    } else {
        positions.erase(slot.position);
    }
}

void Ledger::count(const Lot& lot, Slot slot, const SlotState& state, int sign) {
    if (!state.counted || !is_counted(slot, state)) {
        return;
    }
    const CountedAttempt& unit = *state.counted;
    const int defective = unit.classes.empty() ? 0 : sign;
    if (slot.sorting) {
        totals_.sorted += sign;
        totals_.sorted_defective += defective;
        return;
    }
    totals_.units += sign;
    totals_.defective_units += defective;
    // The draw may have changed at another station while this unit was being tested.
    settle({unit.lot_unit > 0 ? unit.lot_unit : lot.unit_at(slot.position), true}, sign > 0);
    if (!settled_.contains(slot.position)) {
        mark(totals_.unfinished, slot.position, sign);
    }
    count_each(totals_.criteria, unit.criteria, sign);
    count_each(totals_.codes, unit.codes, sign);
    if (unit.backlight) {
        totals_.readings += sign;
        totals_.reading_sum += sign * *unit.backlight;
        totals_.reading_squares += sign * *unit.backlight * *unit.backlight;
    }
    count_classes(lot.plan, slot.position, unit.classes, sign);
}

void Ledger::count_classes(const SamplingPlan& plan, int position,
                           const std::set<DefectClass>& classes, int sign) {
    const bool critical = classes.contains(DefectClass::critical);
    totals_.critical_units += critical ? sign : 0;
    DefectiveGroup group{INT_MAX};
    for (std::size_t at = 0; at < plan.classes.size(); ++at) {
        // In a plan with no Critical class, a Critical defect counts in the most severe one.
        if (classes.contains(plan.classes[at].defect_class) || (critical && at == 0)) {
            group.classes.insert(at);
        }
        if (const int end = end_beyond(plan.classes[at].stages, position - 1); end > 0) {
            group.stage_end = std::min(group.stage_end, end);
        }
    }
    if (!group.classes.empty()) {
        mark(totals_.defectives[group], position, sign);
    }
}

} // namespace lcdqc
