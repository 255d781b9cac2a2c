#include "db/lots.hpp"

#include "db/codec/codec.hpp"
#include "db/codec/stored_lot.hpp"
#include "inspection/spec/spec_reader.hpp"
#include "inspection/text/digest.hpp"
#include "inspection/text/errors.hpp"

#include <algorithm>

namespace lcdqc {
namespace {

std::string full_lot_id(const RecordSource& source, std::string id) {
    std::ranges::transform(id, id.begin(), [](char c) {
        return c >= 'a' && c <= 'z' ? static_cast<char>(c - 32) : c;
    });
    if (id.empty() || id.size() > 8 || id.find_first_not_of("0123456789") != std::string::npos) {
        return id;
    }
    Words matching;
    source.each({.kinds = {"lot"}, .keys_only = true}, [&](const Record& record) {
        if (answers_to(record.lot, id)) {
            matching.push_back(record.lot);
        }
        return true;
    });
    if (matching.size() > 1) {
        throw InputError(say("{} could be any of {}. Give the whole id.", id, join(matching)));
    }
    return matching.empty() ? id : matching.front();
}

Lot lot_in(const RecordSource& source, const Record& record) {
    const auto stored = decoded<StoredLot>(record.intact());
    Lot lot{stored.stamp,
            record.lot,
            stored.receipt,
            load_frozen_spec(source, stored.spec),
            SamplingPlan{stored.method, stored.level, stored.size, stored.code_letter},
            std::stoull(stored.seed),
            stored.draw,
            stored.plant_heard};
    for (const auto& each : stored.classes) {
        lot.plan.classes.push_back({each.defect_class,
                                    Aql(each.aql),
                                    each.severity,
                                    {each.n, each.ac, each.re},
                                    each.n == stored.size,
                                    each.severity_reason});
    }
    return lot;
}

bool mentions(const LotListing& listing, const std::string& text) {
    const Receipt& paper = listing.receipt;
    return folded(join({listing.id, paper.supplier, listing.module, paper.lot_number,
                        paper.purchase_order},
                       "\n"))
               .find(text) != std::string::npos;
}

/// The lots in which a sort is the latest word.
std::set<std::string> lots_to_sort(const RecordSource& source) {
    std::set<std::string> lots;
    source.each({.kinds = {"action"}, .keys_only = true}, [&](const Record& record) {
        if (record.subject == "sort") {
            lots.insert(record.lot);
        } else if (contains({"dispose", "sign-off", "cancel"}, record.subject)) {
            lots.erase(record.lot);
        }
        return true;
    });
    return lots;
}

} // namespace

std::shared_ptr<const ModuleSpec> load_frozen_spec(const RecordSource& source,
                                                   const std::string& digest) {
    // Reading a spec takes far longer than reading a lot, and runs of lots share one.
    thread_local std::map<std::string, std::shared_ptr<const ModuleSpec>> known;
    const auto record = source.first({.kinds = {"spec"}, .subject = digest});
    if (!record) {
        throw StorageError(
            say("The spec {} is missing from the records. Run lcdqc db verify.", digest));
    }
    auto& spec = known[record->intact().hash];
    spec = spec ? spec : std::make_shared<ModuleSpec>(read_spec(decoded<SpecSource>(*record)));
    return spec;
}

std::string load_photo(const RecordSource& source, const std::string& digest) {
    const auto record = source.first({.kinds = {"photo"}, .subject = digest});
    return record ? from_base64(decoded<StoredPhoto>(record->intact()).data) : "";
}

bool has_lot(const RecordSource& source, const std::string& id) {
    return source.first({.kinds = {"lot"}, .lot = id, .keys_only = true}).has_value();
}

LotFile load_lot(const RecordSource& source, std::string_view id) {
    const auto record = source.first(
        {.kinds = {"lot"}, .lot = full_lot_id(source, checked_text(id, say("The lot's id")))});
    if (!record) {
        throw InputError(
            say("there is no lot \"{}\" in this database. lcdqc lot list shows the ids.", id));
    }
    LotFile file{lot_in(source, *record)};
    refresh(source, file);
    return file;
}

bool decided_elsewhere(const RecordSource& source, const std::string& id) {
    bool elsewhere = false;
    source.each({.kinds = {"decision"}, .lot = id, .plant_wide = true}, [&](const Record& record) {
        elsewhere = !source.first({.id = record.stamp.id, .keys_only = true});
        return !elsewhere;
    });
    return elsewhere;
}

void refresh(const RecordSource& source, LotFile& file) {
    source.each({.lot = file.lot.id, .after = file.read_to}, [&](const Record& record) {
        record.intact();
        if (record.kind == "unit") {
            file.attempts.push_back(decoded<UnitRecord>(record));
            if (file.pending_failure &&
                file.pending_failure->position == file.attempts.back().position) {
                file.pending_failure.reset();
            }
        } else if (record.kind == "jig-failure") {
            file.pending_failure = decoded<UnitRecord>(record);
        } else if (record.kind == "action" || record.kind == "nonconformance") {
            file.actions.push_back(decoded<LotAction>(record));
        } else if (record.kind == "decision" && supersedes(record.subject, file.decision_key)) {
            file.decided = record.stamp;
            file.decision_key = record.subject;
        }
        file.digest = sha256(file.digest + record.hash);
        file.read_to = record.order;
        return true;
    });
}

std::vector<LotListing> list_lots(const RecordSource& source, const LotFilter& filter) {
    const std::string text = folded(filter.text);
    const auto sorting = filter.with_work_left ? lots_to_sort(source) : std::set<std::string>{};
    std::map<std::string, std::string> results;
    source.each({.kinds = {"decision"}, .keys_only = true}, [&](const Record& record) {
        std::string& key = results[record.lot];
        key = supersedes(record.subject, key) ? record.subject : key;
        return true;
    });
    std::vector<LotListing> listings;
    const bool few_match = filter.with_work_left || filter.status;
    source.each(
        {.kinds = {"lot"}, .newest_first = true, .keys_only = few_match},
        [&](const Record& record) {
            const auto key = results.find(record.lot);
            const LotResult result =
                key == results.end() ? LotResult{} : LotResult::from_key(key->second);
            if (filter.status.value_or(result.status) != result.status ||
                (filter.with_work_left && result.finished && !sorting.contains(record.lot))) {
                return true;
            }
            const auto stored = decoded<StoredLot>(
                few_match ? source.first({.kinds = {"lot"}, .lot = record.lot}).value() : record);
            LotListing listing{stored.stamp, record.lot, stored.receipt, stored.module,
                               stored.size,  0,          result.status,  result.finished};
            for (const auto& each : stored.classes) {
                listing.sample = std::max(listing.sample, each.n);
            }
            if (text.empty() || mentions(listing, text)) {
                listings.push_back(listing);
            }
            return std::ssize(listings) < filter.most;
        });
    return listings;
}

Words recent_suppliers(const RecordSource& source) {
    std::map<std::string, std::string> names;
    int lots = 0;
    source.each({.kinds = {"lot"}, .newest_first = true}, [&](const Record& record) {
        const std::string name = decoded<StoredLot>(record).receipt.supplier;
        names.emplace(folded(name), name);
        return ++lots < 500;
    });
    Words sorted;
    for (const auto& [key, name] : names) {
        sorted.push_back(name);
    }
    return sorted;
}

std::vector<UnitListing> find_serial(const RecordSource& source, std::string_view serial) {
    std::vector<UnitListing> found;
    source.each({.kinds = {"unit"}, .subject = folded(serial)}, [&](const Record& record) {
        found.push_back({record.lot, decoded<UnitRecord>(record.intact())});
        return true;
    });
    return found;
}

void each_unit(const RecordSource& source, std::int64_t after, bool newest_first,
               const std::function<bool(const UnitListing&)>& visit) {
    source.each({.kinds = {"unit"}, .after = after, .newest_first = newest_first},
                [&](const Record& record) {
                    return visit({record.lot, decoded<UnitRecord>(record)});
                });
}

std::optional<bool> holds_simulated(const RecordSource& source) {
    const auto record = source.first({.kinds = {"mode"}, .keys_only = true});
    return record ? std::optional(record->subject == "simulated") : std::nullopt;
}

} // namespace lcdqc
