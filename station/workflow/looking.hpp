#pragma once

#include "db/looking.hpp"
#include "reports/document/document.hpp"
#include "station/workflow/session.hpp"

namespace lcdqc {

/// By QA. They hold from the next unit on.
void set_looking_rules(Session& session, const LookingRules& rules);
void store_attention_check(Session& session, const AttentionCheck& check);

/// The rules, who set them, and each inspector's attention checks.
Document looking_sheet(const LookingRules& rules, const std::vector<AttentionRecord>& records);

} // namespace lcdqc
