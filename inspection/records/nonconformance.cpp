#include "inspection/records/nonconformance.hpp"

#include <algorithm>

namespace lcdqc {
namespace {

void follow_up(Nonconformance& record, const LotAction& action) {
    using enum LotAction::Kind;
    if (action.kind == due) {
        record.due = action.due;
        record.asked_again = record.answered();
    } else if (action.kind == reply) {
        SupplierReply earlier = record.reply ? record.reply->reply : SupplierReply{};
        const auto changes = [&](ReplyPart part) {
            return action.reply.contains(part) &&
                   (!earlier.contains(part) || earlier.at(part) != action.reply.at(part));
        };
        record.action_at = changes(ReplyPart::action) ? action.stamp.at : record.action_at;
        record.asked_again &= std::ranges::none_of(all_reply_parts, changes);
        const std::string reference =
            action.reason.empty() && record.reply ? record.reply->reason : action.reason;
        record.reply = action;
        record.reply->reason = reference;
        record.reply->reply.merge(earlier);
    } else if (action.kind == close) {
        record.closing = action;
    }
}

} // namespace

Phrase title_of(NonconformanceState state) {
    return std::array{say("Reply overdue"), say("Reply to review"), say("Awaiting reply"),
                      say("Closed"), say("Withdrawn")}
        .at(static_cast<std::size_t>(state));
}

bool Nonconformance::answered() const {
    return reply && reply->reply.contains(ReplyPart::root_cause) &&
           reply->reply.contains(ReplyPart::action);
}

NonconformanceState Nonconformance::state(const std::string& today) const {
    if (!is_open()) {
        return closing ? NonconformanceState::closed : NonconformanceState::withdrawn;
    }
    if (answered() && !asked_again) {
        return NonconformanceState::replied;
    }
    return !due.empty() && today > due ? NonconformanceState::overdue
                                       : NonconformanceState::awaiting_reply;
}

std::vector<Nonconformance> nonconformances_of(const std::vector<LotAction>& actions,
                                               LotStatus status) {
    using enum LotAction::Kind;
    std::vector<Nonconformance> all;
    std::map<std::string, std::vector<const LotAction*>> disposals; // By the raising's id.
    for (const auto& action : actions) {
        if (action.kind == nonconformance || action.kind == raise) {
            all.push_back(
                {.raised = action,
                 .due = action.due,
                 .withdrawn = action.kind == nonconformance && status != LotStatus::rejected});
        }
        for (auto& record : all) {
            if ((action.kind == dispose && !record.closing) ||
                (action.kind == dispose_later && &record == &all.back())) {
                auto& its = disposals[record.raised.stamp.id];
                its.push_back(&action);
                record.disposal = *standing_disposal(its);
            } else if (action.target == record.number()) {
                follow_up(record, action);
            }
        }
    }
    return all;
}

} // namespace lcdqc
