#include "station/workflow/people.hpp"

#include "db/logbook.hpp"
#include "inspection/text/digest.hpp"
#include "inspection/text/errors.hpp"

#include <sodium.h>

#include <algorithm>

namespace lcdqc {
namespace {

/// The account that holds the recovery code. Nobody can sign in as it.
const std::string recovery_name = "(recovery code)";
constexpr int free_tries = 3;

std::string hashed(const std::string& secret) {
    std::array<char, crypto_pwhash_argon2id_STRBYTES> hash{};
    if (sodium_init() < 0 ||
        crypto_pwhash_argon2id_str(hash.data(), secret.data(), secret.size(),
                                   crypto_pwhash_argon2id_OPSLIMIT_INTERACTIVE,
                                   crypto_pwhash_argon2id_MEMLIMIT_INTERACTIVE) != 0) {
        throw StorageError(say("There is not enough memory to protect the PIN."));
    }
    return hash.data();
}

std::optional<Account> account_named(const std::vector<Account>& accounts,
                                     std::string_view name_or_badge) {
    const std::string wanted = folded(trimmed(name_or_badge));
    const auto found = std::ranges::find_if(accounts, [&](const Account& each) {
        return !wanted.empty() &&
               (folded(each.name) == wanted || (each.active && folded(each.badge) == wanted));
    });
    return found == accounts.end() ? std::nullopt : std::optional(*found);
}

Account active_account(const RecordSource& source, std::string_view name_or_badge) {
    const auto account = account_named(people(source), name_or_badge);
    if (!account || !account->active) {
        throw InputError(
            say("Nobody with the name or badge \"{}\" has an account here.", name_or_badge));
    }
    return *account;
}

/// The check and its record share the write lock, so that guesses cannot be made side by side.
void verify_secret(Database& database, const Account& account, const std::string& secret,
                   const Phrase& if_wrong) {
    Database::Transaction transaction(database);
    const Words wrong = recent_wrong_pins(database, account);
    if (const auto excess = std::ssize(wrong) - free_tries; excess >= 0) {
        const std::int64_t wait =
            std::min<std::int64_t>(30'000LL << std::min<std::int64_t>(excess, 5), 900'000);
        // A clock that has jumped back must not lock someone out for decades.
        if (const std::int64_t since = database.now() - utc_milliseconds(wrong.back());
            since >= 0 && since < wait) {
            throw InputError(say("Too many wrong tries for {}. Try again in {} s.", account.name,
                                 (wait - since + 999) / 1000));
        }
    }
    const std::string hash = database.secret(account.secret).value_or("");
    const bool right =
        sodium_init() >= 0 && sha256(hash) == account.secret &&
        crypto_pwhash_argon2id_str_verify(hash.c_str(), secret.data(), secret.size()) == 0;
    if (!right || !wrong.empty()) {
        transaction.append(sign_in_entry(account.name, right), {account.name});
        transaction.commit();
    }
    if (!right) {
        throw InputError(if_wrong);
    }
}

/// Returns the credential that it has from now on.
std::string store(Database::Transaction& transaction, Account account, const std::string& secret,
                  const std::string& note, const Author& by) {
    account.secret = transaction.keep_secret(hashed(secret));
    account.note = note;
    transaction.append(entry_for(account), by);
    return account.secret;
}

std::string issue_recovery_code(Database::Transaction& transaction, const Author& by) {
    std::string code = join({random_code(5), random_code(5), random_code(5), random_code(5)}, "-");
    store(transaction, {.name = recovery_name, .active = false}, keyword(code), "issued", by);
    return code;
}

} // namespace

const std::string& checked_pin(const std::string& pin) {
    if (pin.size() < 4 || pin.size() > 64 ||
        pin.find_first_not_of("0123456789") != std::string::npos) {
        throw InputError(say("A PIN is 4 to 64 digits."));
    }
    return pin;
}

std::vector<Account> people(const RecordSource& source) {
    auto accounts = load_accounts(source);
    std::erase_if(accounts, [](const Account& each) { return each.name == recovery_name; });
    return accounts;
}

Phrase recovery_notice(const std::string& code) {
    return say(
        "The station's recovery code is {}. Write it down and lock it away: it resets a lost "
        "QA PIN, and is not shown again.",
        code);
}

Account authenticate(Database& database, std::string_view name_or_badge, const std::string& pin) {
    Account account = active_account(database, name_or_badge);
    verify_secret(database, account, pin, say("That is not the PIN of {}.", account.name));
    return account;
}

std::string add_person(Session& session, std::string_view name, std::string_view badge, Role role,
                       const std::string& pin) {
    const Account account{.name = required_text(name, say("The name"), 64),
                          .badge = checked_text(badge, say("The badge"), 64),
                          .role = role};
    Database::Transaction transaction(session.db);
    const Author by = session.author(Role::qa);
    const auto accounts = people(session.db);
    if (accounts.empty() && role != Role::qa) {
        throw InputError(say("The first account must be a QA account."));
    }
    for (const std::string& word : {account.name, account.badge}) {
        const auto holder = account_named(accounts, word);
        const bool returning =
            holder && !holder->active && folded(holder->name) == folded(account.name);
        if ((holder && !returning) || folded(word) == recovery_name) {
            throw InputError(say("\"{}\" is already somebody's name or badge.", word));
        }
    }
    const std::string credential =
        store(transaction, account, checked_pin(pin), Account::added, by);
    std::string code =
        accounts.empty() ? issue_recovery_code(transaction, {account.name, credential}) : "";
    transaction.commit();
    return code;
}

void set_pin(Session& session, std::string_view name, const std::string& pin) {
    Database::Transaction transaction(session.db);
    const Account account = active_account(session.db, name);
    const Author by{
        session.author(account.name == session.name() ? Role::inspector : Role::qa).name,
        session.identity().signed_in};
    store(transaction, account, checked_pin(pin), "new PIN", by);
    transaction.commit();
}

void disable_person(Session& session, std::string_view name) {
    Database::Transaction transaction(session.db);
    const Author by = session.author(Role::qa);
    Account account = active_account(session.db, name);
    if (std::ranges::none_of(people(session.db), [&](const Account& other) {
            return other.active && other.role == Role::qa && other.name != account.name;
        })) {
        throw InputError(say("{} has the only QA account. Add another first.", account.name));
    }
    account.active = false;
    account.note = Account::disabled;
    transaction.append(entry_for(account), by);
    transaction.commit();
}

std::string recover_pin(Database& database, std::string_view name, std::string_view code,
                        const std::string& pin) {
    const Account account = active_account(database, name);
    if (account.role != Role::qa) {
        throw InputError(
            say("The recovery code is for QA accounts. QA can give {} a new PIN.", account.name));
    }
    checked_pin(pin);
    const Account recovery = account_named(load_accounts(database), recovery_name).value();
    verify_secret(database, recovery, keyword(code), say("That is not the recovery code."));
    const Author by{account.name, recovery.secret};
    Database::Transaction transaction(database);
    store(transaction, account, pin, "recovered", by);
    std::string next = issue_recovery_code(transaction, by);
    transaction.commit();
    return next;
}

} // namespace lcdqc
