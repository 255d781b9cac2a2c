#include "station/workflow/lot_job.hpp"

#include "db/lots.hpp"
#include "fixtures/steps/unit_test.hpp"
#include "inspection/text/errors.hpp"
#include "station/workflow/lot_change.hpp"
#include "station/workflow/readiness.hpp"
#include "station/workflow/receiving.hpp"
#include "station/workflow/serials.hpp"

namespace lcdqc {
namespace {

/// Evidence of an attempt that has begun is stored whatever has happened to its lot since.
void any_lot(const Database& /*database*/, const LotState& /*state*/) {}

} // namespace

LotJob::LotJob(Session& by, LotState& state)
    : Job(by), state_(state), claim_(Claim::on_work(by.db.path(), state.lot.id)) {
    refresh(session.db, state_);
    if (next_unit(state_)) {
        require_kept_here(state_);
    }
    if (!state_.open.all().empty() && state_.signed_at == 0 &&
        state_.action(LotAction::Kind::cancel) == nullptr) {
        LotChange change(session, state_, Role::inspector);
        change.close_open_attempts();
        change.commit();
    }
}

std::optional<UnitTask> LotJob::next() {
    refresh(session.db, state_);
    if (!state_.damage.empty()) {
        require_changeable(session.db, state_);
    }
    return next_unit(state_, reserved);
}

std::uint64_t LotJob::unit_seed(const UnitTask& task) const {
    return state_.lot.seed * 1'000'003 + task.lot_unit;
}

void LotJob::require_ready(Jig& jig) {
    const Database& db = session.db;
    refresh(db, state_);
    require_changeable(db, state_);
    require_kept_here(state_);
    const auto last = [&](RecordKind kind) {
        return db
            .first(
                {.kinds = {kind}, .newest_first = true, .keys_only = true, .scope = Scope::chain})
            .value_or(Record{})
            .order;
    };
    if (const std::array history{last(RecordKind::decision), last(RecordKind::supplier),
                                 std::int64_t{std::atoll(db.sync_state("read_to").c_str())}};
        history != history_checked_) {
        require_current_severity(db, state_);
        history_checked_ = history;
    }
    require_sound_jig(session, spec(), jig);
    if (!measures_backlight(jig, spec()) && state_.action(LotAction::Kind::waive) == nullptr) {
        throw InputError(
            say("The jig {} cannot measure the backlight of {}. Use another jig, or have "
                "QA waive the measurement for this lot.",
                jig.identity().name, spec().model));
    }
}

std::optional<UnitRecord> LotJob::earlier(const UnitTask& task) const {
    const std::string id = state_.ledger.state_of(task.slot()).evidence;
    return id.empty() ? std::nullopt : std::optional(load_attempt(session.db, id));
}

std::string LotJob::checked_serial(const UnitTask& task, std::string_view typed) const {
    const auto before = earlier(task);
    std::string serial = before && before->serial == trimmed(typed)
                             ? before->serial
                             : serial_in(typed, session.db, spec(), &state_.lot.receipt);
    if (before) {
        serial = same_unit_serial(*before, serial);
    }
    if (serial.empty()) {
        return serial;
    }
    const auto refuse = [&](int position) {
        throw InputError(
            say("Serial {} was already tested in this lot, as unit {}.", serial, position));
    };
    for (const auto& [lot, unit] : find_serial(session.db, serial)) {
        if (lot == state_.lot.id && unit.slot() != task.slot() &&
            (state_.counts(unit) ||
             state_.ledger.state_of(unit.slot()).evidence == unit.stamp.id)) {
            refuse(unit.position);
        }
    }
    for (const auto& open : state_.open.all()) {
        if (open.start.slot != task.slot() && folded(open.start.serial) == folded(serial)) {
            refuse(open.start.slot.position);
        }
    }
    return serial;
}

Phrase LotJob::serial_warning(const std::string& serial) const {
    Phrase warning;
    for (const auto& [lot, unit] :
         serial.empty() ? std::vector<UnitListing>{} : find_serial(session.db, serial)) {
        if (lot != state_.lot.id && is_verdict(unit.outcome)) {
            warning = say("Serial {} was tested before, in lot {}: {}.", serial, lot,
                          title_of(unit.outcome));
        }
    }
    return warning;
}

bool LotJob::may_reseat(const UnitRecord& attempt) const {
    return !reseat_refusal(state_, attempt);
}

void LotJob::require_due(const AttemptNote& start) const {
    require_kept_here(state_);
    const Slot slot = start.slot;
    const auto due = next_unit(state_);
    if (!due || due->sorting != slot.sorting || slot.position > due->total ||
        state_.ledger.settled(slot.sorting).contains(slot.position) || state_.open.at(slot) ||
        (!slot.sorting && state_.lot.unit_at(slot.position) != start.lot_unit)) {
        throw InputError(say("Lot {} has changed meanwhile, and this unit is not the one to test.",
                             state_.lot.id));
    }
}

Stamp LotJob::note(const AttemptNote& note, const Words& photos) {
    const bool begins = note.attempt.empty();
    LotChange change(session, state_, Role::inspector, begins ? require_changeable : any_lot);
    if (begins) {
        require_due(note);
    }
    for (const auto& entry : entries_before(session.db, note.run, photos)) {
        change.add(entry);
    }
    Stamp stamp = change.add(entry_for(state_.lot, note));
    change.commit();
    return stamp;
}

Stamp LotJob::store(const UnitRecord& unit, const Words& photos) {
    LotChange change(session, state_, Role::inspector, any_lot);
    for (const auto& entry : entries_before(session.db, unit.run, photos)) {
        change.add(entry);
    }
    Stamp stamp = change.add(entry_for(state_.lot, unit));
    change.commit();
    return stamp;
}

Stamp LotJob::reseat(const UnitRecord& failure, const AttemptNote& retest) {
    LotChange change(session, state_, Role::inspector);
    if (const auto refusal = reseat_refusal(state_, failure)) {
        throw InputError(*refusal);
    }
    change.add(LotAction::Kind::reseat, change.add(entry_for(state_.lot, failure)).id, "");
    Stamp stamp = change.add(entry_for(state_.lot, retest));
    change.commit();
    return stamp;
}

} // namespace lcdqc
