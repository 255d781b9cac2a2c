#include "inspection/records/lot_state.hpp"

#include "inspection/records/decision.hpp"

#include <algorithm>
#include <utility>

namespace lcdqc {
namespace {

/// A station that corrects a lot can draw a position again which another has already tested. The
/// unit that was tested keeps it.
void keep_place(std::vector<int>& draw, int position, int lot_unit) {
    if (position <= std::ssize(draw)) {
        std::ranges::replace(draw, lot_unit, int{draw[position - 1]});
        draw[position - 1] = lot_unit;
    }
}

} // namespace

LotState::LotState(Lot opened) : lot(std::move(opened)), keeper(lot.stamp.station) {
    ledger.verdicts_only = lot.stamp.of_release_1_0();
}

void LotState::note_change(const Stamp& stamp) {
    if (ledger.verdicts_only && !stamp.of_release_1_0()) {
        ledger.recount(lot, [&] { ledger.verdicts_only = false; });
    }
}

void LotState::add(const AttemptNote& note) {
    note_change(note.stamp);
    open.add(note);
    simulated |= note.run && note.run->jig.simulated;
    // A reseat at once spares the lot a rejection that is not yet on record, and undoes none that
    // is.
    if (note.retests_at_once && decision.status != LotStatus::rejected) {
        ledger.suspend(lot, note.slot, true);
    }
}

void LotState::add(const UnitRecord& unit) {
    note_change(unit.stamp);
    if (const auto ended = open.end(unit); ended && ended->start.retests_at_once) {
        ledger.suspend(lot, unit.slot(), false);
    }
    if (!unit.sorting && unit.lot_unit > 0 && unit.lot_unit != lot.unit_at(unit.position) &&
        !ledger.has_result(unit.position)) {
        ledger.recount(lot, [&] { keep_place(lot.draw, unit.position, unit.lot_unit); });
    }
    ledger.add(lot, unit);
    ++attempts_stored;
    attempts_interrupted += unit.ending == Ending::interrupted ? 1 : 0;
    simulated |= unit.run.jig.simulated;
    if (!contains(inspectors, unit.stamp.person)) {
        inspectors.push_back(unit.stamp.person);
    }
}

void LotState::add(const LotAction& action, const UnitRecord* target) {
    using enum LotAction::Kind;
    if (target != nullptr) {
        note_change(action.stamp);
        ruling = target->sorting ? ruling : std::nullopt;
        upheld = upheld && (target->sorting || action.kind == reseat);
        aside_[target->stamp.id] = actions.size();
        action.kind == reseat ? ledger.reseat(lot, *target) : ledger.strike_out(lot, *target);
    }
    if (action.revision) {
        note_change(action.stamp);
        ledger.recount(lot, [&] {
            lot.plan = action.revision->plan;
            const auto before = std::exchange(lot.draw, action.revision->draw);
            for (int at = 1; action.kind == correct && at <= std::ssize(before); ++at) {
                if (ledger.has_result(at) && lot.unit_at(at) != before[at - 1]) {
                    keep_place(lot.draw, at, before[at - 1]);
                }
            }
        });
        ruling = ruling == release ? std::nullopt : ruling;
    }
    if (action.lost > 0) {
        ledger.lose(action.lost);
    }
    if (action.kind == release || action.kind == reject) {
        ruling = action.kind;
    }
    if (action.kind == take_over) {
        keeper = action.stamp.station;
    }
    if (action.kind == duplicate) {
        const LotStatus now = action.status.value_or(LotStatus::open);
        const LotStatus was = twins.try_emplace(action.target, LotStatus::cancelled).first->second;
        // A release did not know of a lot that was found, or found bad, after it.
        if (ruling == release && now != was &&
            (was == LotStatus::cancelled || now == LotStatus::rejected || now == LotStatus::held)) {
            ruling.reset();
        }
        twins[action.target] = now;
    }
    actions.push_back(action);
    actions.back().revision.reset();
}

void LotState::add(const Decision& made) {
    const LotResult& result = made.result;
    was_in_doubt |= result.cannot_pass || (result.in_doubt() && result.duplicates.empty());
    if (result.status == LotStatus::rejected) {
        if (made.rejections.empty()) {
            rejections[made.stamp.id] = result;
        }
    } else {
        // Release 1.0 said only that it overturned one.
        std::erase_if(rejections, [&](const auto& each) {
            return made.stamp.of_release_1_0() ? result.overturns
                                               : contains(made.rejections, each.first);
        });
    }
    if (supersedes({made.stamp, result}, {decided.value_or(Stamp{}), decision})) {
        decided = made.stamp;
        decision = result;
    }
}

const LotAction* LotState::action(LotAction::Kind kind) const {
    using enum LotAction::Kind;
    const bool lapses = kind == sign_off || kind == cancel;
    const auto found = std::find_if(actions.rbegin(), actions.rend(), [&](const LotAction& each) {
        return each.kind == kind || (lapses && each.kind == reopen);
    });
    return found == actions.rend() || found->kind != kind ? nullptr : &*found;
}

Words LotState::duplicates() const {
    Words ids;
    for (const auto& [id, status] : twins) {
        if (status != LotStatus::cancelled) {
            ids.push_back(id);
        }
    }
    return ids;
}

const LotAction* LotState::nonconformance() const {
    const LotAction* raised = action(LotAction::Kind::raise);
    const LotAction* of_rejection = action(LotAction::Kind::nonconformance);
    return of_rejection == nullptr || (raised != nullptr && raised > of_rejection) ? raised
                                                                                   : of_rejection;
}

const LotAction* LotState::set_aside(const UnitRecord& attempt) const {
    const auto found = aside_.find(attempt.stamp.id);
    return found == aside_.end() || counts(attempt) ? nullptr : &actions.at(found->second);
}

bool LotState::counts(const UnitRecord& attempt) const {
    const auto found = aside_.find(attempt.stamp.id);
    return (found == aside_.end() || actions.at(found->second).kind == LotAction::Kind::reseat) &&
           ledger.counts(attempt);
}

const LotAction* LotState::disposal() const {
    using enum LotAction::Kind;
    std::vector<const LotAction*> disposals;
    for (const auto& each : actions) {
        if (each.kind == raise || each.kind == nonconformance) {
            disposals.clear();
        } else if (each.kind == dispose || each.kind == dispose_later) {
            disposals.push_back(&each);
        }
    }
    return standing_disposal(disposals);
}

std::optional<Disposition> LotState::disposition() const {
    return disposition_in(actions);
}

std::map<int, const UnitRecord*> LotFile::standing(bool sorting) const {
    std::map<int, const UnitRecord*> units;
    for (const auto& attempt : attempts) {
        if (attempt.sorting == sorting && counts(attempt)) {
            units[attempt.position] = &attempt;
        }
    }
    return units;
}

} // namespace lcdqc
