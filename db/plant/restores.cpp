#include "db/plant/restores.hpp"

#include "db/plant/fetching.hpp"

#include <fmt/core.h>

namespace lcdqc {

void read_plant_afresh(Database::Transaction& transaction) {
    // They keep their order, and go before any that already had no place.
    transaction.run(fmt::format(
        "UPDATE plant_records SET seq = seq + (SELECT coalesce((SELECT min(seq) FROM plant_records "
        "WHERE seq >= {0}), {1}) - 1 - max(seq) FROM plant_records WHERE seq < {0}) WHERE seq < "
        "{0}",
        first_unplaced_order, first_unplaced_order << 10));
    transaction.run("UPDATE fetched_records SET placed = 0");
    transaction.set_sync_state("read_to", "0");
    transaction.set_sync_state("read_id", "");
}

std::string notice_restore(Database& station, const Plant& plant, bool lacks_sent_records) {
    const std::string last = station.sync_state("read_id");
    const auto there = plant.first({.id = last, .keys_only = true, .scope = Scope::chain});
    if (lacks_sent_records || (!last.empty() && !there)) {
        static_cast<void>(plant.select("SELECT note_loss($1, $2)",
                                       {station.station(), station.sync_state("era")}));
    }
    std::string era = plant.select("SELECT era()", {}).at(0).at(0);
    if (era != station.sync_state("era") ||
        (there ? there->order : 0) != std::atoll(station.sync_state("read_to").c_str())) {
        Database::Transaction transaction(station);
        read_plant_afresh(transaction);
        transaction.set_sync_state("era", era);
        transaction.commit();
    }
    return era;
}

AwaitedStations awaited_stations(const Plant& plant) {
    AwaitedStations awaited;
    for (const auto& row : plant.select("SELECT login, code, (SELECT lost_in = era() FROM plant) "
                                        "FROM awaited ORDER BY login, code",
                                        {})) {
        if (awaited.all.empty() || awaited.all.back().login != row[0]) {
            awaited.all.push_back({row[0]});
        }
        awaited.all.back().codes.push_back(row[1]);
        awaited.loss_found = row[2] == "t";
    }
    return awaited;
}

Phrase AwaitedStations::words() const {
    std::vector<Phrase> names;
    names.reserve(all.size());
    for (const auto& [login, codes] : all) {
        names.push_back(login.empty() ? join(codes) : say("{} ({})", login, join(codes)));
    }
    return all.empty() ? Phrase()
                       : say("The plant was restored, and these stations have not sent their "
                             "records again: {}",
                             joined(names));
}

std::int64_t carry_over(const Database& file, const Database& backup,
                        Database::Transaction& on_backup) {
    std::int64_t count = 0;
    const auto carry = [&](const Record& record) {
        const bool follows = file.has_predecessor(record);
        if (!record.is_intact() || (!follows && record.order > 0)) {
            return false;
        }
        count += keep_fetched(backup, on_backup, record, follows) ? 1 : 0;
        on_backup.run("UPDATE fetched_records SET placed = 0 WHERE id = $1", {record.stamp.id});
        return true;
    };
    file.pages({.page = 256}, {"fetched_records", "", true}).visit(carry);
    const auto last = backup.first({.newest_first = true, .scope = Scope::chain});
    const auto shared = file.first({.id = last.value_or(Record{}).stamp.id, .scope = Scope::chain});
    file.each({.after = shared ? shared->order : 0, .scope = Scope::chain}, carry);
    for (const auto& row : file.select("SELECT secret FROM secrets", {})) {
        on_backup.keep_secret(row[0]);
    }
    for (const auto& row : file.select("SELECT id FROM refused", {})) {
        on_backup.run("INSERT OR IGNORE INTO refused VALUES ($1)", row);
    }
    for (const auto& row : file.select("SELECT lot_id FROM lot_news WHERE fetching", {})) {
        on_backup.run("UPDATE lot_news SET fetching = 1 WHERE lot_id = $1", row);
    }
    return count;
}

} // namespace lcdqc
