#pragma once

#include "db/sqlite/database.hpp"
#include "inspection/records/logbook.hpp"

namespace lcdqc {

/// A person at a station's database. Every step of the workflow that stores something takes one,
/// and asks it who is acting.
class Session {
public:
    /// Until a QA account exists, records carry `name` as given.
    Session(Database& database, std::string_view name);

    /// The same person, on another connection to the same file.
    [[nodiscard]] Session on(Database& other) const;

    [[nodiscard]] bool needs_sign_in() const;
    /// Throws InputError for a wrong PIN, and while that name has to wait after several.
    void sign_in(std::string_view name_or_badge, const std::string& pin);
    void sign_out() { signed_in_.reset(); }
    /// Changes the name that is recorded while there are no accounts.
    void call(std::string_view name);

    [[nodiscard]] const std::string& name() const { return name_; }
    [[nodiscard]] bool may_act_as(Role role) const;
    /// The name to put on a record. Throws InputError unless this person may act in the role now.
    [[nodiscard]] std::string author(Role role) const;

    /// A warning if the clock is earlier than the last record, or than any real date.
    [[nodiscard]] Phrase clock_warning() const;

    Database& db;

private:
    std::string name_;
    std::optional<std::string> signed_in_; ///< The digest of the PIN hash that was matched.
};

} // namespace lcdqc
