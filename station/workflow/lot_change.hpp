#pragma once

#include "inspection/records/tally.hpp"
#include "station/workflow/session.hpp"

namespace lcdqc {

/// Throws a Problem for a lot that is signed off, cancelled or damaged.
void require_changeable(const Database& database, const LotState& state);

/// Throws InputError unless the lot is tested at this station.
void require_kept_here(const LotState& state);

/// For what may still be done to a lot that is signed off.
void chain_is_whole(const Database& database, const LotState& state);

/// A transaction on one lot. It brings the lot's state up to date under the write lock, stores the
/// attempts that a dead program left open, and stores any decision that the change leads to
/// together with the change itself.
class LotChange {
public:
    using Guard = void (*)(const Database&, const LotState&);

    /// Throws a Problem unless the person may act in the role, and `guard` lets the lot change.
    LotChange(Session& session, LotState& state, Role role, Guard guard = require_changeable);
    /// For what the station does by itself, to any lot.
    LotChange(Database& database, LotState& state);
    LotChange(const LotChange&) = delete;
    LotChange& operator=(const LotChange&) = delete;
    /// Unless committed, leaves the database and the state as they were.
    ~LotChange();

    /// For a change that turns out to need QA. Throws InputError, with `why`, for anyone else.
    void require_qa(const Session& session, const Phrase& why);

    Stamp add(const Entry& entry);
    void add(const LotAction& action);
    void add(LotAction::Kind kind, const std::string& target, const std::string& reason);
    /// With the next number, and the usual time to reply.
    void add_nonconformance(LotAction action);
    /// Also stops a sample that is unfinished.
    void dispose(Disposition disposition, const std::string& reason);
    /// A `dispose` or a `dispose_later`, in the place of those that the lot has.
    void add_disposal(LotAction::Kind kind, Disposition disposition, const std::string& reason);
    /// Stores the open attempts as interrupted, except those that another station may be at work
    /// on. For whoever holds the lot's claim.
    void close_open_attempts();
    /// Stores a decision if the result has changed, and a nonconformance for a first rejection.
    void add_decision();
    void commit();

    /// For records of another lot that must be stored with these, or not at all.
    Database::Transaction& transaction() { return *transaction_; }

private:
    void begin(Guard guard);
    Stamp add_as(const Entry& entry, const Author& by);
    void roll_back() noexcept;

    Database& db_;
    LotState& state_;
    std::optional<Database::Transaction> transaction_;
    Author by_;
    bool changed_ = false;
};

/// Stores the attempts that dead programs left open, in every lot and order, so that their evidence
/// counts.
void close_abandoned_attempts(Session& session);

} // namespace lcdqc
