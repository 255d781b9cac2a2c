#include "db/logbook.hpp"

#include "db/codec/codec.hpp"
#include "db/lots.hpp"

#include <algorithm>

namespace lcdqc {

Entry entry_for(const Account& account) {
    return {.kind = RecordKind::account, .subject = folded(account.name), .body = encoded(account)};
}

std::vector<Account> load_accounts(const RecordSource& source) {
    std::map<std::string, Account> latest;
    source.each({.kinds = {RecordKind::account}}, [&](const Record& record) {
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
    return {.kind = succeeded ? RecordKind::right_pin : RecordKind::wrong_pin,
            .subject = folded(name),
            .body = "{}"};
}

Words recent_wrong_pins(const RecordSource& source, const std::string& name) {
    Words times;
    source.each({.kinds = {RecordKind::account, RecordKind::right_pin, RecordKind::wrong_pin},
                 .subject = folded(name),
                 .newest_first = true},
                [&](const Record& record) {
                    if (record.kind == RecordKind::wrong_pin) {
                        times.insert(times.begin(), record.stamp.at);
                    }
                    return record.kind == RecordKind::wrong_pin;
                });
    return times;
}

Entry entry_for(const JigCheck& check) {
    return {
        .kind = RecordKind::jig_check, .subject = check.reference.jig.name, .body = encoded(check)};
}

std::optional<PlacedCheck> last_jig_check(const RecordSource& source, const std::string& jig,
                                          bool only_good) {
    std::optional<PlacedCheck> found;
    source.each({.kinds = {RecordKind::jig_check}, .subject = jig, .newest_first = true},
                [&](const Record& record) {
                    if (!is_usable(source, record)) {
                        return true;
                    }
                    const auto check = decoded<JigCheck>(record);
                    if (only_good ? check.outcome == Outcome::pass
                                  : check.outcome != Outcome::aborted) {
                        found = {check, record.order};
                    }
                    return !found;
                });
    return found;
}

Entry entry_for(const SpecChange& change) {
    return {
        .kind = RecordKind::spec_change, .subject = keyword(change.model), .body = encoded(change)};
}

std::optional<SpecChange> last_spec_ruling(const RecordSource& source, std::string_view model) {
    std::optional<SpecChange> found;
    source.each(
        {.kinds = {RecordKind::spec_change}, .subject = keyword(model), .newest_first = true},
        [&](const Record& record) {
            if (const auto change = decoded<SpecChange>(record.intact());
                change.kind != SpecChange::Kind::use_once) {
                found = change;
            }
            return !found;
        });
    return found;
}

std::vector<SpecChange> load_spec_changes(const RecordSource& source) {
    std::vector<SpecChange> changes;
    source.each({.kinds = {RecordKind::spec_change}}, [&](const Record& record) {
        changes.push_back(decoded<SpecChange>(record.intact()));
        return true;
    });
    return changes;
}

Entry entry_for(const AcceptedDamage& damage, std::int64_t missing) {
    return {.kind = RecordKind::accepted_damage,
            .subject = std::to_string(missing),
            .body = encoded(damage)};
}

std::vector<AcceptedDamage> load_accepted_damage(const RecordSource& source) {
    std::vector<AcceptedDamage> all;
    source.each({.kinds = {RecordKind::accepted_damage}}, [&](const Record& record) {
        if (record.is_intact()) {
            all.push_back(decoded<AcceptedDamage>(record));
        }
        return true;
    });
    return all;
}

bool lost_records(const RecordSource& source, const std::string& lot) {
    return std::ranges::any_of(load_accepted_damage(source), [&](const AcceptedDamage& each) {
        return contains(each.lots, lot);
    });
}

bool is_usable(const RecordSource& source, const Record& record) {
    if (record.is_intact()) {
        return true;
    }
    if (std::ranges::none_of(load_accepted_damage(source), [&](const AcceptedDamage& each) {
            return contains(each.altered, record.stamp.id);
        })) {
        record.intact();
    }
    return false;
}

Entry entry_for(const QualificationEntry& entry) {
    const bool starts = entry.kind == QualificationEntry::Kind::start;
    return {.kind = starts ? RecordKind::qualification : RecordKind::qualification_step,
            .subject = entry.qualification,
            .body = encoded(entry)};
}

Entry entry_for(const Qualification& qualification, const AttemptNote& note) {
    return {.kind = note.attempt.empty() ? RecordKind::attempt : RecordKind::evidence,
            .subject = qualification.id(),
            .body = encoded(note)};
}

std::vector<QualificationEntry> load_qualification_starts(const RecordSource& source) {
    std::vector<QualificationEntry> starts;
    source.each({.kinds = {RecordKind::qualification}}, [&](const Record& record) {
        starts.push_back(decoded<QualificationEntry>(record.intact()));
        return true;
    });
    return starts;
}

Qualification load_qualification(const RecordSource& source, const QualificationEntry& start) {
    using enum RecordKind;
    Qualification loaded{load_frozen_spec(source, start.spec), {start}};
    source.each({.kinds = {qualification_step, attempt, evidence}, .subject = start.qualification},
                [&](const Record& record) {
                    if (record.intact().kind == qualification_step) {
                        loaded.open.end(
                            loaded.entries.emplace_back(decoded<QualificationEntry>(record)).unit);
                    } else {
                        loaded.open.add(decoded<AttemptNote>(record));
                    }
                    return true;
                });
    return loaded;
}

} // namespace lcdqc
