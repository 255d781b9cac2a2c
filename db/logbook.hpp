#pragma once

#include "db/record.hpp"
#include "inspection/records/logbook.hpp"

namespace lcdqc {

Entry entry_for(const Account& account);
/// The latest record of each name, active or not.
std::vector<Account> load_accounts(const RecordSource& source);

Entry sign_in_entry(const std::string& name, bool succeeded);
/// When each wrong PIN for this name was given, since the last right one or the last new one.
Words recent_wrong_pins(const RecordSource& source, const std::string& name);

Entry entry_for(const JigCheck& check);
struct PlacedCheck {
    JigCheck check;
    std::int64_t order;
};
/// A jig's latest check, or its latest good one.
std::optional<PlacedCheck> last_jig_check(const RecordSource& source, const std::string& jig,
                                          bool only_good);

Entry entry_for(const QualificationEntry& entry);
/// The entries of one qualification, or with no id the starts of all.
std::vector<QualificationEntry> load_qualification_entries(const RecordSource& source,
                                                           const std::string& id);

} // namespace lcdqc
