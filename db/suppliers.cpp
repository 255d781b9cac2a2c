#include "db/suppliers.hpp"

#include "db/codec/codec.hpp"
#include "db/codec/stored_lot.hpp"
#include "db/logbook.hpp"
#include "inspection/records/decision.hpp"

#include <algorithm>
#include <unordered_map>

namespace lcdqc {
namespace {

const std::string merge_topic = "*";

std::string supplier_in(const std::string& topic) {
    return topic.substr(topic.find('/') + 1);
}

} // namespace

std::string supplier_topic(std::string_view supplier, std::string_view model) {
    return keyword(model) + "/" + folded(supplier);
}

Entry entry_for(const SupplierAction& action) {
    const bool merges = action.kind == SupplierAction::Kind::merge;
    return {RecordKind::supplier, "",
            merges ? merge_topic : supplier_topic(action.supplier, action.module),
            name_of(action.kind), encoded(action)};
}

SupplierNames::SupplierNames(const RecordSource& source) : topics_(source.topics()) {
    std::erase(topics_, merge_topic);
    source.each({.topics = {merge_topic}, .scope = Scope::plant}, [&](const Record& record) {
        if (!is_usable(source, record)) {
            return true;
        }
        const auto merge = decoded<SupplierAction>(record);
        const std::string from = key(merge.supplier);
        const std::string into = shown(merge.into);
        if (from != supplier_key(into)) {
            for (auto& [name, target] : merged_) {
                target = supplier_key(target) == from ? into : target;
            }
            merged_[from] = into;
        }
        return true;
    });
}

std::string SupplierNames::shown(const std::string& name) const {
    const auto found = merged_.empty() ? merged_.end() : merged_.find(supplier_key(name));
    return found == merged_.end() ? name : found->second;
}

std::string SupplierNames::key(std::string_view name) const {
    return supplier_key(shown(std::string(name)));
}

Words SupplierNames::topics(std::string_view name, std::string_view model) const {
    const std::string main = key(name);
    const std::string start = supplier_topic("", model);
    Words found;
    std::ranges::copy_if(topics_, std::back_inserter(found), [&](const std::string& topic) {
        return topic.starts_with(start) && key(supplier_in(topic)) == main;
    });
    return found;
}

Words SupplierNames::all() const {
    std::set<std::string> names;
    std::ranges::transform(topics_, std::inserter(names, names.end()), supplier_in);
    for (const auto& [name, target] : merged_) {
        names.insert(folded(target));
    }
    return {names.begin(), names.end()};
}

bool SupplierNames::knows(std::string_view name) const {
    return std::ranges::count(all(), key(name),
                              [&](const std::string& each) { return key(each); }) > 0;
}

Standing standing_of(const RecordSource& source, const SupplierNames& names,
                     std::string_view supplier, std::string_view model,
                     const SamplingScheme& of_spec) {
    RecordQuery query{.kinds = {RecordKind::decision, RecordKind::supplier, RecordKind::damaged},
                      .topics = names.topics(supplier, model),
                      .scope = Scope::plant,
                      .page = 512};
    query.topics.push_back(merge_topic);
    // When lots came matters only once QA has had a say on the gaps between them.
    if (source.first({.kinds = {RecordKind::supplier},
                      .topics = query.topics,
                      .subject = name_of(SupplierAction::Kind::sampling),
                      .keys_only = true,
                      .scope = Scope::plant})) {
        query.kinds.push_back(RecordKind::lot);
    }

    // A lot keeps the place of its first verdict, and has the result of its latest.
    std::vector<SupplierEvent> events;
    std::unordered_map<std::string, std::size_t> place;
    std::unordered_map<std::string, StampedResult> latest;
    std::unordered_map<std::string, std::size_t> arrivals;
    source.each(query, [&](const Record& record) {
        if (!is_usable(source, record)) {
            return true;
        }
        if (record.kind == RecordKind::supplier) {
            const auto action = decoded<SupplierAction>(record);
            events.push_back({supplier_key(action.supplier), action});
            return true;
        }
        if (record.kind == RecordKind::lot) {
            if (const Receipt receipt = decoded<StoredLot>(record).receipt;
                receipt.resubmits.empty()) {
                arrivals[record.lot] = events.size();
                events.push_back({supplier_key(receipt.supplier), LotArrival{record.stamp.at}});
            }
            return true;
        }
        const auto decision = decoded<Decision>(record);
        if (!supersedes({decision.stamp, decision.result}, latest[record.lot])) {
            return true;
        }
        latest[record.lot] = {decision.stamp, decision.result};
        if (const auto found = place.find(record.lot); found != place.end()) {
            SupplierEvent& earlier = events[found->second];
            // Being held is no verdict, so such a lot takes its place when QA decides it.
            if (earlier.was_decided) {
                earlier.what = decision.result;
                return true;
            }
            earlier.what = LotResult{};
        }
        place[record.lot] = events.size();
        events.push_back({supplier_key(decision.supplier), decision.result, decision.resubmission,
                          decision.result.decided()});
        return true;
    });
    for (const auto& [lot, decision] : latest) {
        if (decision.result.status == LotStatus::cancelled && arrivals.contains(lot)) {
            events[arrivals.at(lot)].what = LotResult{};
        }
        if (is_outranked(lot, decision.result, [&](const std::string& id) {
                return latest.contains(id) ? &latest.at(id).result : nullptr;
            })) {
            // Its result gives way to the other lot's, but a verdict that it had is still history.
            events[place.at(lot)].what = LotResult{.counts = decision.result.counts};
        }
    }
    return standing_after(events, supplier_key(supplier), of_spec, utc_text(source.now()));
}

EarlierLot earlier_lot(const RecordSource& source, const std::string& id) {
    using enum RecordKind;
    EarlierLot found{id};
    source.each({.kinds = {lot}, .lot = id, .scope = Scope::plant}, [&](const Record& record) {
        const auto stored = decoded<StoredLot>(record);
        found = {id, stored.receipt, record.stamp, stored.sample.size, stored.sample.size};
        return false;
    });
    StampedResult standing;
    source.each({.kinds = {decision}, .lot = id, .scope = Scope::plant}, [&](const Record& record) {
        if (is_usable(source, record)) {
            const StampedResult read{record.stamp, decoded<Decision>(record).result};
            standing = supersedes(read, standing) ? read : standing;
        }
        return true;
    });
    std::vector<LotAction> actions;
    source.each({.kinds = {action, nonconformance}, .lot = id, .scope = Scope::plant},
                [&](const Record& record) {
                    if (is_usable(source, record)) {
                        actions.push_back(decoded<LotAction>(record));
                    }
                    return true;
                });
    std::ranges::stable_sort(actions, &Stamp::precedes, &LotAction::stamp);
    for (const auto& done : actions) {
        found.has_later_defect |= done.kind == LotAction::Kind::raise;
        if (done.kind == LotAction::Kind::correct && done.revision) {
            found.size = done.revision->plan.lot_size;
        }
    }
    found.disposition = disposition_in(actions);
    found.status = standing.result.status;
    return found;
}

Words LotNumbers::alike(const std::string& id) {
    const auto opening = source_.first({.kinds = {RecordKind::lot}, .lot = id, .keys_only = true});
    const std::string topic = opening ? opening->topic : "";
    const auto [numbered, is_new] = by_topic_.try_emplace(topic);
    const Words topics =
        is_new ? names_.topics(supplier_in(topic), topic.substr(0, topic.find('/'))) : Words{};
    if (!topics.empty()) {
        source_.each({.kinds = {RecordKind::lot},
                      .topics = topics,
                      .keys_only = true,
                      .scope = Scope::plant,
                      .page = 4096},
                     [&, &lots = numbered->second](const Record& record) {
                         lots.emplace(keyword(record.subject), record.lot);
                         return true;
                     });
    }
    Words others;
    for (auto [each, end] = numbered->second.equal_range(opening ? keyword(opening->subject) : "");
         each != end; ++each) {
        if (each->second != id) {
            others.push_back(each->second);
        }
    }
    return others;
}

std::vector<EarlierLot> lots_numbered(const RecordSource& source, const SupplierNames& names,
                                      const Receipt& receipt, std::string_view model) {
    const Words topics = names.topics(receipt.supplier, model);
    const std::string exact = folded(receipt.lot_number);
    std::vector<EarlierLot> lots;
    if (topics.empty()) {
        return lots;
    }
    source.each({.kinds = {RecordKind::lot},
                 .topics = topics,
                 .keys_only = true,
                 .scope = Scope::plant,
                 .page = 4096},
                [&](const Record& record) {
                    if (alike_lot_numbers(record.subject, exact)) {
                        const EarlierLot lot = earlier_lot(source, record.lot);
                        if (lot.status != LotStatus::cancelled &&
                            (record.subject == exact || lot.status != LotStatus::accepted)) {
                            lots.push_back(lot);
                        }
                    }
                    return true;
                });
    return lots;
}

} // namespace lcdqc
