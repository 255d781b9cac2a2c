#include "db/stations.hpp"

#include "db/codec/codec.hpp"
#include "inspection/records/logbook.hpp"

namespace lcdqc {

std::set<std::string> codes_tied_to(const RecordSource& source, const std::string& code) {
    std::multimap<std::string, std::string> ties;
    const auto tie = [&](const std::string& one, const std::string& other) {
        ties.emplace(one, other);
        ties.emplace(other, one);
    };
    for (const auto& record : source.in_turn(RecordKind::station)) {
        if (!record.is_intact()) {
            continue;
        }
        for (const auto& earlier : decoded<Renaming>(record).continues) {
            tie(record.stamp.station, earlier);
        }
        // Release 1.0 named none. Its other reason for a new code may have been a clone's.
        if (record.stamp.of_release_1_0() && record.subject == "restored") {
            for (const auto& row : source.select(
                     "SELECT station FROM records WHERE hash = $1 AND seq < (SELECT seq FROM "
                     "records WHERE id = $2) ORDER BY seq DESC LIMIT 1",
                     {record.previous, record.stamp.id})) {
                tie(record.stamp.station, row[0]);
            }
        }
    }
    std::set<std::string> tied{code};
    for (Words waiting{code}; !waiting.empty();) {
        auto [each, end] = ties.equal_range(waiting.back());
        waiting.pop_back();
        for (; each != end; ++each) {
            if (tied.insert(each->second).second) {
                waiting.push_back(each->second);
            }
        }
    }
    return tied;
}

std::set<std::string> own_codes(const Database& station) {
    return codes_tied_to(station, station.station());
}

std::set<std::string> chain_codes(const Database& station) {
    std::set<std::string> codes;
    station.each({.kinds = {RecordKind::station}, .scope = Scope::chain},
                 [&](const Record& record) {
                     codes.insert(record.stamp.station);
                     return true;
                 });
    return codes;
}

std::string successor_of(const Database& station, const std::string& code) {
    for (const auto& record : station.in_turn(RecordKind::station, Renaming::replaces)) {
        if (record.is_intact() && contains(decoded<Renaming>(record).continues, code)) {
            return record.stamp.station;
        }
    }
    return {};
}

bool rename_if_moved(Database& station) {
    const std::string home = Database::home_of(station.path());
    if (station.sync_state("home") == home) {
        return false;
    }
    Database::Transaction transaction(station);
    if (station.sync_state("home") != home) {
        transaction.rename_station("moved or copied", {}, {station.station()});
        transaction.set_sync_state("home", home);
    }
    transaction.commit();
    return true;
}

} // namespace lcdqc
