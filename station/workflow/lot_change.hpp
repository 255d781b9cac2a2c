#pragma once

#include "inspection/records/tally.hpp"
#include "station/workflow/session.hpp"

namespace lcdqc {

/// Throws InputError for a lot that has gone on without this database.
void require_own_lot(const Database& database, const LotFile& file);

/// A transaction on one lot. It brings the lot's file up to date under the write lock, and stores
/// any decision that the change leads to together with the change itself.
class LotChange {
public:
    /// Throws InputError unless the person may act in the role, and the lot is still unsigned.
    LotChange(Session& session, LotFile& file, Role role);
    LotChange(const LotChange&) = delete;
    LotChange& operator=(const LotChange&) = delete;
    /// Unless committed, leaves the database and the file as they were.
    ~LotChange();

    void add(const Entry& entry);
    void add(LotAction::Kind kind, const std::string& target, const std::string& reason);
    void commit();

private:
    struct Mark {
        std::size_t attempts;
        std::size_t actions;
        std::optional<Stamp> decided;
        std::string decision_key;
        std::string digest;
        std::int64_t read_to;
        std::optional<UnitRecord> pending_failure;
    };

    Database& db_;
    LotFile& file_;
    Database::Transaction transaction_;
    std::string by_;
    std::optional<Mark> before_;
};

} // namespace lcdqc
