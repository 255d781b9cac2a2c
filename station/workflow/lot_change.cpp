#include "station/workflow/lot_change.hpp"

#include "db/lots.hpp"
#include "inspection/records/nonconformance.hpp"
#include "inspection/text/errors.hpp"
#include "inspection/text/local_time.hpp"
#include "station/workflow/production.hpp"
#include "station/workflow/readiness.hpp"

#include <algorithm>
#include <utility>

namespace lcdqc {
namespace {

/// Whether a result is worth a decision record after the one that is stored.
bool is_news(const LotResult& now, const LotState& state) {
    const LotResult& stored = state.decision;
    if (now.status != stored.status || now.finished != stored.finished ||
        now.cannot_pass != stored.cannot_pass || now.duplicates != stored.duplicates) {
        return true;
    }
    if (now.status == LotStatus::open || state.ledger.verdicts_only) {
        return false;
    }
    // While the rest of a rejected lot's sample is tested, only a change of verdict is news.
    return now.finished ? now != stored
                        : !std::ranges::equal(now.classes, stored.classes, {},
                                              &ClassResult::verdict, &ClassResult::verdict);
}

} // namespace

void require_changeable(const Database& database, const LotState& state) {
    const std::string& id = state.lot.id;
    if (state.action(LotAction::Kind::sign_off) != nullptr) {
        throw InputError(say("Lot {} is signed off, and can no longer change.", id));
    }
    if (state.action(LotAction::Kind::cancel) != nullptr) {
        throw InputError(say("Lot {} is cancelled, and can no longer change.", id));
    }
    require_whole_chain(database);
    if (!state.damage.empty()) {
        throw StorageError(say("The records of lot {} are broken: {}. It cannot be decided. "
                               "Restore a backup, or have QA cancel the lot and receive it again.",
                               id, state.damage));
    }
}

void require_kept_here(const LotState& state) {
    if (!state.kept_here) {
        throw InputError(say("Lot {} is being tested at station {}. QA can take it over.",
                             state.lot.id, state.keeper));
    }
}

void chain_is_whole(const Database& database, const LotState& /*state*/) {
    require_whole_chain(database);
}

LotChange::LotChange(Session& session, LotState& state, Role role, Guard guard)
    : db_(session.db), state_(state), transaction_(std::in_place, session.db),
      by_(session.author(role)) {
    begin(guard);
}

LotChange::LotChange(Database& database, LotState& state)
    : db_(database), state_(state), transaction_(std::in_place, database), by_{"lcdqc"} {
    refresh(db_, state_);
}

void LotChange::require_qa(const Session& session, const Phrase& why) {
    if (!session.may_act_as(Role::qa)) {
        throw InputError(
            say("{} Only QA may do this, and {} is an operator.", why, session.name()));
    }
    by_ = session.author(Role::qa);
}

void LotChange::begin(Guard guard) {
    refresh(db_, state_);
    guard(db_, state_);
    try {
        // No attempt can begin while this holds the write lock, so an unclaimed one is dead.
        if (!state_.open.all().empty() && state_.signed_at == 0 && db_.is_idle(state_.lot.id)) {
            close_open_attempts();
        }
    } catch (...) {
        roll_back();
        throw;
    }
}

LotChange::~LotChange() {
    roll_back();
}

void LotChange::roll_back() noexcept {
    transaction_.reset();
    if (changed_) {
        state_.read_to = 0;
        try {
            refresh(db_, state_);
        } catch (const std::exception&) {
            state_.read_to = 0; // Whoever uses it next reads it again.
        }
    }
}

Stamp LotChange::add_as(const Entry& entry, const Author& by) {
    Stamp stamp = transaction_->append(entry, by).stamp;
    changed_ = true;
    refresh(db_, state_);
    return stamp;
}

Stamp LotChange::add(const Entry& entry) {
    return add_as(entry, by_);
}

void LotChange::add(const LotAction& action) {
    add(entry_for(state_.lot, action));
}

void LotChange::add(LotAction::Kind kind, const std::string& target, const std::string& reason) {
    add(LotAction{{}, kind, target, reason});
}

void LotChange::dispose(Disposition disposition, const std::string& reason) {
    if (!tally_of(state_).finished) {
        add(LotAction::Kind::stop, "", "");
    }
    add_disposal(LotAction::Kind::dispose, disposition, reason);
}

void LotChange::add_disposal(LotAction::Kind kind, Disposition disposition,
                             const std::string& reason) {
    LotAction action{{}, kind, name_of(disposition), reason};
    for (const auto& each : state_.actions) {
        if (each.kind == LotAction::Kind::dispose || each.kind == LotAction::Kind::dispose_later) {
            action.replaces.push_back(each.stamp.id);
        }
    }
    add(action);
}

void LotChange::close_open_attempts() {
    for (const auto& open : std::vector(state_.open.all())) {
        if (state_.kept_here || db_.is_own(open.start.stamp.station)) {
            add_as(entry_for(state_.lot, open.as_unit(*state_.lot.spec, Ending::interrupted)),
                   {open.start.stamp.person});
        }
    }
    // What follows from them takes no right, and must not be refused with what does.
    const Author by = std::exchange(by_, {by_.name});
    add_decision();
    by_ = by;
}

void LotChange::add_nonconformance(LotAction action) {
    action.target = "NC-" + next_number(db_.station(), last_nonconformance(db_));
    action.due = local_day_in(reply_days);
    add(action);
}

void LotChange::add_decision() {
    const LotResult now = result_of(state_);
    if ((state_.damage.empty() || now.status == LotStatus::cancelled) && is_news(now, state_)) {
        add(entry_for(state_.lot, decision_of(state_)));
    }
    if (now.status == LotStatus::rejected &&
        state_.action(LotAction::Kind::nonconformance) == nullptr) {
        add_nonconformance({.kind = LotAction::Kind::nonconformance});
    }
}

void LotChange::commit() {
    add_decision();
    transaction_->commit();
    changed_ = false;
}

void close_abandoned_attempts(Session& session) {
    close_abandoned_order_attempts(session);
    for (const auto& id : lots_with_open_attempts(session.db)) {
        try {
            if (session.db.is_idle(id)) {
                LotState state = load_lot_state(session.db, id);
                LotChange(session, state, Role::inspector).commit();
            }
        } catch (const Problem&) {
            continue; // Whoever works on that lot is told why it cannot change.
        }
    }
}

} // namespace lcdqc
