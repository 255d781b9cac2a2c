#pragma once

#include "station/workflow/forwarding.hpp"
#include "tests/support/postgres.hpp"
#include "tests/support/test_station.hpp"

namespace lcdqc::test {

inline SyncResult sync_as(Database& station, const Postgres& server, const std::string& login) {
    Plant plant(server.settings(login));
    return synchronise(station, plant);
}

/// A station of a plant, which is offline until it is told to sync.
struct PlantStation : TestStation {
    PlantStation(const Postgres& of, int number) : server(of), login("s" + std::to_string(number)) {
        lots = 100 * (number - 1);
        sync();
    }

    SyncResult sync() { return sync_as(db, server, login); }
    /// A lot of any station's, to act on.
    LotFile hold(const std::string& id) {
        hold_lot(db, server.settings(login), id);
        return load_lot(db, id);
    }
    [[nodiscard]] LotStatus status(const std::string& id) const {
        return tally_of(load_lot(db, id)).status;
    }

    const Postgres& server;
    std::string login;
};

inline std::multiset<std::string> hashes_in(const RecordSource& source) {
    std::multiset<std::string> hashes;
    source.each({.scope = Scope::chain}, [&](const Record& record) {
        hashes.insert(record.hash);
        return true;
    });
    return hashes;
}

} // namespace lcdqc::test
