#include "station/workflow/readiness.hpp"

#include "db/logbook.hpp"
#include "db/lots.hpp"
#include "db/orders.hpp"
#include "fixtures/jig/camera.hpp"
#include "fixtures/steps/unit_test.hpp"
#include "inspection/text/errors.hpp"

#include <algorithm>

namespace lcdqc {

void require_whole_chain(const Database& database) {
    if (const auto breaks = database.open_breaks(); !breaks.empty()) {
        throw StorageError(say("The chain of records is broken: {}. Nothing is decided until QA "
                               "restores a backup, or accepts the loss with lcdqc db accept.",
                               breaks.front().words()));
    }
}

void require_same_kind(const Database& database, bool simulated) {
    if (holds_simulated(database).value_or(simulated) != simulated) {
        throw InputError(simulated ? say("{} holds real units, so it takes no simulated ones. Use "
                                         "another database for training.",
                                         database.path())
                                   : say("{} holds simulated units, so it takes no real ones. Use "
                                         "another database, or move this file away.",
                                         database.path()));
    }
}

std::vector<Entry> entries_before(const Database& database, const std::optional<JigRun>& run,
                                  const Words& photos) {
    std::vector<Entry> entries;
    if (run) {
        require_same_kind(database, run->jig.simulated);
    }
    if (run && !holds_simulated(database)) {
        entries.push_back(mode_entry(run->jig.simulated));
    }
    std::set files(photos.begin(), photos.end());
    for (const auto& picture : run ? run->pictures : std::vector<GlassPicture>{}) {
        files.insert(picture.bytes);
    }
    files.erase(""); // A run that was read from the records has its pictures there already.
    for (const auto& bytes : files) {
        if (const auto entry = entry_for_new_photo(database, bytes)) {
            entries.push_back(*entry);
        }
    }
    return entries;
}

void require_sound_jig(const Session& session, const ModuleSpec& spec, Jig& jig) {
    static_cast<void>(session.author(Role::inspector));
    require_whole_chain(session.db);
    const JigIdentity identity = jig.identity();
    require_same_kind(session.db, identity.simulated);
    check_jig_fits(jig, spec);
    if (Camera* camera = jig.camera()) {
        camera->prepare();
    }
    if (const auto last = last_jig_check(session.db, identity.name, false);
        last && last->check.outcome != Outcome::pass) {
        const Phrase& why = last->check.diagnosis;
        throw JigError(
            why.str().ends_with(".")
                ? say("The jig {} failed its last check: {} Then check it again.", identity.name,
                      why)
                : say("The jig {} failed its last check: {}. Repair it and check it again.",
                      identity.name, why));
    }
    if (const auto stop = standing_stop(session.db, identity.name)) {
        throw JigError(
            say("The socket {} is stopped. {}. Check its jig before it goes on (lcdqc jig check).",
                identity.name, stop->words()));
    }
}

void stop_socket(Session& session, const SocketStop& stop) {
    Database::Transaction transaction(session.db);
    transaction.append(entry_for(stop), {session.name()});
    transaction.commit();
}

bool fails_alike(const RecordSource& source, const std::string& jig) {
    const auto check = last_jig_check(source, jig, true);
    std::vector<UnitRecord> failures;
    std::set<std::pair<std::string, int>> units;
    bool passed = false;
    each_unit(source, jig, check ? check->order : 0, true, [&](const UnitListing& each) {
        const UnitRecord& unit = each.unit;
        passed = unit.outcome == Outcome::pass;
        if (!unit.defects.empty() && units.emplace(each.work(), unit.position).second) {
            failures.push_back(unit);
        }
        return failures.size() < 3 && !passed;
    });
    return failures.size() == 3 && fail_alike(failures);
}

} // namespace lcdqc
