#include "station/workflow/looking.hpp"

#include "inspection/text/local_time.hpp"
#include "reports/content/wording.hpp"

namespace lcdqc {

void set_looking_rules(Session& session, const LookingRules& rules) {
    Database::Transaction transaction(session.db);
    transaction.append(entry_for(rules), session.author(Role::qa));
    transaction.commit();
}

void store_attention_check(Session& session, const AttentionCheck& check) {
    Database::Transaction transaction(session.db);
    transaction.append(entry_for(check), {session.name()});
    transaction.commit();
}

Document looking_sheet(const LookingRules& rules, const std::vector<AttentionRecord>& records) {
    Document sheet;
    sheet.add(Facts()
                  .add(say("Least time for a picture"), seconds_text(rules.least_ms))
                  .add(say("Attention checks"),
                       rules.check_every == 0 ? say("none")
                                              : say("about one unit in {}", rules.check_every))
                  .add(say("Set by"),
                       rules.stamp.id.empty() ? say("in-house default") : signature(rules.stamp)));
    Table table{{{say("Inspector"), 36},
                 {say("Checks"), 14, true},
                 {say("Missed"), 14, true},
                 {say("Last miss"), 36}}};
    for (const auto& each : records) {
        table.add({each.person, each.checks, each.missed,
                   each.missed == 0 ? "" : minute_text(each.last_miss)});
    }
    sheet.add_section(say("Attention checks"), table);
    return sheet;
}

} // namespace lcdqc
