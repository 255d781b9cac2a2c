#include "station/workflow/lot_change.hpp"

#include "db/lots.hpp"
#include "inspection/text/errors.hpp"

#include <algorithm>

namespace lcdqc {

void require_own_lot(const Database& database, const LotFile& file) {
    if (decided_elsewhere(database, file.lot.id)) {
        throw InputError(
            say("Lot {} was decided in records that this database lacks, because it was "
                "restored or cloned. Read it from the plant.",
                file.lot.id));
    }
}

LotChange::LotChange(Session& session, LotFile& file, Role role)
    : db_(session.db), file_(file), transaction_(session.db), by_(session.author(role)) {
    refresh(db_, file_);
    if (file_.action(LotAction::Kind::sign_off) != nullptr) {
        throw InputError(say("Lot {} is signed off, and can no longer change.", file_.lot.id));
    }
    if (file_.action(LotAction::Kind::cancel) != nullptr) {
        throw InputError(say("Lot {} is cancelled, and can no longer change.", file_.lot.id));
    }
    require_own_lot(db_, file_);
    before_ = {file.attempts.size(), file.actions.size(), file.decided,        file.decision_key,
               file.digest,          file.read_to,        file.pending_failure};
}

LotChange::~LotChange() {
    if (before_) {
        file_.attempts.resize(before_->attempts);
        file_.actions.resize(before_->actions);
        file_.decided = std::move(before_->decided);
        file_.decision_key = std::move(before_->decision_key);
        file_.digest = std::move(before_->digest);
        file_.read_to = before_->read_to;
        file_.pending_failure = std::move(before_->pending_failure);
    }
}

void LotChange::add(const Entry& entry) {
    transaction_.append(entry, by_);
    refresh(db_, file_);
}

void LotChange::add(LotAction::Kind kind, const std::string& target, const std::string& reason) {
    add(entry_for(file_.lot, LotAction{{}, kind, target, reason}));
}

void LotChange::commit() {
    const LotResult now = result_of(file_);
    const LotResult stored =
        file_.decision_key.empty() ? LotResult{} : LotResult::from_key(file_.decision_key);
    // While the rest of a rejected lot's sample is tested, only a change of verdict is news.
    const bool news =
        now.status != stored.status || now.finished != stored.finished ||
        (now.status != LotStatus::open &&
         (now.finished ? now.key() != file_.decision_key
                       : !std::ranges::equal(now.classes, stored.classes, {}, &ClassResult::verdict,
                                             &ClassResult::verdict)));
    if (news) {
        add(entry_for(file_.lot, decision_of(file_)));
    }
    if (now.status == LotStatus::rejected &&
        file_.action(LotAction::Kind::nonconformance) == nullptr) {
        add(LotAction::Kind::nonconformance,
            "NC-" + next_number(db_.station(), last_nonconformance(db_)), "");
    }
    transaction_.commit();
    before_.reset();
}

} // namespace lcdqc
