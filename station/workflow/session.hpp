#pragma once

#include "db/sqlite/claim.hpp"
#include "db/sqlite/database.hpp"
#include "inspection/records/logbook.hpp"

namespace lcdqc {

/// A person at a station's database. Every step of the workflow that stores something takes one,
/// and asks it who is acting.
class Session {
public:
    /// Who a session is of, to go on with on another connection to the same file.
    struct Identity {
        std::string name;
        std::optional<std::string> signed_in; ///< The digest of the PIN hash that was matched.
    };

    /// Until a QA account exists, records carry `name` as given.
    Session(Database& database, std::string_view name);
    Session(Database& database, Identity identity);

    [[nodiscard]] bool needs_sign_in() const;
    /// Throws InputError for a wrong PIN, and while that name has to wait after several.
    void sign_in(std::string_view name_or_badge, const std::string& pin);
    void sign_out() { identity_.signed_in.reset(); }
    /// Changes the name that is recorded while there are no accounts.
    void call(std::string_view name);

    [[nodiscard]] const std::string& name() const { return identity_.name; }
    [[nodiscard]] const Identity& identity() const { return identity_; }
    [[nodiscard]] bool may_act_as(Role role) const;
    /// Who to put on a record. Throws InputError unless this person may act in the role now.
    [[nodiscard]] Author author(Role role) const;

    /// A warning if the clock is earlier than the last record, far later, or at no likely date.
    [[nodiscard]] Phrase clock_warning() const;

    Database& db;

private:
    Claim in_use_;
    Identity identity_;
};

} // namespace lcdqc
