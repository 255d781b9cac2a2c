#include "db/plant/fetching.hpp"

#include "db/lots.hpp"
#include "db/plant/restores.hpp"
#include "db/stations.hpp"

#include <algorithm>
#include <utility>

namespace lcdqc {
namespace {

// Each bounds the memory, and the time for which the station cannot store a unit.
constexpr std::size_t keys_at_once = 2048;
constexpr std::size_t records_at_once = 128;

bool is_shared(const Record& record) {
    using enum RecordKind;
    constexpr std::array kinds{action, nonconformance, account, adoption, part_number,
                               site,   spec_change,    spec,    station,  line_rules};
    return !record.topic.empty() || std::ranges::count(kinds, record.kind) > 0;
}

/// The photos and specs that a record names, and that the station lacks.
void add_named(const Database& station, const Plant& plant, const Record& record, Words& ids) {
    constexpr std::size_t digest_size = 64;
    for (const auto& [key, kind] : {std::pair{R"("photo":")", RecordKind::photo},
                                    {R"("logo":")", RecordKind::photo},
                                    {R"("spec":")", RecordKind::spec}}) {
        const std::string_view start = key;
        for (auto at = record.body.find(start); at != std::string::npos;
             at = record.body.find(start, at + 1)) {
            const RecordQuery named{.kinds = {kind},
                                    .subject = record.body.substr(at + start.size(), digest_size),
                                    .keys_only = true};
            if (const auto found = station.first(named) ? std::nullopt : plant.first(named)) {
                ids.push_back(found->stamp.id);
            }
        }
    }
}

std::int64_t store(Database& station, const Plant& plant, const std::vector<Record>& records,
                   std::int64_t up_to) {
    Words before(records.size());
    std::ranges::transform(records, before.begin(), &Record::previous);
    const auto linked = plant.holding("hash", before, up_to);
    std::int64_t count = 0;
    Database::Transaction transaction(station);
    for (const auto& record : records) {
        count += static_cast<int>(
            keep_fetched(station, transaction, record,
                         record.previous.empty() || linked.contains(record.previous)));
    }
    transaction.commit();
    return count;
}

/// One at a time, since a photo is large.
std::int64_t fetch_named(Database& station, const Plant& plant, const Words& ids) {
    std::int64_t count = 0;
    for (const auto& id : std::set(ids.begin(), ids.end())) {
        count += store(station, plant, plant.records_with({id}), INT64_MAX);
    }
    return count;
}

/// `keys` are in the plant's order, and `up_to` is how far the station reads in that.
std::int64_t fetch(Database& station, const Plant& plant, const std::vector<Record>& keys,
                   std::int64_t up_to) {
    std::int64_t count = 0;
    Words ids;
    for (std::size_t at = 0; at < keys.size(); ++at) {
        ids.push_back(keys[at].stamp.id);
        if (ids.size() == records_at_once || keys[at].kind == RecordKind::photo ||
            at + 1 == keys.size()) {
            const auto records = plant.records_with(std::exchange(ids, {}));
            Words named;
            for (const auto& record : records) {
                add_named(station, plant, record, named);
            }
            count += fetch_named(station, plant, named);
            count += store(station, plant, records, up_to);
        }
    }
    return count;
}

void copy_refusals(Database& station, const Plant& plant) {
    const auto refused = plant.select("SELECT id FROM refused ORDER BY id", {});
    if (refused == station.select("SELECT id FROM refused ORDER BY id", {})) {
        return;
    }
    Words ids(refused.size());
    std::ranges::transform(refused, ids.begin(), [](const Words& row) { return row[0]; });
    Database::Transaction transaction(station);
    transaction.run("DELETE FROM refused WHERE id NOT IN (SELECT value FROM json_each($1))",
                    {json_array(ids)});
    transaction.run(
        "INSERT INTO refused SELECT value FROM json_each($1) WHERE value NOT IN refused",
        {json_array(ids)});
    transaction.commit();
}

/// The station's codes. If there is one whose records it has been passing over, it reads afresh.
std::set<std::string> codes_to_follow(Database& station) {
    auto codes = own_codes(station);
    const auto in_chain = chain_codes(station);
    const Words followed = split(station.sync_state("followed"), " ");
    if (std::ranges::any_of(codes, [&](const std::string& code) {
            return !in_chain.contains(code) && !contains(followed, code);
        })) {
        Database::Transaction transaction(station);
        read_plant_afresh(transaction);
        transaction.set_sync_state("followed", join(Words(codes.begin(), codes.end()), " "));
        transaction.commit();
    }
    return codes;
}

/// Fetches those of the plant's records that are of the station's lots or codes.
std::int64_t fetch_own(Database& station, const Plant& plant, const std::vector<Record>& keys,
                       const std::set<std::string>& codes) {
    std::int64_t count = 0;
    std::map<std::string, bool> held{{"", false}};
    std::vector<Record> wanted;
    for (const auto& key : keys) {
        const bool own = codes.contains(key.stamp.station);
        if (!held.contains(key.lot)) {
            held[key.lot] = has_lot(station, key.lot) || station.revision_of(key.lot) > 0;
        }
        if (own && !key.lot.empty() && !held[key.lot]) {
            count += fetch_lot(station, plant, key.lot);
            held[key.lot] = true;
        }
        if ((own || held[key.lot]) && !station.holds(key.stamp.id)) {
            wanted.push_back(key);
        }
    }
    return count + fetch(station, plant, wanted, keys.back().order);
}

/// Copies the shared ones among the keys, and notes that the station has read to their end.
void copy_shared(Database& station, const Plant& plant, const std::vector<Record>& keys,
                 const std::string& read_from, SyncResult& result) {
    Words lacking;
    for (const auto& key : keys) {
        if (is_shared(key) &&
            station.select("SELECT 1 FROM plant_records WHERE id = $1", {key.stamp.id}).empty()) {
            lacking.push_back(key.stamp.id);
        }
    }
    const auto records = lacking.empty() ? std::vector<Record>{} : plant.records_with(lacking);
    Words named;
    for (const auto& record : records) {
        if (!record.is_intact()) {
            result.damage.push_back(say("The copy of the plant's {} was altered", record.label()));
        } else if (record.kind == RecordKind::site) {
            add_named(station, plant, record, named);
        }
    }
    result.received += fetch_named(station, plant, named);
    Database::Transaction transaction(station);
    if (station.sync_state("read_to") != read_from) {
        return; // Another program got there first.
    }
    for (const auto& record : records) {
        transaction.copy("plant_records", record);
    }
    for (const auto& key : keys) {
        if (is_shared(key)) {
            transaction.run("UPDATE plant_records SET seq = $1 WHERE id = $2",
                            {std::to_string(key.order), key.stamp.id});
        }
        if ((key.kind == RecordKind::lot || key.kind == RecordKind::decision ||
             key.kind == RecordKind::nonconformance) &&
            has_lot(station, key.lot)) {
            transaction.run("INSERT INTO lot_news (lot_id, compare) VALUES ($1, 1) "
                            "ON CONFLICT DO UPDATE SET compare = compare + 1",
                            {key.lot});
        }
    }
    transaction.set_sync_state("read_to", std::to_string(keys.back().order));
    transaction.set_sync_state("read_id", keys.back().stamp.id);
    transaction.commit();
    result.received += std::ssize(records);
}

/// For a station that has read to the plant's end.
void finish_fetching(Database& station, const Plant& plant, SyncResult& result) {
    for (const auto& row : station.select("SELECT lot_id FROM lot_news WHERE (revision <> settled "
                                          "OR compare OR fetching) AND fetching",
                                          {})) {
        result.received += fetch_lot(station, plant, row[0]);
    }
    Words before;
    for (const auto& row :
         station.select("SELECT previous FROM fetched_records WHERE NOT follows", {})) {
        before.push_back(row[0]);
    }
    const auto found =
        before.empty() ? std::set<std::string>{}
                       : plant.holding("hash", before, std::stoll(station.sync_state("read_to")));
    if (found.empty() &&
        station.select("SELECT 1 FROM fetched_records WHERE NOT placed LIMIT 1", {}).empty()) {
        return;
    }
    Database::Transaction transaction(station);
    for (const auto& hash : found) {
        transaction.run(
            "UPDATE fetched_records SET follows = 1 WHERE NOT follows AND previous = $1", {hash});
    }
    transaction.run("UPDATE fetched_records SET placed = 1 WHERE NOT placed");
    transaction.commit();
}

} // namespace

bool keep_fetched(const Database& station, Database::Transaction& transaction, Record record,
                  bool follows) {
    if (station.holds(record.stamp.id)) {
        return false;
    }
    record.order = std::stoll(
        station.select("SELECT coalesce(min(seq), 0) - 1 FROM fetched_records", {}).at(0).at(0));
    transaction.copy("fetched_records", record);
    if (!follows) {
        transaction.run("UPDATE fetched_records SET follows = 0 WHERE id = $1", {record.stamp.id});
    }
    return true;
}

bool holds_whole_lot(const Database& station, const std::string& id) {
    return has_lot(station, id) &&
           station.select("SELECT 1 FROM lot_news WHERE lot_id = $1 AND fetching", {id}).empty();
}

std::int64_t fetch_lot(Database& station, const Plant& plant, const std::string& id) {
    const auto mark = [&](const char* fetching) {
        Database::Transaction transaction(station);
        transaction.run("INSERT INTO lot_news (lot_id, revision, fetching) VALUES ($1, 1, $2) "
                        "ON CONFLICT DO UPDATE SET fetching = $2",
                        {id, fetching});
        transaction.commit();
    };
    mark("1");
    const std::int64_t end = std::stoll(plant.select("SELECT written FROM plant", {}).at(0).at(0));
    std::int64_t count = 0;
    std::vector<Record> keys;
    plant.each({.lot = id, .keys_only = true, .scope = Scope::chain, .page = keys_at_once},
               [&](const Record& key) {
                   if (key.order <= end && !station.holds(key.stamp.id)) {
                       keys.push_back(key);
                   }
                   if (keys.size() == keys_at_once) {
                       count += fetch(station, plant, std::exchange(keys, {}), end);
                   }
                   return true;
               });
    count += fetch(station, plant, keys, end);
    copy_refusals(station, plant);
    mark("0");
    return count;
}

bool receive_news(Database& station, const Plant& plant, std::int64_t most, SyncResult& result) {
    auto codes = codes_to_follow(station);
    for (bool more = true; more;) {
        if (most > 0 && result.received >= most) {
            return false;
        }
        const std::string read_to = station.sync_state("read_to");
        std::vector<Record> keys;
        plant.each({.after = std::stoll(read_to),
                    .keys_only = true,
                    .scope = Scope::chain,
                    .page = keys_at_once},
                   [&](const Record& key) {
                       keys.push_back(key);
                       return keys.size() < keys_at_once;
                   });
        copy_refusals(station, plant);
        more = !keys.empty();
        if (more) {
            result.received += fetch_own(station, plant, keys, codes);
            copy_shared(station, plant, keys, read_to, result);
            codes = codes_to_follow(station);
        }
    }
    finish_fetching(station, plant, result);
    return true;
}

} // namespace lcdqc
