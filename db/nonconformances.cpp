#include "db/nonconformances.hpp"

#include "db/codec/codec.hpp"
#include "db/lots.hpp"
#include "inspection/text/errors.hpp"

#include <algorithm>

namespace lcdqc {

std::vector<NonconformanceListing> list_nonconformances(const RecordSource& source,
                                                        const std::string& today) {
    using enum LotAction::Kind;
    std::map<std::string, std::map<std::string, LotAction>> by_lot;
    const auto take = [&](const Record& record) {
        // An altered record, which `db verify` names, is left out.
        if (record.is_intact()) {
            by_lot[record.lot][record.turn()] = decoded<LotAction>(record);
        }
        return true;
    };
    source.each({.kinds = {RecordKind::nonconformance}, .page = 512}, take);
    for (const auto kind : {dispose, dispose_later, due, reply, close}) {
        source.each({.kinds = {RecordKind::action}, .subject = name_of(kind), .page = 512}, take);
    }
    std::vector<NonconformanceListing> all;
    for (const auto& row :
         source.select("SELECT lot_id, status, supplier, module, lot_number FROM lots WHERE lot_id "
                       "IN (SELECT "
                       "lot_id FROM action_rows WHERE action IN ('nonconformance', 'raise'))",
                       {})) {
        std::vector<LotAction> actions;
        for (auto& [turn, action] : by_lot[row[0]]) {
            actions.push_back(std::move(action));
        }
        const LotStatus status =
            row[1] == name_of(LotStatus::rejected) ? LotStatus::rejected : LotStatus::open;
        for (auto& each : nonconformances_of(actions, status)) {
            all.push_back({std::move(each), row[0], row[2], row[3], row[4]});
        }
    }
    std::ranges::sort(all, {}, [&](const NonconformanceListing& each) {
        return std::tuple(each.state(today), each.due.empty(), std::string_view(each.due),
                          std::string_view(each.number()));
    });
    return all;
}

std::vector<NonconformanceListing> nonconformances_named(const RecordSource& source,
                                                         std::string_view number) {
    const std::string typed = required_text(number, say("The nonconformance's number"));
    auto all = list_nonconformances(source, {});
    std::erase_if(all, [&](const NonconformanceListing& each) {
        return !answers_to(each.number(), typed) && folded(each.lot) != folded(typed);
    });
    const auto is_own = [&](const Nonconformance& each) {
        return source.is_own(each.raised.stamp.station);
    };
    if (std::ranges::any_of(all, is_own) && folded(all.front().lot) != folded(typed)) {
        std::erase_if(all, std::not_fn(is_own));
    }
    return all;
}

NonconformanceListing find_nonconformance(const RecordSource& source, std::string_view number) {
    const std::string typed = trimmed(number);
    const auto all = nonconformances_named(source, number);
    if (all.empty()) {
        throw InputError(say("there is no nonconformance \"{}\" in this database. lcdqc ncr list "
                             "--all shows the numbers.",
                             typed));
    }
    if (all.size() > 1) {
        Words numbers(all.size());
        std::ranges::transform(all, numbers.begin(), &Nonconformance::number);
        throw InputError(say("{} could be any of {}. Give the whole id.", typed, join(numbers)));
    }
    return all.front();
}

} // namespace lcdqc
