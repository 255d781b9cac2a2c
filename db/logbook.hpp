#pragma once

#include "db/record.hpp"
#include "inspection/records/qualification.hpp"

namespace lcdqc {

Entry entry_for(const Account& account);
/// The latest record of each name in the plant, active or not.
std::vector<Account> load_accounts(const RecordSource& source);

Entry sign_in_entry(const std::string& name, bool succeeded);
/// When each wrong PIN for it was given at this station, since the last right one or the last new
/// one.
Words recent_wrong_pins(const RecordSource& source, const Account& account);

Entry entry_for(const Adoption& adoption);
/// The ids of the refused records that QA has left refused.
Words dismissed_refusals(const RecordSource& source);

Entry entry_for(const Renaming& renaming, const std::string& why);

Entry entry_for(const JigCheck& check);
struct PlacedCheck {
    JigCheck check;
    std::int64_t order;
};
/// A jig's latest check, or its latest good one.
std::optional<PlacedCheck> last_jig_check(const RecordSource& source, const std::string& jig,
                                          bool only_good);

Entry entry_for(const SpecChange& change);
/// A model's latest approval or withdrawal.
std::optional<SpecChange> last_spec_ruling(const RecordSource& source, std::string_view model);
/// The plant's, oldest first. `key` is the `keyword` of one model.
std::vector<SpecChange> load_spec_changes(const RecordSource& source,
                                          const std::optional<std::string>& key = {});
/// Each model that QA has ruled on, with its approved spec, or nothing if that was withdrawn.
std::map<std::string, std::optional<SpecSource>> load_approved_specs(const RecordSource& source);

/// `missing` is how many records the chain lacks by now.
Entry entry_for(const AcceptedDamage& damage, std::int64_t missing);
std::vector<AcceptedDamage> load_accepted_damage(const RecordSource& source);
/// Whether QA has accepted a loss of records that may have been this lot's.
bool lost_records(const RecordSource& source, const std::string& lot);
/// Whether a record can be relied on. False for an altered one that QA has accepted the loss of.
/// Throws StorageError for any other altered one.
bool is_usable(const RecordSource& source, const Record& record);

Entry entry_for(const QualificationEntry& entry);
Entry entry_for(const Qualification& qualification, const AttemptNote& note);
std::vector<QualificationEntry> load_qualification_starts(const RecordSource& source);
/// The qualification that this entry started, as it stands now.
Qualification load_qualification(const RecordSource& source, const QualificationEntry& start);

} // namespace lcdqc
