#include "db/plant/sync.hpp"

#include "db/logbook.hpp"
#include "db/lots.hpp"
#include "db/plant/fetching.hpp"
#include "db/plant/restores.hpp"
#include "db/plant/sending.hpp"
#include "db/stations.hpp"
#include "inspection/text/digest.hpp"
#include "inspection/text/errors.hpp"

namespace lcdqc {
namespace {

void match_kinds(Database& station, const Plant& plant) {
    if (!holds_simulated(station)) {
        // Otherwise a lot that has been sent could later be given units of the other kind.
        Database::Transaction transaction(station);
        if (!holds_simulated(station)) {
            transaction.append(mode_entry(plant.is_for_training()), {});
        }
        transaction.commit();
    }
    if (holds_simulated(station) != plant.is_for_training()) {
        throw InputError(plant.is_for_training()
                             ? say("This plant is for training, and takes no real records.")
                             : say("This database holds simulated units, which never enter a "
                                   "production plant."));
    }
}

/// Whether another file, or another login, has used the station's code.
bool rename_if_twinned(Database& station, const Plant& plant) {
    const std::string code = station.station();
    const std::string last = plant.last_from(code);
    if ((last.empty() || station.first({.id = last, .keys_only = true, .scope = Scope::chain})) &&
        plant
            .select(
                "SELECT 1 FROM stations WHERE code = $1 HAVING NOT bool_or(login = session_user)",
                {code})
            .empty()) {
        return false;
    }
    Database::Transaction transaction(station);
    transaction.rename_station("restored or cloned", {}, {code});
    transaction.commit();
    return true;
}

/// The PIN hashes that one side has and the other lacks.
Words secrets_beyond(const RecordSource& from, const RecordSource& to) {
    const auto rows = to.select("SELECT digest FROM secrets", {});
    const std::set<Words> known(rows.begin(), rows.end());
    Words secrets;
    for (const auto& digest : from.select("SELECT digest FROM secrets", {})) {
        if (!known.contains(digest)) {
            secrets.push_back(
                from.select("SELECT secret FROM secrets WHERE digest = $1", digest).at(0).at(0));
        }
    }
    return secrets;
}

void send_secrets(const Database& station, const Plant& plant) {
    for (const auto& secret : secrets_beyond(station, plant)) {
        static_cast<void>(plant.select("INSERT INTO secrets VALUES ($1, $2) ON CONFLICT DO NOTHING",
                                       {sha256(secret), secret}));
    }
}

void fetch_secrets(Database& station, const Plant& plant) {
    if (const Words secrets = secrets_beyond(plant, station); !secrets.empty()) {
        Database::Transaction transaction(station);
        for (const auto& secret : secrets) {
            transaction.keep_secret(secret);
        }
        transaction.commit();
    }
}

} // namespace

void exchange_records(Database& station, Plant& plant, std::int64_t most, const Progress& progress,
                      SyncResult& result) {
    if (!plant.takes_records()) {
        throw InputError(say("This login can only read the plant. A station needs one with the "
                             "role lcdqc_station."));
    }
    result.renamed |= rename_if_moved(station);
    match_kinds(station, plant);
    result.renamed |= rename_if_twinned(station, plant);
    const std::int64_t noted = noted_as_sent(station);
    const std::int64_t sent = last_held(station, plant);
    const std::string era =
        notice_restore(station, plant, sent < std::min(noted, station.last_order()));
    send_secrets(station, plant);
    // First, so that the plant gets its history back in the old order, and knows every account.
    result.given_back += give_back_copies(station, plant);
    const bool sent_all = send_chain(station, plant, sent, most, progress, result);
    result.complete = receive_news(station, plant, most, result) && sent_all;
    fetch_secrets(station, plant);
    if (result.complete) {
        const auto codes = own_codes(station);
        static_cast<void>(
            plant.select("SELECT check_in(ARRAY(SELECT json_array_elements_text($1::json)), $2)",
                         {json_array({codes.begin(), codes.end()}), era}));
    }
}

std::vector<Record> refused_records(const Database& station) {
    std::vector<Record> all;
    for (const auto& row : station.select(
             "SELECT id FROM refused WHERE id NOT IN (SELECT value FROM json_each($1)) ORDER BY id",
             {json_array(dismissed_refusals(station))})) {
        for (const RecordTable& table :
             {RecordTable{"records"}, RecordTable{"fetched_records", "", true}}) {
            station.pages({.id = row[0]}, table).visit([&](const Record& record) {
                if (station.is_own(record.stamp.station)) {
                    all.push_back(record);
                }
                return false;
            });
        }
    }
    return all;
}

Backlog backlog_of(const Database& station) {
    const auto oldest = station.first({.after = noted_as_sent(station), .scope = Scope::chain});
    const std::string heard = station.sync_state("heard");
    return {oldest ? station.last_order() - oldest->order + 1 : 0, oldest ? oldest->stamp.at : "",
            heard.empty() ? "never" : heard};
}

} // namespace lcdqc
