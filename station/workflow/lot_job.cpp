#include "station/workflow/lot_job.hpp"

#include "db/lots.hpp"
#include "fixtures/steps/unit_test.hpp"
#include "inspection/receiving/label.hpp"
#include "inspection/text/errors.hpp"
#include "station/workflow/lot_change.hpp"
#include "station/workflow/readiness.hpp"
#include "station/workflow/receiving.hpp"
#include "station/workflow/serials.hpp"

namespace lcdqc {
namespace {

/// Evidence of an attempt that has begun is stored whatever has happened to its lot since.
void any_lot(const Database& /*database*/, const LotState& /*state*/) {}

[[noreturn]] void refuse_serial(const std::string& serial, int position) {
    throw InputError(
        say("Serial {} was already tested in this lot, as unit {}.", serial, position));
}

void require_in_no_other_socket(const LotState& state, Slot slot, const std::string& serial) {
    for (const auto& open : state.open.all()) {
        if (!serial.empty() && open.start.slot != slot &&
            folded(open.start.serial) == folded(serial)) {
            refuse_serial(serial, open.start.slot.position);
        }
    }
}

} // namespace

LotJob::LotJob(Session& by, LotState& state, const std::shared_ptr<Crew>& others)
    : Job(by, others), state_(state) {
    const std::lock_guard lock(crew->mutex);
    if (crew->claim) {
        return;
    }
    Claim claim = Claim::on_work(by.db.path(), state.lot.id);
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
    crew->claim.emplace(std::move(claim));
}

std::optional<UnitTask> LotJob::next() {
    const std::lock_guard lock(crew->mutex);
    refresh(session.db, state_);
    if (!state_.damage.empty()) {
        require_changeable(session.db, state_);
    }
    return next_unit(state_, crew->reserved);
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
    if (std::string own = state_.lot.serial_of(task.lot_unit); !own.empty()) {
        if (folded(scanned_text(typed)) != folded(own)) {
            throw InputError(say("The sample needs serial {}. Take that unit, and scan it.", own));
        }
        return own;
    }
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
    for (const auto& [lot, unit] : find_serial(session.db, serial)) {
        if (lot == state_.lot.id && unit.slot() != task.slot() &&
            (state_.counts(unit) ||
             state_.ledger.state_of(unit.slot()).evidence == unit.stamp.id)) {
            refuse_serial(serial, unit.position);
        }
    }
    require_in_no_other_socket(state_, task.slot(), serial);
    return serial;
}

Phrase LotJob::serial_warning(const std::string& serial) const {
    Phrase warning;
    // An outgoing lot's units have all been tested in their order.
    for (const auto& each : serial.empty() || state_.lot.serials
                                ? std::vector<UnitListing>{}
                                : find_serial(session.db, serial)) {
        if (each.lot != state_.lot.id && is_verdict(each.unit.outcome)) {
            warning = say("Serial {} was tested before, in lot {}: {}.", serial, each.work(),
                          title_of(each.unit.outcome));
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
    require_in_no_other_socket(state_, slot, start.serial);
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
