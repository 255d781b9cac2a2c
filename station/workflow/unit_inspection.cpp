#include "station/workflow/unit_inspection.hpp"

#include "db/logbook.hpp"
#include "db/lots.hpp"
#include "inspection/text/digest.hpp"
#include "inspection/text/errors.hpp"
#include "station/workflow/lot_change.hpp"
#include "station/workflow/receiving.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <algorithm>
#include <cstring>
#include <filesystem>

namespace lcdqc {

LotClaim::LotClaim(const Database& database, const std::string& lot_id) {
    // A file of its own: closing any descriptor of the database would drop SQLite's locks.
    std::error_code error;
    const std::string path =
        std::filesystem::weakly_canonical(database.path(), error).string() + "-claims";
    descriptor_ = ::open(path.c_str(), O_RDWR | O_CREAT | O_CLOEXEC, 0666);
    if (descriptor_ < 0) {
        throw StorageError(say("{}: cannot write it: {}.", path, std::strerror(errno)));
    }
    struct flock byte {};
    byte.l_type = F_WRLCK;
    byte.l_start = static_cast<off_t>(std::stoul(sha256(lot_id).substr(0, 7), nullptr, 16));
    byte.l_len = 1;
    if (::fcntl(descriptor_, F_OFD_SETLK, &byte) != 0) {
        ::close(descriptor_);
        throw StorageError(
            say("Another program is testing lot {}. Finish or close that first.", lot_id));
    }
}

LotClaim::~LotClaim() {
    ::close(descriptor_);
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

std::vector<Entry> entries_before(const Database& database, const JigRun& run,
                                  const Words& photos) {
    require_same_kind(database, run.jig.simulated);
    std::vector<Entry> entries;
    if (!holds_simulated(database)) {
        entries.push_back(mode_entry(run.jig.simulated));
    }
    for (const auto& bytes : std::set(photos.begin(), photos.end())) {
        if (const auto entry = entry_for_new_photo(database, bytes)) {
            entries.push_back(*entry);
        }
    }
    return entries;
}

void require_sound_jig(const Session& session, const ModuleSpec& spec, Jig& jig) {
    static_cast<void>(session.author(Role::inspector));
    const JigIdentity identity = jig.identity();
    require_same_kind(session.db, identity.simulated);
    check_jig_fits(jig, spec);
    if (const auto last = last_jig_check(session.db, identity.name, false);
        last && last->check.outcome != Outcome::pass) {
        throw JigError(say("The jig {} failed its last check: {}. Mend it and check it again.",
                           identity.name, last->check.diagnosis));
    }
}

void require_ready(const Session& session, const LotFile& file, Jig& jig) {
    const ModuleSpec& spec = *file.lot.spec;
    require_own_lot(session.db, file);
    if (file.attempts.empty()) {
        require_current_severity(session.db, file.lot);
    }
    require_sound_jig(session, spec, jig);
    if (!measures_backlight(jig, spec) && file.action(LotAction::Kind::waive) == nullptr) {
        throw InputError(
            say("The jig {} cannot measure the backlight of {}. Use another jig, or have "
                "QA waive the measurement for this lot.",
                jig.identity().name, spec.model));
    }
}

std::string checked_serial(const LotFile& file, const UnitTask& task, std::string_view serial) {
    std::string clean = checked_text(serial, say("The serial"), 100);
    if (const auto& failed = task.unfinished_failure; failed && !failed->serial.empty() &&
                                                      !clean.empty() &&
                                                      folded(failed->serial) != folded(clean)) {
        throw InputError(say("Unit {} is serial {}, which failed. Test that same unit again.",
                             task.position, failed->serial));
    }
    clean = clean.empty() && task.unfinished_failure ? task.unfinished_failure->serial : clean;
    const std::string key = folded(clean);
    for (const auto& attempt : file.attempts) {
        const LotAction* aside = file.set_aside(attempt);
        const bool voided = aside != nullptr && aside->kind == LotAction::Kind::void_attempt;
        const bool same_unit = attempt.position == task.position && attempt.sorting == task.sorting;
        if (voided || attempt.serial.empty()) {
            continue;
        }
        if (!same_unit && is_verdict(attempt.outcome) && folded(attempt.serial) == key) {
            throw InputError(say("Serial {} was already tested in this lot, as unit {}.", clean,
                                 attempt.position));
        }
        if (same_unit && attempt.run.outcome == Outcome::fail && folded(attempt.serial) != key) {
            if (!clean.empty()) {
                throw InputError(
                    say("Unit {} is serial {}, which failed. Test that same unit again.",
                        task.position, attempt.serial));
            }
            clean = attempt.serial;
            break;
        }
    }
    return clean;
}

Phrase serial_warning(const RecordSource& source, const LotFile& file, const std::string& serial) {
    Phrase warning;
    for (const auto& [lot, unit] :
         serial.empty() ? std::vector<UnitListing>{} : find_serial(source, serial)) {
        if (lot != file.lot.id && is_verdict(unit.outcome)) {
            warning = say("Serial {} was tested before, in lot {}: {}.", serial, lot,
                          title_of(unit.outcome));
        }
    }
    return warning;
}

UnitRecord inspect_unit(const ModuleSpec& spec, const UnitTask& task, Jig& jig, Operator& person,
                        TestOptions options, const WallClock& clock,
                        const std::function<void(const JigRun&)>& before_round) {
    const std::string started = utc_text(clock());
    JigRun run = task.unfinished_failure ? task.unfinished_failure->run
                                         : run_unit_test(spec, jig, person, options);
    if (run.no_module && person.vouches_for_module()) {
        options.seated = true;
        run = run_unit_test(spec, jig, person, options);
    }
    VisualInspection inspection{task.earlier_findings};
    if (is_verdict(run.outcome) && (options.stop == nullptr || !*options.stop)) {
        if (before_round) {
            before_round(run);
        }
        GlassLamp lamp(spec, jig, person, run);
        if (!person.inspect(spec, run, lamp, inspection)) {
            inspection.confirmed.clear();
        }
    }
    UnitRecord unit = conclude_unit(spec, run, inspection);
    unit.position = task.position;
    unit.sorting = task.sorting;
    unit.started = started;
    return unit;
}

void secure_failure(Session& session, LotFile& file, const UnitTask& task,
                    const std::string& serial, const JigRun& run) {
    if (run.outcome != Outcome::fail || task.unfinished_failure) {
        return;
    }
    UnitRecord unit = conclude_unit(*file.lot.spec, run, std::nullopt);
    unit.position = task.position;
    unit.sorting = task.sorting;
    unit.serial = serial;
    Entry failure = entry_for(file.lot, unit);
    failure.kind = "jig-failure";
    try {
        LotChange change(session, file, Role::inspector);
        for (const auto& entry : entries_before(session.db, run)) {
            change.add(entry);
        }
        change.add(failure);
        change.commit();
    } catch (const Problem&) {
        return; // Storing the whole attempt will meet the same trouble, and report it.
    }
}

void store_unit(Session& session, LotFile& file, const UnitRecord& unit, const Words& photos) {
    LotChange change(session, file, Role::inspector);
    // QA may have stopped the sample or voided an earlier unit meanwhile. The result is kept all
    // the same, so long as it does not contend with another for its position.
    if (file.standing(unit.sorting).contains(unit.position)) {
        throw InputError(
            say("Unit {} of lot {} already has a verdict.", unit.position, file.lot.id));
    }
    for (const auto& entry : entries_before(session.db, unit.run, photos)) {
        change.add(entry);
    }
    change.add(entry_for(file.lot, unit));
    change.commit();
}

Phrase jig_suspicion(const RecordSource& source, const std::string& jig) {
    const auto check = last_jig_check(source, jig, true);
    std::vector<JigRun> runs;
    std::set<std::pair<std::string, int>> units;
    each_unit(source, check ? check->order : 0, true, [&](const UnitListing& each) {
        const JigRun& run = each.unit.run;
        if (run.jig.name == jig && is_verdict(run.outcome) &&
            units.emplace(each.lot, each.unit.position).second) {
            runs.push_back(run);
        }
        return runs.size() < 3 && run.outcome != Outcome::pass;
    });
    const auto explains_all = [&](const Fault& suspect) {
        return std::ranges::all_of(
            runs, [&](const JigRun& run) { return std::ranges::count(run.suspects, suspect) > 0; });
    };
    if (runs.size() < 3 || std::ranges::none_of(runs.front().suspects, explains_all)) {
        return {};
    }
    return say("Three units in a row failed in the same way. Check the jig before going on.");
}

} // namespace lcdqc
