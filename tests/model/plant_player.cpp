#include "tests/model/plant_player.hpp"

#include "db/audit.hpp"
#include "db/stations.hpp"
#include "inspection/text/errors.hpp"
#include "station/workflow/forwarding.hpp"
#include "station/workflow/lot_actions.hpp"
#include "station/workflow/membership.hpp"
#include "station/workflow/safekeeping.hpp"
#include "station/workflow/site.hpp"
#include "tests/support/test_station.hpp"

#include <algorithm>
#include <filesystem>

namespace lcdqc::test {
namespace {

std::set<std::string> decisions_known(const Database& station) {
    std::set<std::string> ids;
    for (const auto& record : station.in_turn(RecordKind::decision)) {
        ids.insert(record.stamp.id);
    }
    return ids;
}

} // namespace

PlantPlayer::PlantPlayer(const PlantStage& stage, unsigned seed)
    : stage_(stage), random_(seed), story_("sequence " + std::to_string(seed) + ":") {
    posts_.reserve(4);
    for (const char* login : {"s1", "s2", "s3"}) {
        Post& post = posts_.emplace_back(Post{login, "", (below(3) - 1) * 86'400'000LL});
        open(post, new_path());
        sync(post);
    }
}

void PlantPlayer::require(bool holds, const std::string& what) const {
    if (!holds) {
        throw std::runtime_error(what + "\n" + story_);
    }
}

bool PlantPlayer::accepts(const std::string& name, const Post& post,
                          const std::function<void()>& command) {
    story_ += "\n" + post.login + ": " + name;
    try {
        command();
    } catch (const Problem& refusal) {
        story_ += std::string(", refused: ") + refusal.what();
        require(dynamic_cast<const InputError*>(&refusal) != nullptr ||
                    std::string_view(refusal.what()).find("are broken") != std::string::npos,
                "a storage error");
        return false;
    }
    ++stage_.reached[split(name, " [").front()];
    return true;
}

std::string PlantPlayer::new_path() {
    return folder_.path(std::to_string(++files_) + ".sqlite");
}

void PlantPlayer::open(Post& post, const std::string& path) {
    post.session.reset();
    post.path = path;
    post.db = std::make_unique<Database>(
        path,
        DatabaseOptions{.clock = [this, error = post.clock_error_ms] { return ++time_ + error; }});
    post.session = std::make_unique<Session>(*post.db, stage_.qa);
}

void PlantPlayer::sync(Post& post, std::int64_t most) {
    const auto before = decisions_known(*post.db);
    Plant plant(stage_.server.settings(post.login));
    require(accepts(most == 0 ? "sync" : "sync in part", post,
                    [&] { synchronise(*post.db, plant, most); }),
            "a sync was refused");
    require(std::ranges::includes(decisions_known(*post.db), before),
            "a station forgot a decision");
    note_rejections(post);
}

void PlantPlayer::play() {
    for (int commands = 40 + below(40); commands > 0; --commands) {
        Post& post = posts_[below(posts_.size())];
        if (one_in(16)) {
            upset_plant();
        } else if (one_in(6)) {
            upset(post);
        } else if (post.online && one_in(3)) {
            sync(post, one_in(4) ? 1 : 0);
        } else {
            work(post);
        }
    }
    // One round brings every record to the plant, one what follows from them, and one that back.
    for (int round = 0; round < 3; ++round) {
        for (auto& post : posts_) {
            sync(post);
        }
    }
    const Plant plant(stage_.server.settings("s1"));
    for (const auto& post : posts_) {
        compare(post, plant);
    }
    check_verdicts(plant);
}

void PlantPlayer::work(Post& post) {
    if (lots_.empty() || one_in(5)) {
        receive(post);
        return;
    }
    if (one_in(16)) {
        accepts("heading", post,
                [&] { set_site(*post.session, {.company = std::to_string(random_())}, ""); });
        return;
    }
    const std::string id = lots_[lots_.size() - 1 - below(std::min<std::size_t>(lots_.size(), 3))];
    const std::string settings = stage_.server.settings(post.login);
    if (post.online && !has_lot(*post.db, id) && has_lot(Plant(settings), id)) {
        accepts("fetch [" + id, post, [&] { hold_lot(*post.db, settings, id); });
    }
    if (has_lot(*post.db, id)) {
        LotState lot = load_lot_state(*post.db, id);
        if (lot.kept_here && next_unit(lot) && !one_in(5)) {
            test_units(post, lot);
        } else {
            rule(post, lot);
        }
    }
    note_rejections(post);
}

void PlantPlayer::receive(Post& post) {
    // Few numbers, so that stations which are out of touch receive one delivery.
    const std::string number = "D" + std::to_string(lots_.size() / 2 + below(2));
    if (accepts("open [" + number, post, [&] {
            lots_.push_back(open_lot(*post.session, {stage_.spec, {"Acme", number}, 2 + below(6)}));
            story_ += " as " + lots_.back();
        })) {
        LotState lot = load_lot_state(*post.db, lots_.back());
        test_units(post, lot);
        note_rejections(post);
    }
}

void PlantPlayer::test_units(Post& post, LotState& lot) {
    accepts("test [" + lot.lot.id, post, [&] {
        for (auto task = next_unit(lot); task && !one_in(4); task = next_unit(lot)) {
            const std::vector defects(one_in(5) ? 1 : 0,
                                      one_in(2) ? DefectClass::major : DefectClass::minor);
            UnitRecord unit = unit_with(task->position, defects);
            unit.sorting = task->sorting;
            unit.lot_unit = task->lot_unit;
            store_unit(*post.session, lot, unit);
            story_ += ", " + std::to_string(unit.position) + " " + name_of(unit.outcome);
        }
        story_ += ": " + name_of(tally_of(lot).status);
    });
}

void PlantPlayer::rule(Post& post, LotState& lot) {
    using enum LotAction::Kind;
    std::vector kinds{take_over, take_over, release, release, reject,  dispose,
                      sign_off,  sign_off,  cancel,  raise,   correct, stop};
    std::erase_if(kinds, [&](LotAction::Kind kind) { return !allows(lot, kind); });
    kinds.push_back(void_attempt);
    const LotAction::Kind kind = kinds[below(kinds.size())];
    Session& by = *post.session;
    const auto known = decisions_known(*post.db);
    if (!accepts(name_of(kind) + " [" + lot.lot.id, post, [&] {
            switch (kind) {
            case take_over: return take_over_lot(by, lot, "why");
            case release: return release_lot(by, lot, "why");
            case reject: return reject_lot(by, lot, "why");
            case dispose: return dispose_of(by, lot, static_cast<Disposition>(below(5)), "why");
            case sign_off: return lcdqc::sign_off(by, lot, "why");
            case cancel: return cancel_lot(by, lot, "why");
            case raise: return raise_nonconformance(by, lot, "why");
            case correct: return correct_lot(by, lot, LotSize(2 + below(30)), "why");
            case stop: return stop_sample(by, lot);
            default: return lcdqc::void_attempt(by, lot, 1 + below(lot.attempts_stored + 1), "why");
            }
        })) {
        return;
    }
    if (kind == release) {
        released_.insert(lot.lot.id);
    }
    // Only a void that knows of a rejection may undo it.
    for (const auto& [id, of] : rejections_) {
        if (kind == void_attempt && of == lot.lot.id && known.contains(id) &&
            tally_of(lot).status != LotStatus::rejected) {
            excused_.insert(id);
        }
    }
}

void PlantPlayer::upset(Post& post) {
    const int which = below(10);
    if (which < 3) {
        post.online = !post.online;
        accepts(post.online ? "back online" : "outage", post, [] {});
    } else if (which < 5 || post.backup.empty()) {
        accepts("backup", post, [&] { back_up(*post.db, post.backup = new_path()); });
    } else if (which < 8) {
        restore_station(post);
    } else if (which == 8 && posts_.size() < 4) {
        clone(post);
    } else {
        replace(post);
    }
}

void PlantPlayer::restore_station(Post& post) {
    post.session.reset();
    post.db.reset();
    const int how = below(3);
    if (how > 0) {
        std::filesystem::remove(post.path);
        std::filesystem::remove(post.path + "-head");
        disk_lost_ = true;
    }
    accepts(std::array{"restore", "restore on a new disk", "restore by copying"}.at(how), post,
            [&] {
                if (how == 2) {
                    std::filesystem::copy_file(post.backup, post.path);
                } else {
                    restore_backup(post.backup, post.path,
                                   [&](Database& at) { return Session(at, stage_.qa); });
                }
            });
    open(post, post.path);
    excuse_what_is_gone();
}

void PlantPlayer::replace(Post& post) {
    const std::string code = post.db->station();
    const auto codes = own_codes(*post.db);
    post.backup.clear();
    disk_lost_ = true;
    open(post, new_path());
    excuse_what_is_gone();
    sync(post);
    accepts("replace [" + code, post, [&] {
        replace_station(*post.session, {codes.begin(), codes.end()});
    });
    sync(post);
}

void PlantPlayer::clone(const Post& original) {
    Post& post = posts_.emplace_back(Post{"s4"});
    const std::string path = new_path();
    std::filesystem::copy_file(original.path, path);
    open(post, path);
    const bool declared = one_in(2);
    accepts((declared ? "clone [" : "copy [") + original.login, post, [&] {
        if (declared) {
            become_clone(*post.db);
        }
    });
}

void PlantPlayer::upset_plant() {
    Postgres& server = stage_.server;
    std::string what;
    if (one_in(12)) {
        what = "server crash";
        server.crash();
        server.start();
    } else if (plant_backup_.empty() || one_in(4)) {
        plant_backup_ = one_in(4) ? "dump" : "files";
        what = "plant backup";
        plant_backup_ == "dump" ? server.dump(plant_backup_) : server.snapshot(plant_backup_);
    } else {
        what = "plant restored from " + plant_backup_;
        plant_backup_ == "dump" ? server.restore(plant_backup_) : server.roll_back(plant_backup_);
        excuse_what_is_gone();
    }
    story_ += "\n" + what;
    ++stage_.reached[what];
}

} // namespace lcdqc::test
