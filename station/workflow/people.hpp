#pragma once

#include "station/workflow/session.hpp"

namespace lcdqc {

/// The people who have, or had, an account.
std::vector<Account> people(const RecordSource& source);

/// Itself. Throws InputError unless it can be a PIN.
const std::string& checked_pin(const std::string& pin);

/// Only QA adds people, but anyone may add the first, who must be QA. That first time it returns a
/// recovery code, which is shown once; otherwise "".
std::string add_person(Session& session, std::string_view name, std::string_view badge, Role role,
                       const std::string& pin);
/// For oneself, or by QA for anyone.
void set_pin(Session& session, std::string_view name, const std::string& pin);
/// Refuses to disable the last QA account.
void disable_person(Session& session, std::string_view name);
/// Gives a QA account a new PIN on the strength of the recovery code, and returns the next code.
std::string recover_pin(Database& database, std::string_view name, std::string_view code,
                        const std::string& pin);

/// What to tell whoever is given a recovery code.
Phrase recovery_notice(const std::string& code);

/// The account whose PIN this is. Counts wrong ones, and throws InputError.
Account authenticate(Database& database, std::string_view name_or_badge, const std::string& pin);

} // namespace lcdqc
