#include "station/workflow/lot_actions.hpp"

#include "inspection/text/errors.hpp"
#include "station/workflow/lot_change.hpp"

namespace lcdqc {
namespace {

using Kind = LotAction::Kind;

std::string required_reason(std::string_view reason) {
    return required_text(reason, say("The reason"), 300);
}

const UnitRecord& attempt_to_set_aside(const LotFile& file, int number) {
    if (number < 1 || number > std::ssize(file.attempts)) {
        throw InputError(say("Lot {} has no attempt {}.", file.lot.id, number));
    }
    const UnitRecord& attempt = file.attempts[number - 1];
    if (!is_verdict(attempt.outcome) || file.set_aside(attempt) != nullptr) {
        throw InputError(say("Attempt {} already does not count.", number));
    }
    if (!attempt.sorting && file.disposition()) {
        throw InputError(say("Lot {} has been disposed of, so its sample stands.", file.lot.id));
    }
    return attempt;
}

void require_rejected(const LotFile& file) {
    if (tally_of(file).status != LotStatus::rejected) {
        throw InputError(say("Lot {} is not rejected.", file.lot.id));
    }
}

} // namespace

void stop_sample(Session& session, LotFile& file) {
    LotChange change(session, file, Role::inspector);
    require_rejected(file);
    if (!tally_of(file).finished) {
        change.add(Kind::stop, "", "");
        change.commit();
    }
}

void reseat_unit(Session& session, LotFile& file, int attempt) {
    LotChange change(session, file, Role::inspector);
    const UnitRecord& unit = attempt_to_set_aside(file, attempt);
    if (const auto refusal = reseat_refusal(file, unit)) {
        throw InputError(*refusal);
    }
    change.add(Kind::reseat, unit.stamp.id, "");
    change.commit();
}

void void_attempt(Session& session, LotFile& file, int attempt, std::string_view reason) {
    LotChange change(session, file, Role::qa);
    change.add(Kind::void_attempt, attempt_to_set_aside(file, attempt).stamp.id,
               required_reason(reason));
    change.commit();
}

void waive_backlight(Session& session, LotFile& file, std::string_view reason) {
    LotChange change(session, file, Role::qa);
    change.add(Kind::waive, "", required_reason(reason));
    change.commit();
}

void dispose_of(Session& session, LotFile& file, Disposition disposition, std::string_view reason) {
    LotChange change(session, file, Role::qa);
    require_rejected(file);
    if (!tally_of(file).finished) {
        change.add(Kind::stop, "", "");
    }
    change.add(Kind::dispose, name_of(disposition), required_reason(reason));
    change.commit();
}

void sign_off(Session& session, LotFile& file, std::string_view remark) {
    LotChange change(session, file, Role::qa);
    const Tally tally = tally_of(file);
    if (tally.status == LotStatus::rejected && !file.disposition()) {
        throw InputError(say("Lot {} is rejected. Decide what happens to it before signing it off.",
                             file.lot.id));
    }
    if (const auto task = next_unit(file)) {
        throw InputError(
            say("Lot {} still has {} units to test.", file.lot.id, task->total - task->done));
    }
    change.add(Kind::sign_off, "", checked_text(remark, say("The reason"), 300));
    change.commit();
}

void cancel_lot(Session& session, LotFile& file, std::string_view reason) {
    LotChange change(session, file, Role::qa);
    // Otherwise a rejection could be wiped from the supplier's history and the lot sampled afresh.
    if (tally_of(file).status != LotStatus::open) {
        throw InputError(say("Lot {} is decided, and only an open lot can be cancelled. If its "
                             "results are wrong, void them and test those units again.",
                             file.lot.id));
    }
    if (file.action(Kind::nonconformance) != nullptr) {
        throw InputError(
            say("Lot {} was rejected once, so it must be tested to a new decision.", file.lot.id));
    }
    change.add(Kind::cancel, "", required_reason(reason));
    change.commit();
}

} // namespace lcdqc
