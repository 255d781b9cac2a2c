#include "db/plant/sync.hpp"

#include "db/lots.hpp"
#include "db/record_sql.hpp"
#include "inspection/text/digest.hpp"
#include "inspection/text/encoding.hpp"
#include "inspection/text/errors.hpp"

#include <algorithm>

namespace lcdqc {
namespace {

// Small enough that reading a batch never keeps the station from storing a unit for long.
constexpr std::size_t batch_records = 128;
constexpr std::size_t batch_bytes = 4 << 20;

std::int64_t last_order(const Database& station) {
    return station.first({.newest_first = true, .keys_only = true}).value_or(Record{}).order;
}

std::int64_t sent_order(const Database& station) {
    return std::atoll(station.sync_state("sent").c_str());
}

void match_kinds(Database& station, const Plant& plant) {
    if (!holds_simulated(station)) {
        // Otherwise a lot that has been sent could later be given units of the other kind.
        Database::Transaction transaction(station);
        if (!holds_simulated(station)) {
            transaction.append(mode_entry(plant.is_for_training()), "");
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

/// The last of the station's records that the plant has. It has every one before that too.
std::int64_t last_held(const Database& station, const Plant& plant) {
    const auto held = [&](std::int64_t order) {
        const auto record = station.first({.after = order - 1});
        return record && plant.first({.id = record->stamp.id, .keys_only = true});
    };
    std::int64_t low = 0;
    std::int64_t high = last_order(station);
    // What was noted last time is nearly always right, but either side may have been restored.
    for (std::int64_t guess = sent_order(station), tries = 0; low < high; ++tries) {
        guess = tries < 2 && guess > low && guess <= high ? guess : (low + high + 1) / 2;
        if (held(guess)) {
            low = guess++;
        } else {
            high = guess - 1;
        }
    }
    return low;
}

bool rename_if_twinned(Database& station, const Plant& plant) {
    const std::string last = plant.last_from(station.station());
    if (last.empty() || station.first({.id = last, .keys_only = true})) {
        return false;
    }
    Database::Transaction transaction(station);
    transaction.rename_station("restored or cloned", "");
    transaction.commit();
    return true;
}

/// An altered record in a form that the plant can hold and will not read as what it was.
Record marked_as_damaged(Record record) {
    record.body = record.kind_name + " " + record.body;
    record.kind_name = name_of(RecordKind::damaged);
    record.hash = sha256(record.hash + record.stamp.id);
    for (std::string* field : fields_of(record)) {
        if (!is_utf8(*field) || field->find('\0') != std::string::npos) {
            std::ranges::replace_if(
                *field, [](unsigned char c) { return c == 0 || c > 127; }, '?');
        }
    }
    return record;
}

std::vector<Record> batch_after(const Database& station, std::int64_t order,
                                std::vector<Phrase>& damage) {
    std::vector<Record> batch;
    std::size_t bytes = 0;
    station.each({.after = order, .page = batch_records}, [&](const Record& record) {
        const bool intact = record.is_intact();
        if (!intact) {
            damage.push_back(say("{} was altered", record.label()));
        } else if ((batch.empty() || batch.back().hash != record.previous) &&
                   !station.has_predecessor(record)) {
            damage.push_back(say("the record before {} is missing", record.label()));
        }
        batch.push_back(intact ? record : marked_as_damaged(record));
        bytes += record.body.size();
        return batch.size() < batch_records && bytes < batch_bytes;
    });
    return batch;
}

/// Returns whether it got everything.
bool receive(Database& station, const Plant& plant, std::int64_t most, SyncResult& result) {
    // After the plant is restored from a backup, its order is no longer the one that was copied.
    if (const auto copy = station.last_plant_record()) {
        if (const auto there = plant.first({.id = copy->stamp.id, .keys_only = true});
            !there || there->order != copy->order) {
            Database::Transaction transaction(station);
            transaction.forget_plant_records();
            transaction.commit();
        }
    }
    while (most == 0 || result.received < most) {
        std::vector<Record> page;
        plant.each_shared(station.last_plant_order(), [&](const Record& record) {
            if (!record.is_intact()) {
                result.damage.push_back(
                    say("The copy of the plant's {} was altered", record.label()));
            }
            page.push_back(record);
            return page.size() < 2 * batch_records;
        });
        if (page.empty()) {
            return true;
        }
        Database::Transaction transaction(station);
        const std::int64_t copied = station.last_plant_order(); // Another process may be at it too.
        for (const auto& record : page) {
            if (record.order > copied) {
                transaction.add_plant_record(record);
                ++result.received;
            }
        }
        transaction.commit();
    }
    return false;
}

} // namespace

SyncResult synchronise(Database& station, Plant& plant, std::int64_t most,
                       const Progress& progress) {
    match_kinds(station, plant);
    SyncResult result{.renamed = rename_if_twinned(station, plant)};
    std::int64_t sent = last_held(station, plant);
    const auto note = [&](bool heard) {
        Database::Transaction transaction(station);
        transaction.set_sync_state("sent", std::to_string(sent));
        if (!result.damage.empty()) {
            transaction.set_sync_state("damage", result.damage.front().str());
        }
        if (heard) {
            transaction.set_sync_state("heard", utc_text(station.now()));
        }
        transaction.commit();
    };
    for (int batches = 1; most == 0 || result.sent < most; ++batches) {
        const auto batch = batch_after(station, sent, result.damage);
        if (batch.empty()) {
            break;
        }
        if (!result.damage.empty() || !station.sync_state("damage").empty()) {
            note(false);
            plant.expect_gaps();
        }
        plant.add(batch);
        sent = batch.back().order;
        result.sent += std::ssize(batch);
        if (batches % 32 == 0) {
            note(false);
        }
        if (progress) {
            progress(result.sent);
        }
    }
    note(receive(station, plant, most, result));
    return result;
}

Backlog backlog_of(const Database& station) {
    const auto oldest = station.first({.after = sent_order(station)});
    const std::string heard = station.sync_state("heard");
    return {oldest ? last_order(station) - oldest->order + 1 : 0, oldest ? oldest->stamp.at : "",
            heard.empty() ? "never" : heard};
}

} // namespace lcdqc
