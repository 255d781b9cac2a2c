#include "db/audit.hpp"

#include "db/codec/codec.hpp"
#include "db/plant/restores.hpp"
#include "inspection/records/logbook.hpp"
#include "inspection/text/errors.hpp"
#include "inspection/text/local_time.hpp"

#include <filesystem>
#include <unordered_set>

namespace lcdqc {
namespace {

constexpr std::size_t most_listed = 100;

void list(std::vector<Phrase>& findings, const Phrase& finding) {
    if (findings.size() < most_listed) {
        findings.push_back(finding);
    }
}

/// Checks each record's number and hash, and has `check_link` look at its place in its chain.
template <typename CheckLink>
std::int64_t walk(const RecordSource& source, Audit& result, const Progress& progress,
                  CheckLink check_link, const std::function<bool(const Record&)>& is_withheld) {
    std::int64_t last = 0;
    source.each({.scope = Scope::chain}, [&](const Record& record) {
        if (record.order == last + 1) {
            check_link(record);
        } else {
            list(result.faults, ChainBreak{last + 1, record.order - 1}.words());
        }
        if (!record.is_intact() && !is_withheld(record)) {
            result.altered.push_back(record.stamp.id);
            list(result.faults,
                 say("{} was altered or inserted: it does not match its hash", record.label()));
        } else if (record.kind == RecordKind::accepted_damage) {
            const auto accepted = decoded<AcceptedDamage>(record);
            list(result.warnings,
                 say("{} accepted damage on {} ({}): {}", record.stamp.person,
                     minute_text(record.stamp.at), accepted.reason, joined(accepted.faults)));
        }
        last = record.order;
        result.head = record.hash;
        if (++result.records % 1000 == 0 && progress) {
            progress(result.records);
        }
        return true;
    });
    return last;
}

Phrase broken_link(const Record& record) {
    return say("{} does not follow from the one before it in its chain: one of them was replaced "
               "or inserted",
               record.label());
}

void add_awaited(const Plant& plant, Audit& result, bool loss_is_fault) {
    if (const AwaitedStations awaited = awaited_stations(plant); !awaited.all.empty()) {
        (loss_is_fault && awaited.loss_found ? result.faults : result.warnings)
            .push_back(awaited.words());
    }
}

} // namespace

Audit audit(const Database& database, const Progress& progress) {
    Audit result{.faults = database.file_faults()};
    std::string last_time;
    try {
        const auto check_link = [&](const Record& record) {
            if (record.previous != result.head) {
                list(result.faults, broken_link(record));
            }
            if (record.stamp.at < last_time) {
                list(result.warnings, say("The clock ran backwards before {}: from {} to {}",
                                          record.label(), last_time, record.stamp.at));
            }
            last_time = record.stamp.at;
        };
        walk(database, result, progress, check_link, [](const Record&) { return false; });
        database.pages({}, {"plant_records"}).visit([&](const Record& copy) {
            if (!copy.is_intact()) {
                result.altered.push_back(copy.stamp.id);
            }
            return true;
        });
    } catch (const StorageError& error) {
        if (result.faults.empty()) {
            throw;
        }
        list(result.faults, error.message());
    }
    return result;
}

Audit audit(const Plant& plant, const Progress& progress) {
    Audit result;
    // 64 bits of each hash are enough to miss a link by, in a fraction of the memory.
    std::unordered_set<std::uint64_t> seen;
    const auto brief = [](const std::string& hash) {
        return std::strtoull(hash.substr(0, 16).c_str(), nullptr, 16);
    };
    // A record that a station gave back can be ahead of the one before it.
    std::multimap<std::uint64_t, Phrase> unlinked;
    int withheld = 0;
    const std::int64_t last = walk(
        plant, result, progress,
        [&](const Record& record) {
            if (!record.previous.empty() && !seen.contains(brief(record.previous))) {
                unlinked.emplace(brief(record.previous), broken_link(record));
            }
            seen.insert(brief(record.hash));
            unlinked.erase(brief(record.hash));
        },
        [&](const Record& record) { return plant.withholds(record) && ++withheld > 0; });
    add_awaited(plant, result, true);
    for (const auto& [hash, fault] : unlinked) {
        list(result.faults, fault);
    }
    if (withheld > 0) {
        list(result.warnings, say("Only a station's login can check the {} {record|records} of "
                                  "accounts",
                                  withheld));
    }
    for (const std::string table : {"lot_rows", "decision_rows", "action_rows", "unit_rows",
                                    "defect_rows", "order_rows", "repair_rows", "packed_rows"}) {
        if (plant.differs_from_log(table)) {
            list(result.faults, say("The table {} does not follow from the records. lcdqc plant "
                                    "init fills it afresh",
                                    table));
        }
    }
    if (last < plant.written()) {
        list(result.faults,
             say("The records end at {}, but {} were written", last, plant.written()));
    }
    return result;
}

void compare_ends(const Database& database, const Plant& plant, Audit& result) {
    if (const std::string last = plant.last_from(database.station());
        !last.empty() && !database.first({.id = last, .keys_only = true, .scope = Scope::chain})) {
        list(result.faults, say("The plant has records of this station that its file lacks: they "
                                "were removed, or the file is an older copy"));
    }
    add_awaited(plant, result, false);
}

Audit back_up(const Database& database, const std::string& target) {
    if (std::error_code error; std::filesystem::exists(target, error)) {
        throw InputError(
            say("{} exists, and a backup never overwrites a file. Give another name.", target));
    }
    Audit result;
    database.copy_to(target, [&](const Database& copy) {
        result = audit(copy);
        if (!result.faults.empty() && audit(database).faults.empty()) {
            throw StorageError(say("No backup was made, because the copy does not verify: {}. Run "
                                   "lcdqc db verify, and keep the older backups.",
                                   result.faults.front()));
        }
    });
    return result;
}

} // namespace lcdqc
