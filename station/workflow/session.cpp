#include "station/workflow/session.hpp"

#include "inspection/text/errors.hpp"
#include "inspection/text/local_time.hpp"
#include "station/workflow/people.hpp"

#include <algorithm>

namespace lcdqc {

Session::Session(Database& database, std::string_view name) : Session(database, Identity{}) {
    call(name);
}

Session::Session(Database& database, Identity identity)
    : db(database), in_use_(Claim::on_use(database.path())), identity_(std::move(identity)) {}

void Session::call(std::string_view name) {
    identity_.name = required_text(name, say("The operator's name"), 64);
    sign_out();
}

bool Session::needs_sign_in() const {
    return !may_act_as(Role::inspector);
}

void Session::sign_in(std::string_view name_or_badge, const std::string& pin) {
    sign_out();
    const Account account = authenticate(db, name_or_badge, pin);
    identity_.name = account.name;
    identity_.signed_in = account.secret;
}

bool Session::may_act_as(Role role) const {
    // Read afresh, so that disabling a person or changing a PIN takes effect at once.
    const auto accounts = people(db);
    return accounts.empty() || std::ranges::any_of(accounts, [&](const Account& account) {
               return account.active && account.secret == identity_.signed_in &&
                      (role == Role::inspector || account.role == Role::qa);
           });
}

Author Session::author(Role role) const {
    if (may_act_as(role)) {
        return {identity_.name,
                role == Role::qa ? std::optional(identity_.signed_in.value_or("")) : std::nullopt};
    }
    throw InputError(needs_sign_in()
                         ? say("Sign in first: this station has accounts.")
                         : say("Only QA may do this, and {} is an operator.", identity_.name));
}

Phrase Session::clock_warning() const {
    const std::string now = utc_text(db.now());
    const std::string last =
        db.first({.newest_first = true, .scope = Scope::chain}).value_or(Record{}).stamp.at;
    if (db.now() + 1000 < (last.empty() ? 0 : utc_milliseconds(last))) {
        return say("The clock has run backwards: it says {}, but the last record is of {}. Records "
                   "keep their true order, but will carry the wrong time until you set it.",
                   minute_text(now), minute_text(last));
    }
    constexpr std::int64_t year_ms = 366 * std::int64_t{86'400'000};
    if (!last.empty() && db.now() > utc_milliseconds(last) + year_ms) {
        return say("The clock says {}, more than a year after the last record, of {}. If that is "
                   "wrong, set it, or records will carry that time.",
                   minute_text(now), minute_text(last));
    }
    return now < "2025" || now > "2060"
               ? say("The clock says {}. Set it, or records will carry that time.",
                     minute_text(now))
               : Phrase();
}

} // namespace lcdqc
