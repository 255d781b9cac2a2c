#include "db/plant/sending.hpp"

#include "db/plant/restores.hpp"
#include "inspection/records/lot.hpp"
#include "inspection/text/digest.hpp"
#include "inspection/text/encoding.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace lcdqc {
namespace {

// Small enough that reading a batch never keeps the station from storing a unit for long.
constexpr std::size_t batch_records = 128;
constexpr std::size_t batch_bytes = 4 << 20;

/// Records that the plant takes together, or not at all.
struct Batch {
    std::vector<Record> records;
    std::size_t bytes = 0;

    /// A change to a lot is never split, since another station would act on half of it.
    [[nodiscard]] bool ends_before(const Record& next) const {
        using enum RecordKind;
        if (records.size() < batch_records && bytes < batch_bytes) {
            return false;
        }
        const Record& last = records.back();
        return next.lot != last.lot ||
               (next.kind != decision && next.kind != nonconformance && next.kind != action &&
                !(last.kind == action && last.subject == name_of(LotAction::Kind::reseat)));
    }
    void add(Record record) {
        bytes += record.body.size();
        records.push_back(std::move(record));
    }
};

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

/// Of one code.
std::vector<Record> batch_after(const Database& station, std::int64_t order,
                                std::vector<Phrase>& damage) {
    Batch batch;
    const std::vector<Record>& records = batch.records;
    station.each(
        {.after = order, .scope = Scope::chain, .page = batch_records + 8},
        [&](const Record& record) {
            if (batch.ends_before(record) ||
                (!records.empty() && record.stamp.station != records.back().stamp.station)) {
                return false;
            }
            const bool intact = record.is_intact();
            if (!intact) {
                damage.push_back(say("{} was altered", record.label()));
            } else if ((records.empty() || records.back().hash != record.previous) &&
                       !station.has_predecessor(record)) {
                damage.push_back(say("the record before {} is missing", record.label()));
            }
            batch.add(intact ? record : marked_as_damaged(record));
            return true;
        });
    return std::move(batch.records);
}

std::int64_t give_back(const Database& station, Plant& plant, const RecordTable& table) {
    std::int64_t count = 0;
    Batch batch;
    const auto send = [&] {
        if (!batch.records.empty()) {
            plant.add(batch.records, Sending::copies);
        }
        count += std::ssize(batch.records);
        batch = {};
    };
    for (RecordPages keys = station.pages({.keys_only = true, .page = 1024}, table);
         keys.front() != nullptr;) {
        Words ids;
        for (; ids.size() < 1024 && keys.front() != nullptr; keys.pop()) {
            ids.push_back(keys.front()->stamp.id);
        }
        const auto held = plant.holding("id", ids);
        std::erase_if(ids, [&](const std::string& id) { return held.contains(id); });
        for (const auto& id : ids) {
            station.pages({.id = id}, table).visit([&](const Record& copy) {
                if (batch.ends_before(copy)) {
                    send();
                }
                if (copy.is_intact()) {
                    batch.add(copy);
                }
                return false;
            });
        }
    }
    send();
    return count;
}

} // namespace

std::int64_t noted_as_sent(const Database& station) {
    return std::atoll(station.sync_state("sent").c_str());
}

std::int64_t last_held(const Database& station, const Plant& plant) {
    const auto held = [&](std::int64_t order) {
        const auto record = station.first({.after = order - 1, .scope = Scope::chain});
        return record && !plant
                              .select("SELECT 1 FROM records LEFT JOIN relayed USING (id) "
                                      "WHERE id = $1 AND in_chain IS NOT false",
                                      {record->stamp.id})
                              .empty();
    };
    std::int64_t low = 0;
    std::int64_t high = station.last_order();
    // What was noted last time is nearly always right, but either side may have been restored.
    for (std::int64_t guess = noted_as_sent(station), tries = 0; low < high; ++tries) {
        guess = tries < 2 && guess > low && guess <= high ? guess : (low + high + 1) / 2;
        if (held(guess)) {
            low = guess++;
        } else {
            high = guess - 1;
        }
    }
    return low;
}

bool send_chain(Database& station, Plant& plant, std::int64_t sent, std::int64_t most,
                const Progress& progress, SyncResult& result) {
    const auto note = [&] {
        if (sent != noted_as_sent(station) || !result.damage.empty()) {
            Database::Transaction transaction(station);
            transaction.set_sync_state("sent", std::to_string(sent));
            if (!result.damage.empty()) {
                transaction.set_sync_state("damage", result.damage.front().str());
            }
            transaction.commit();
        }
    };
    bool all = false;
    for (int batches = 1; !all && (most == 0 || result.sent < most); ++batches) {
        const auto batch = batch_after(station, sent, result.damage);
        all = batch.empty();
        if (all) {
            continue;
        }
        if (!result.damage.empty() || !station.sync_state("damage").empty()) {
            note();
            plant.expect_gaps();
        }
        plant.add(batch, batch.front().stamp.station == station.station() ? Sending::own
                                                                          : Sending::inherited);
        sent = batch.back().order;
        result.sent += std::ssize(batch);
        if (batches % 32 == 0) {
            note();
        }
        if (progress) {
            progress(result.sent);
        }
    }
    note();
    return all;
}

std::int64_t give_back_copies(const Database& station, Plant& plant) {
    // Only the plant's order sorts a lot of release 1.0, so its decisions wait for its units.
    const auto shared = [&](bool with_1_0) {
        return give_back(station, plant,
                         {"plant_records",
                          fmt::format("seq >= {} AND ({} OR lot IS NULL OR software <> '1.0.0')",
                                      first_unplaced_order, with_1_0),
                          false, true});
    };
    const bool any = !station
                          .select("SELECT 1 FROM plant_records WHERE seq >= $1 LIMIT 1",
                                  {std::to_string(first_unplaced_order)})
                          .empty();
    const std::int64_t count = any ? shared(awaited_stations(plant).all.empty()) : 0;
    return count + give_back(station, plant, {"fetched_records", "NOT placed", true});
}

} // namespace lcdqc
