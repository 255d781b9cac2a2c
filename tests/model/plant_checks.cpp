#include "db/audit.hpp"
#include "db/history.hpp"
#include "db/plant/sync.hpp"
#include "db/site.hpp"
#include "inspection/records/stores.hpp"
#include "station/workflow/supplier_actions.hpp"
#include "tests/model/plant_player.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace lcdqc::test {
namespace {

/// What a label, a report and a list say of a lot.
std::string account_of(const RecordSource& source, const std::string& id) {
    const LotFile file = load_lot(source, id);
    const LotListing line = list_lots(source, {.text = id}).at(0);
    return fmt::format("{}: {}, listed as {} and {}, of {} attempts, kept by {}, counted as {}, {}",
                       id, name_of(tally_of(file).status), name_of(line.status),
                       title_of(line.stage()).str(), file.attempts.size(), line.keeper,
                       line.duplicate_of, file.digest);
}

/// What the scorecard, the switching rules and the heading say.
std::string history_in(const RecordSource& source, const ModuleSpec& spec) {
    Words parts{load_site(source).company};
    for (const auto& group : load_deliveries(source, {})) {
        for (const auto& lot : group.lots) {
            parts.push_back(lot.lot + " " + name_of(lot.result.status));
        }
    }
    for (const auto& each : supplier_standing(source, "Acme", spec).classes) {
        parts.push_back(each.reason().str());
    }
    return join(parts);
}

} // namespace

void PlantPlayer::note_rejections(const Post& post) {
    // A lot's first word of its rejection. The later ones only bring its counts up to date.
    for (const auto& row : post.db->select(
             "SELECT id, lot FROM records WHERE kind = 'decision' AND subject = 'rejected' "
             "AND body -> 'rejections' IS NULL",
             {})) {
        rejections_[row[0]] = row[1];
    }
}

void PlantPlayer::excuse_what_is_gone() {
    for (const auto& [id, lot] : rejections_) {
        const Words key{id};
        const auto has_copy = [&](const Post& post) {
            return !post.db
                        ->select("SELECT 1 FROM log WHERE id = $1 UNION SELECT 1 FROM "
                                 "plant_records WHERE id = $1",
                                 key)
                        .empty();
        };
        if (std::ranges::none_of(posts_, has_copy) &&
            stage_.server.ask("SELECT 1 FROM lcdqc.records WHERE id = '" + id + "'").empty()) {
            excused_.insert(id);
        }
    }
}

void PlantPlayer::compare(const Post& post, const RecordSource& plant) {
    const Database& station = *post.db;
    const auto same = [&](const std::string& here, const std::string& there) {
        require(here == there,
                fmt::format("{} has\n{}\nand the plant\n{}", post.login, here, there));
    };
    require(backlog_of(station).records == 0, "the stations never settled");
    same(joined(audit(station).faults).str(), "");
    same(history_in(station, *stage_.spec), history_in(plant, *stage_.spec));
    for (const auto& lot : list_lots(station, {})) {
        same(account_of(station, lot.id), account_of(plant, lot.id));
    }
    station.each({}, [&](const Record& record) {
        require(plant.first({.id = record.stamp.id, .keys_only = true}).has_value(),
                "the plant lacks " + record.label().str());
        return true;
    });
}

void PlantPlayer::check_verdicts(const RecordSource& plant) {
    for (const auto& [id, lot] : rejections_) {
        if (!excused_.contains(id)) {
            require(has_lot(plant, lot) &&
                        tally_of(load_lot(plant, lot)).status == LotStatus::rejected,
                    "the rejection of " + lot + " is lost");
            ++stage_.reached["rejections kept"];
        }
    }
    std::map<std::string, std::vector<std::string>> deliveries;
    for (const auto& line : list_lots(plant, {})) {
        const LotFile file = load_lot(plant, line.id);
        require(line.status == tally_of(file).status && line.stage() == progress_of(file).stage(),
                fmt::format("the list differs from the records: {} {}", account_of(plant, line.id),
                            title_of(progress_of(file).stage()).str()));
        require(file.damage.empty() || disk_lost_, "a lot is damaged, and no disk was lost");
        stage_.reached["lots damaged"] += file.damage.empty() ? 0 : 1;
        stage_.reached["rejections upheld"] += file.upheld ? 1 : 0;
        stage_.reached["lots reopened"] += file.action(LotAction::Kind::reopen) != nullptr ? 1 : 0;
        if (line.status != LotStatus::cancelled && file.damage.empty()) {
            deliveries[line.receipt.lot_number].push_back(line.id);
        }
    }
    const auto groups = load_deliveries(plant, {});
    for (const auto& [number, lots] : deliveries) {
        stage_.reached["deliveries received twice"] += lots.size() > 1 ? 1 : 0;
        std::int64_t counted = 0;
        for (const auto& id : lots) {
            require(lots.size() == 1 || released_.contains(id) ||
                        tally_of(load_lot(plant, id)).status != LotStatus::accepted,
                    id + " is accepted without QA, though its delivery has another lot");
            counted += groups.empty() ? 0 : std::ranges::count(groups[0].lots, id, &Decision::lot);
        }
        require(counted <= 1, "the delivery " + number + " counts twice");
    }
    if (!disk_lost_) {
        const std::string faults = joined(audit(Plant(stage_.server.settings())).faults).str();
        require(faults.empty(), faults);
    }
}

} // namespace lcdqc::test
