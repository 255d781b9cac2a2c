#include "db/looking.hpp"

#include "db/codec/codec.hpp"
#include "db/logbook.hpp"

#include <map>

namespace lcdqc {

Entry entry_for(const LookingRules& rules) {
    return {.kind = RecordKind::looking_rules, .body = encoded(rules)};
}

LookingRules load_looking_rules(const RecordSource& source) {
    const auto record = source.first({.kinds = {RecordKind::looking_rules}, .newest_first = true});
    // An altered record, which `db verify` names, gives way to the defaults.
    return record && record->is_intact() ? decoded<LookingRules>(*record) : LookingRules{};
}

Entry entry_for(const AttentionCheck& check) {
    return {.kind = RecordKind::attention_check, .body = encoded(check)};
}

std::vector<AttentionRecord> load_attention(const RecordSource& source) {
    std::map<std::string, AttentionRecord> by_name;
    source.each({.kinds = {RecordKind::attention_check}, .page = 256}, [&](const Record& record) {
        if (is_usable(source, record)) {
            AttentionRecord& sum = by_name[folded(record.stamp.person)];
            sum.person = record.stamp.person;
            ++sum.checks;
            if (decoded<AttentionCheck>(record).missed) {
                ++sum.missed;
                sum.last_miss = record.stamp.at;
            }
        }
        return true;
    });
    std::vector<AttentionRecord> all;
    all.reserve(by_name.size());
    for (const auto& [name, sum] : by_name) {
        all.push_back(sum);
    }
    return all;
}

} // namespace lcdqc
