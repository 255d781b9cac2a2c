#include "db/lots.hpp"
#include "tests/model/player.hpp"

namespace lcdqc::test {

void Player::check(PlayedLot& lot) {
    refresh(stage_.qa.db, lot.state);
    const Tally tally = tally_of(lot.state);
    const std::string status = name_of(tally.status);
    if (!lot.state.open.all().empty()) {
        require(status != "accepted" && status != "held",
                "a lot was passed while an attempt had no end");
        return;
    }
    require(status == lot.expected.status(),
            "the lot is " + status + ", and should be " + lot.expected.status());
    require(lot.state.decision.status == tally.status, "the stored decision is another");
    for (const auto& each : tally.classes) {
        const auto at = static_cast<int>(each.plan.defect_class);
        const oracle::Course course = lot.expected.courses().at(at);
        require(each.known == lot.expected.known(at) && each.defectives == course.defectives,
                "a count is wrong");
        require(std::ssize(each.earlier) + 1 == course.stage, "a class is in the wrong stage");
    }
    require(tally.pull.last == lot.expected.due(), "the wrong units are to be pulled");
}

void Player::check_records(PlayedLot& lot) {
    const Database& db = stage_.qa.db;
    const LotFile file = load_lot(db, lot.state.lot.id);
    lot.state = static_cast<const LotState&>(file);
    require(file.open.all().empty(), "an attempt was left without an end");
    check(lot);
    require(db.select("SELECT status FROM lots WHERE lot_id = $1", {file.lot.id}).at(0).at(0) ==
                lot.expected.status(),
            "the view has another status");
    std::string told;
    for (const auto& attempt : file.attempts) {
        told += attempt.reason().str();
    }
    for (const auto& words : lot.evidence) {
        require(told.find(words) != std::string::npos, words + " has disappeared");
    }
    ++stage_.reached["lots " + lot.expected.status()];
    if (tally_of(file).pull.after > 0) {
        ++stage_.reached["lots " + lot.expected.status() + " after another pull"];
    }
}

} // namespace lcdqc::test
