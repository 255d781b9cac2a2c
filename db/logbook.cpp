#include "db/logbook.hpp"

#include "db/codec/codec.hpp"

namespace lcdqc {

Entry entry_for(const Account& account) {
    return {.kind = "account", .subject = folded(account.name), .body = encoded(account)};
}

std::vector<Account> load_accounts(const RecordSource& source) {
    std::map<std::string, Account> latest;
    source.each({.kinds = {"account"}}, [&](const Record& record) {
        latest[record.subject] = decoded<Account>(record.intact());
        return true;
    });
    std::vector<Account> accounts;
    accounts.reserve(latest.size());
    for (auto& [key, account] : latest) {
        accounts.push_back(std::move(account));
    }
    return accounts;
}

Entry sign_in_entry(const std::string& name, bool succeeded) {
    return {.kind = succeeded ? "right-pin" : "wrong-pin", .subject = folded(name), .body = "{}"};
}

Words recent_wrong_pins(const RecordSource& source, const std::string& name) {
    Words times;
    source.each({.kinds = {"account", "right-pin", "wrong-pin"},
                 .subject = folded(name),
                 .newest_first = true},
                [&](const Record& record) {
                    if (record.kind == "wrong-pin") {
                        times.insert(times.begin(), record.stamp.at);
                    }
                    return record.kind == "wrong-pin";
                });
    return times;
}

Entry entry_for(const JigCheck& check) {
    return {.kind = "jig-check", .subject = check.reference.jig.name, .body = encoded(check)};
}

std::optional<PlacedCheck> last_jig_check(const RecordSource& source, const std::string& jig,
                                          bool only_good) {
    std::optional<PlacedCheck> found;
    source.each(
        {.kinds = {"jig-check"}, .subject = jig, .newest_first = true}, [&](const Record& record) {
            const auto check = decoded<JigCheck>(record.intact());
            if (only_good ? check.outcome == Outcome::pass : check.outcome != Outcome::aborted) {
                found = {check, record.order};
            }
            return !found;
        });
    return found;
}

Entry entry_for(const QualificationEntry& entry) {
    const bool starts = entry.kind == QualificationEntry::Kind::start;
    return {.kind = starts ? "qualification" : "qualification-step",
            .subject = entry.qualification,
            .body = encoded(entry)};
}

std::vector<QualificationEntry> load_qualification_entries(const RecordSource& source,
                                                           const std::string& id) {
    std::vector<QualificationEntry> entries;
    RecordQuery query{{"qualification"}};
    if (!id.empty()) {
        query = {.kinds = {"qualification", "qualification-step"}, .subject = id};
    }
    source.each(query, [&](const Record& record) {
        entries.push_back(decoded<QualificationEntry>(record.intact()));
        return true;
    });
    return entries;
}

} // namespace lcdqc
