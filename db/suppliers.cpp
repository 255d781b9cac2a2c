#include "db/suppliers.hpp"

#include "db/codec/codec.hpp"
#include "db/codec/stored_lot.hpp"

#include <unordered_map>

namespace lcdqc {
namespace {

const std::string merge_topic = "*";

} // namespace

std::string supplier_topic(std::string_view supplier, std::string_view model) {
    return keyword(model) + "/" + folded(supplier);
}

Entry entry_for(const SupplierAction& action) {
    const bool merges = action.kind == SupplierAction::Kind::merge;
    return {"supplier", "", merges ? merge_topic : supplier_topic(action.supplier, action.module),
            name_of(action.kind), encoded(action)};
}

SupplierNames::SupplierNames(const RecordSource& source) {
    source.each({.topics = {merge_topic}, .plant_wide = true}, [&](const Record& record) {
        const auto merge = decoded<SupplierAction>(record);
        const std::string from = key(merge.supplier);
        const std::string into = shown(merge.into);
        if (from != folded(into)) {
            for (auto& [name, target] : merged_) {
                target = folded(target) == from ? into : target;
            }
            merged_[from] = into;
        }
        return true;
    });
}

std::string SupplierNames::shown(const std::string& name) const {
    const auto found = merged_.empty() ? merged_.end() : merged_.find(folded(name));
    return found == merged_.end() ? name : found->second;
}

std::string SupplierNames::key(std::string_view name) const {
    return folded(shown(std::string(name)));
}

Words SupplierNames::topics(std::string_view name, std::string_view model) const {
    const std::string main = key(name);
    Words all{supplier_topic(main, model)};
    for (const auto& [other, target] : merged_) {
        if (folded(target) == main) {
            all.push_back(supplier_topic(other, model));
        }
    }
    return all;
}

Standing standing_of(const RecordSource& source, const SupplierNames& names,
                     std::string_view supplier, std::string_view model,
                     const std::vector<ClassAql>& classes) {
    const RecordQuery query{.kinds = {"decision", "supplier"},
                            .topics = names.topics(supplier, model),
                            .keys_only = true,
                            .plant_wide = true,
                            .page = 4096};

    // A lot keeps the place of its first decision, and has the result of its latest. An empty
    // entry stands for the next of the actions.
    std::vector<std::string> events;
    std::unordered_map<std::string, std::size_t> place;
    source.each(query, [&](const Record& record) {
        if (record.kind == "supplier") {
            events.emplace_back();
        } else if (const auto [at, is_new] = place.try_emplace(record.lot, events.size()); is_new) {
            events.push_back(record.subject);
        } else if (supersedes(record.subject, events[at->second])) {
            events[at->second] = record.subject;
        }
        return true;
    });
    std::vector<SupplierAction> actions;
    if (contains(events, "")) {
        source.each({.kinds = {"supplier"}, .topics = query.topics, .plant_wide = true},
                    [&](const Record& record) {
                        actions.push_back(decoded<SupplierAction>(record));
                        return true;
                    });
    }

    Standing standing{std::vector<Switching>(classes.begin(), classes.end())};
    const auto tell = [&](const auto& event) {
        for (auto& each : standing.classes) {
            each.add(event);
        }
    };
    std::unordered_map<std::string_view, LotResult> results; // Most lots have the same few.
    auto action = actions.begin();
    for (const auto& event : events) {
        if (!event.empty()) {
            const auto [known, is_new] = results.try_emplace(event);
            LotResult& result = known->second;
            if (is_new) {
                result = LotResult::from_key(event);
            }
            standing.lots_decided += result.counts && result.status != LotStatus::open ? 1 : 0;
            tell(result);
        } else if (action != actions.end()) {
            tell(*action++);
        }
    }
    return standing;
}

int size_of_lot(const RecordSource& source, const std::string& id) {
    return decoded<StoredLot>(
               source.first({.kinds = {"lot"}, .lot = id, .plant_wide = true}).value())
        .size;
}

std::vector<EarlierLot> lots_numbered(const RecordSource& source, const SupplierNames& names,
                                      const Receipt& receipt, std::string_view model) {
    std::vector<EarlierLot> lots;
    source.each(
        {.kinds = {"lot"},
         .topics = names.topics(receipt.supplier, model),
         .subject = folded(receipt.lot_number),
         .keys_only = true,
         .plant_wide = true},
        [&](const Record& record) {
            std::string key;
            source.each(
                {.kinds = {"decision"}, .lot = record.lot, .keys_only = true, .plant_wide = true},
                [&](const Record& decision) {
                    key = supersedes(decision.subject, key) ? decision.subject : key;
                    return true;
                });
            const LotStatus status =
                key.empty() ? LotStatus::open : LotResult::from_key(key).status;
            if (status != LotStatus::cancelled) {
                lots.push_back({record.lot, status});
            }
            return true;
        });
    return lots;
}

} // namespace lcdqc
