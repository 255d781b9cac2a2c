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
    for (const auto& record : source.in_turn(RecordKind::account)) {
        // An altered one of another station's must not shut this station.
        if (!record.is_intact() && !source.is_own(record.stamp.station)) {
            continue;
        }
        auto account = decoded<Account>(record.intact());
        if (const auto found = latest.find(record.subject); found != latest.end()) {
            const Account& before = found->second;
            if (account.stamp.of_release_1_0()) {
                // Its accounts were each station's own, so each keeps its own until QA changes it.
                if (source.is_own(before.stamp.station) && !source.is_own(account.stamp.station)) {
                    continue;
                }
            } else if (!before.stamp.of_release_1_0() && account.note != Account::added &&
                       account.note != Account::disabled) {
                // A new PIN from a station that had not heard undoes no removal.
                account.active = before.active;
                account.role = before.role;
                account.badge = before.badge;
            }
        }
        latest[record.subject] = account;
    }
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

Words recent_wrong_pins(const RecordSource& source, const Account& account) {
    Words times;
    source.each({.kinds = {RecordKind::account, RecordKind::right_pin, RecordKind::wrong_pin},
                 .subject = folded(account.name),
                 .newest_first = true,
                 .scope = Scope::chain},
                [&](const Record& record) {
                    const bool counts = record.kind == RecordKind::wrong_pin &&
                                        !record.stamp.precedes(account.stamp);
                    if (counts) {
                        times.insert(times.begin(), record.stamp.at);
                    }
                    return counts;
                });
    return times;
}

Entry entry_for(const Renaming& renaming, const std::string& why) {
    return {.kind = RecordKind::station, .subject = why, .body = encoded(renaming)};
}

Entry entry_for(const Adoption& adoption) {
    return {.kind = RecordKind::adoption, .body = encoded(adoption)};
}

Words dismissed_refusals(const RecordSource& source) {
    Words ids;
    for (const auto& record : source.in_turn(RecordKind::adoption)) {
        const Words more = record.is_intact() ? decoded<Adoption>(record).dismissed : Words{};
        ids.insert(ids.end(), more.begin(), more.end());
    }
    return ids;
}

Entry entry_for(const JigCheck& check) {
    return {
        .kind = RecordKind::jig_check, .subject = check.reference.jig.name, .body = encoded(check)};
}

std::optional<PlacedCheck> last_jig_check(const RecordSource& source, const std::string& jig,
                                          bool only_good) {
    std::optional<PlacedCheck> found;
    source.each({.kinds = {RecordKind::jig_check},
                 .subject = jig,
                 .newest_first = true,
                 .scope = Scope::chain},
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
    for (const auto& change : load_spec_changes(source, keyword(model))) {
        found = change.kind == SpecChange::Kind::use_once ? found : change;
    }
    return found;
}

std::vector<SpecChange> load_spec_changes(const RecordSource& source,
                                          const std::optional<std::string>& key) {
    std::vector<SpecChange> changes;
    for (const auto& record : source.in_turn(RecordKind::spec_change, key)) {
        changes.push_back(decoded<SpecChange>(record.intact()));
    }
    return changes;
}

std::map<std::string, std::optional<SpecSource>> load_approved_specs(const RecordSource& source) {
    std::map<std::string, SpecChange> rulings;
    for (const auto& change : load_spec_changes(source)) {
        if (change.kind != SpecChange::Kind::use_once) {
            rulings[keyword(change.model)] = change;
        }
    }
    std::map<std::string, std::optional<SpecSource>> specs;
    for (const auto& [key, ruling] : rulings) {
        auto& spec = specs[ruling.model];
        if (ruling.kind == SpecChange::Kind::approve) {
            spec = decoded<SpecSource>(spec_record(source, ruling.spec));
        }
    }
    return specs;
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
        return contains(each.lots, lot) &&
               !(each.awaited.contains(lot) &&
                 source.first({.id = each.awaited.at(lot), .keys_only = true}));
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
