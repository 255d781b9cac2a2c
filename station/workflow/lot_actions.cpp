#include "station/workflow/lot_actions.hpp"

#include "db/lots.hpp"
#include "db/orders.hpp"
#include "inspection/defects/defect_list.hpp"
#include "inspection/records/nonconformance.hpp"
#include "inspection/records/revision.hpp"
#include "inspection/records/stores.hpp"
#include "inspection/text/errors.hpp"
#include "station/workflow/lot_change.hpp"
#include "station/workflow/readiness.hpp"
#include "station/workflow/receiving.hpp"

#include <algorithm>

namespace lcdqc {
namespace {

using Kind = LotAction::Kind;

std::string required_reason(std::string_view reason) {
    return required_text(reason, say("The reason"), 300);
}

void require_at_rest(const LotState& state) {
    if (!state.open.all().empty()) {
        throw InputError(
            say("A unit of lot {} is being tested. Try again when it is done.", state.lot.id));
    }
}

void require_standing(const LotState& state, const UnitRecord& attempt) {
    const int number = attempt.number;
    if (state.open.at(attempt.slot())) {
        require_at_rest(state);
    }
    const std::string evidence = state.ledger.state_of(attempt.slot()).evidence;
    if (evidence.empty() ? !state.counts(attempt) : evidence != attempt.stamp.id) {
        throw InputError(
            evidence.empty()
                ? say("Attempt {} does not count, so there is nothing to set aside.", number)
                : say("Attempt {} is not the latest with evidence against its unit. Name that one.",
                      number));
    }
    if (!attempt.sorting && state.disposition()) {
        throw InputError(say("Lot {} has its disposition, so its sample stands.", state.lot.id));
    }
}

UnitRecord attempt_to_set_aside(const Database& database, const LotState& state, int number) {
    UnitRecord attempt = load_attempt(database, state, number);
    require_standing(state, attempt);
    for (const auto& life :
         state.lot.serials ? load_lives(database, attempt.serial) : std::vector<UnitLife>{}) {
        if (life.order == state.lot.receipt.order && !life.repairs.empty() &&
            life.repairs.back().stamp.id > state.lot.stamp.id) {
            throw InputError(
                say("{} has gone back to its order, so its result here stands.", life.serial));
        }
    }
    return attempt;
}

void require_rejected(const LotState& state) {
    if (tally_of(state).status != LotStatus::rejected) {
        throw InputError(say("Lot {} is not rejected.", state.lot.id));
    }
}

void require_held(const LotState& state) {
    if (const LotStatus status = tally_of(state).status; status != LotStatus::held) {
        throw InputError(
            say("Lot {} is not held. Its status is: {}.", state.lot.id, title_of(status)));
    }
}

void require_cleared_for_use(const LotState& state) {
    if (stores_order(state).clears_for_use()) {
        return;
    }
    const LotAction* earlier = state.nonconformance();
    const LotStatus status = tally_of(state).status;
    throw InputError(
        earlier != nullptr && is_decided(status)
            ? say("Lot {} is already kept out of stock by {}.", state.lot.id, earlier->target)
            : say("Lot {} is not accepted. Its status is: {}.", state.lot.id, title_of(status)));
}

void require_disposition_open(const LotState& state) {
    const auto all = nonconformances_of(state.actions, tally_of(state).status);
    if (!all.empty() && all.back().closing && state.disposal() != nullptr) {
        throw InputError(say("{} is closed, so the disposition of lot {} stands.",
                             all.back().number(), state.lot.id));
    }
}

void require_signable(const LotState& state) {
    const Tally tally = tally_of(state);
    require_at_rest(state);
    if (tally.status == LotStatus::held) {
        throw InputError(
            say("Lot {} is held. Release or reject it before signing it off.", state.lot.id));
    }
    if (tally.status == LotStatus::rejected && !state.disposition()) {
        throw InputError(say("Lot {} is rejected. Decide what happens to it before signing it off.",
                             state.lot.id));
    }
    if (const auto task = next_unit(state)) {
        throw InputError(say("Lot {} still has {} {unit|units} to test.", state.lot.id,
                             task->total - task->done));
    }
}

void require_cancellable(const LotState& state) {
    require_at_rest(state);
    // Otherwise a rejection could be wiped from the supplier's history and the lot sampled afresh.
    if (const Tally tally = tally_of(state);
        state.damage.empty() ? tally.status != LotStatus::open && !tally.held_as_duplicate
                             : tally.status == LotStatus::rejected) {
        throw InputError(say("Lot {} is decided, and only an open lot can be cancelled. If its "
                             "results are wrong, void them and test those units again.",
                             state.lot.id));
    }
    if (state.was_in_doubt && state.damage.empty() && state.ledger.totals().defective_units > 0) {
        throw InputError(say("The defectives of lot {} have reached the rejection number, so it "
                             "must be tested to a decision.",
                             state.lot.id));
    }
    if (state.nonconformance() != nullptr) {
        throw InputError(say("Lot {} was rejected once, or has a nonconformance, so it must be "
                             "tested to a new decision.",
                             state.lot.id));
    }
}

bool has_ended(const LotState& state) {
    return state.signed_at > 0 || state.action(Kind::cancel) != nullptr;
}

template <typename... Arguments>
bool meets(void (*require)(const Arguments&...), const Arguments&... arguments) {
    try {
        require(arguments...);
        return true;
    } catch (const InputError&) {
        return false;
    }
}

void require_left_elsewhere(const LotState& state) {
    if (state.kept_here) {
        throw InputError(say("Lot {} is already this station's.", state.lot.id));
    }
    if (!next_unit(state) && state.open.all().empty()) {
        throw InputError(say("Lot {} has no unit left to test.", state.lot.id));
    }
}

void rule_on_held(Session& session, LotState& state, Kind ruling, std::string_view reason) {
    LotChange change(session, state, Role::qa);
    require_held(state);
    change.add(LotAction{.kind = ruling,
                         .reason = required_reason(reason),
                         .defectives = state.ledger.totals().defective_units});
    change.commit();
}

/// Whether a disposition would be for a nonconformance that QA raised, and not for a rejection.
bool awaits_later_disposal(const LotState& state) {
    const LotAction* latest = state.nonconformance();
    return latest != nullptr && latest->kind == Kind::raise &&
           (tally_of(state).status == LotStatus::accepted || state.disposition());
}

void changeable_or_raised(const Database& database, const LotState& state) {
    awaits_later_disposal(state) ? require_whole_chain(database)
                                 : require_changeable(database, state);
}

/// Cancelling is the way out for a lot whose records are broken.
void changeable_or_damaged(const Database& database, const LotState& state) {
    state.damage.empty() || has_ended(state) ? require_changeable(database, state)
                                             : require_whole_chain(database);
}

} // namespace

bool allows(const LotState& state, Kind kind) {
    if (kind == Kind::raise) {
        return meets(require_cleared_for_use, state);
    }
    if (kind == Kind::dispose && !meets(require_disposition_open, state)) {
        return false;
    }
    if (kind == Kind::dispose && awaits_later_disposal(state)) {
        return true;
    }
    if (has_ended(state) || (!state.damage.empty() && kind != Kind::cancel)) {
        return false;
    }
    switch (kind) {
    case Kind::stop: return meets(require_rejected, state) && !tally_of(state).finished;
    case Kind::release:
    case Kind::reject: return meets(require_held, state);
    case Kind::dispose: return meets(require_rejected, state);
    case Kind::sign_off: return meets(require_signable, state);
    case Kind::cancel: return meets(require_cancellable, state);
    case Kind::take_over: return meets(require_left_elsewhere, state);
    case Kind::waive: return next_unit(state) && state.action(Kind::waive) == nullptr;
    default: return kind == Kind::correct;
    }
}

bool may_set_aside(const LotState& state, const UnitRecord& attempt) {
    return !has_ended(state) && state.damage.empty() && meets(require_standing, state, attempt);
}

void stop_sample(Session& session, LotState& state) {
    LotChange change(session, state, Role::inspector);
    require_rejected(state);
    if (!tally_of(state).finished) {
        change.add(Kind::stop, "", "");
    }
    change.commit();
}

void reseat_unit(Session& session, LotState& state, int attempt) {
    LotChange change(session, state, Role::inspector);
    const UnitRecord unit = attempt_to_set_aside(session.db, state, attempt);
    if (const auto refusal = reseat_refusal(state, unit)) {
        throw InputError(*refusal);
    }
    change.add(Kind::reseat, unit.stamp.id, "");
    change.commit();
}

void replace_unit(Session& session, LotState& state, std::optional<int> position,
                  std::string_view reason) {
    LotChange change(session, state, Role::inspector);
    const auto next = next_unit(state);
    const Slot slot{position.value_or(next ? next->position : 0), next && next->sorting};
    if (!next || slot.position > next->total ||
        state.ledger.settled(slot.sorting).contains(slot.position)) {
        throw InputError(
            say("Only a unit of lot {} that is still to be tested can be replaced.", state.lot.id));
    }
    if (!state.ledger.state_of(slot).evidence.empty() || state.open.at(slot)) {
        throw InputError(say("Unit {} has a failure or a finding on record, so no other unit takes "
                             "its place unless QA voids that.",
                             slot.position));
    }
    // Otherwise the sample could be picked by hand.
    if (const int most = std::max(3, next->total / 10);
        std::ranges::count(state.actions, Kind::replace, &LotAction::kind) >= most) {
        change.require_qa(session,
                          say("{} units of this lot are already dropped or missing.", most));
    }
    LotAction action{{}, Kind::replace, std::to_string(slot.position), required_reason(reason)};
    action.lost = slot.position;
    if (!slot.sorting) {
        action.revision = with_unit_replaced(state, slot.position);
        // Under 100 % inspection the units have no fixed order, and the lot just has one fewer.
        action.lost = state.lot.draw.empty() ? next->total : state.lot.unit_at(slot.position);
        if (eases(state, action.revision->plan)) {
            change.require_qa(
                session, say("No unit is left to take its place, so the sample would be smaller."));
        }
    }
    change.add(action);
    change.commit();
}

void correct_lot(Session& session, LotState& state, std::optional<LotSize> size,
                 std::string_view reason) {
    LotChange change(session, state, Role::inspector);
    const Lot& lot = state.lot;
    const LotStatus status = tally_of(state).status;
    const LotSize units = size.value_or(LotSize(lot.plan.lot_size));
    if (lot.serials && units.units() != lot.plan.lot_size) {
        throw InputError(
            say("Lot {} is the {} units that were gathered into it. To change them, have "
                "QA cancel it, and gather again.",
                lot.id, lot.plan.lot_size));
    }
    if (!lot.receipt.resubmits.empty()) {
        require_no_larger(earlier_lot(session.db, lot.receipt.resubmits), units.units());
    }
    // No other plan gets the chance to undo a rejection.
    SamplingPlan plan =
        status == LotStatus::rejected ? lot.plan : plan_now_due(session.db, lot, units);
    plan.lot_size = units.units();
    if (plan.lot_size == lot.plan.lot_size &&
        std::ranges::equal(plan.classes, lot.plan.classes, {}, &ClassPlan::severity,
                           &ClassPlan::severity)) {
        throw InputError(
            say("Lot {} already has that quantity, and the plan that is due.", lot.id));
    }
    const Revision revision = with_plan(state, plan);
    if (status != LotStatus::open) {
        change.require_qa(session, say("Lot {} is decided.", lot.id));
    } else if (eases(state, revision.plan)) {
        change.require_qa(session,
                          say("The plan would become easier: {}.", revision.plan.summary()));
    }
    change.add(LotAction{
        {}, Kind::correct, std::to_string(lot.plan.lot_size), required_reason(reason), revision});
    change.commit();
}

void void_attempt(Session& session, LotState& state, int attempt, std::string_view reason) {
    LotChange change(session, state, Role::qa);
    change.add(Kind::void_attempt, attempt_to_set_aside(session.db, state, attempt).stamp.id,
               required_reason(reason));
    change.commit();
}

void waive_backlight(Session& session, LotState& state, std::string_view reason) {
    LotChange change(session, state, Role::qa);
    change.add(Kind::waive, "", required_reason(reason));
    change.commit();
}

void take_over_lot(Session& session, LotState& state, std::string_view reason) {
    LotChange change(session, state, Role::qa);
    require_left_elsewhere(state);
    change.add(Kind::take_over, state.keeper, required_reason(reason));
    change.close_open_attempts();
    change.commit();
}

void release_lot(Session& session, LotState& state, std::string_view reason) {
    rule_on_held(session, state, Kind::release, reason);
}

void reject_lot(Session& session, LotState& state, std::string_view reason) {
    rule_on_held(session, state, Kind::reject, reason);
}

void raise_nonconformance(Session& session, LotState& state, std::string_view reason,
                          const LaterDefect& found) {
    LotChange change(session, state, Role::qa, chain_is_whole);
    require_cleared_for_use(state);
    if (const int usable = stores_order(state).usable; found.units > usable) {
        throw InputError(
            say("Only {} {unit|units} of lot {} went into stock.", usable, state.lot.id));
    }
    change.add_nonconformance({.kind = Kind::raise,
                               .reason = required_reason(reason),
                               .code = found.code.empty() ? "" : parse_defect_code(found.code),
                               .units = found.units});
    change.commit();
}

void dispose_of(Session& session, LotState& state, Disposition disposition,
                std::string_view reason) {
    LotChange change(session, state, Role::qa, changeable_or_raised);
    require_disposition_open(state);
    if (awaits_later_disposal(state)) {
        if (disposition == Disposition::sort) {
            throw InputError(say("Lot {} has gone into stock, and the station sorts a lot only at "
                                 "its rejection. Choose another disposition.",
                                 state.lot.id));
        }
        change.add_disposal(Kind::dispose_later, disposition, required_reason(reason));
        change.commit();
        return;
    }
    require_rejected(state);
    for (const auto& later : lots_numbered(session.db, SupplierNames(session.db), state.lot.receipt,
                                           state.lot.spec->model)) {
        if (later.receipt.resubmits == state.lot.id && state.disposition()) {
            throw InputError(say("Lot {} has come back as {}, so its disposition stands.",
                                 state.lot.id, later.id));
        }
    }
    change.dispose(disposition, required_reason(reason));
    change.commit();
}

void sign_off(Session& session, LotState& state, std::string_view remark) {
    LotChange change(session, state, Role::qa);
    require_signable(state);
    change.add(LotAction{.kind = Kind::sign_off,
                         .reason = checked_text(remark, say("The reason"), 300),
                         .status = tally_of(state).status});
    change.commit();
}

void cancel_lot(Session& session, LotState& state, std::string_view reason) {
    LotChange change(session, state, Role::qa, changeable_or_damaged);
    require_cancellable(state);
    change.add(Kind::cancel, "", required_reason(reason));
    change.commit();
}

} // namespace lcdqc
