#include "station/workflow/qualifying.hpp"

#include "db/logbook.hpp"
#include "db/lots.hpp"
#include "inspection/text/dates.hpp"
#include "inspection/text/errors.hpp"
#include "station/workflow/unit_inspection.hpp"

namespace lcdqc {
namespace {

using EntryKind = QualificationEntry::Kind;

/// Runs `make` on the qualification as it stands under the write lock, and stores what it gives.
template <typename Make>
void add_entry(Session& session, Qualification& qualification, Make make) {
    Database::Transaction transaction(session.db);
    const std::string by = session.author(Role::inspector);
    qualification.entries = load_qualification_entries(session.db, qualification.id());
    for (const auto& entry : make()) {
        transaction.append(entry, by);
    }
    transaction.commit();
    qualification.entries = load_qualification_entries(session.db, qualification.id());
}

} // namespace

std::string start_qualification(Session& session, const ModuleSpec& spec,
                                std::string_view supplier) {
    if (spec.reliability.tests.empty()) {
        throw InputError(say("The spec of {} lists no reliability tests.", spec.model));
    }
    Database::Transaction transaction(session.db);
    const std::string by = session.author(Role::qa);
    const auto earlier = load_qualification_entries(session.db, "");
    const QualificationEntry start{
        .qualification = "Q-" + next_number(session.db.station(),
                                            earlier.empty() ? "" : earlier.back().qualification),
        .spec = spec.source.digest(),
        .supplier = required_text(supplier, say("The supplier"))};
    if (const auto frozen = entry_for_new(session.db, spec.source)) {
        transaction.append(*frozen, by);
    }
    transaction.append(entry_for(start), by);
    transaction.commit();
    return start.qualification;
}

std::vector<Qualification> load_qualifications(const RecordSource& source) {
    std::vector<Qualification> all;
    for (const auto& start : load_qualification_entries(source, "")) {
        all.push_back({load_frozen_spec(source, start.spec),
                       load_qualification_entries(source, start.qualification)});
    }
    return all;
}

Qualification load_qualification(const RecordSource& source, std::string_view id) {
    std::vector<QualificationEntry> starts = load_qualification_entries(source, "");
    std::erase_if(starts, [&](const QualificationEntry& start) {
        return !answers_to(start.qualification, id);
    });
    if (starts.size() != 1) {
        throw InputError(
            say("\"{}\" does not name one qualification. lcdqc qualify list shows the ids.", id));
    }
    return {load_frozen_spec(source, starts[0].spec),
            load_qualification_entries(source, starts[0].qualification)};
}

QualificationTask next_qualification_unit(const Qualification& qualification, std::string_view test,
                                          std::int64_t now) {
    const TestProgress state = qualification.progress(test);
    const bool after = state.chamber.has_value();
    const auto done = static_cast<int>((after ? state.after : state.before).size());
    if (done >= state.test.units) {
        throw InputError(
            after ? say("The test {} is finished.", state.test.id)
                  : say("The units of {} are ready for the chamber. Record their stay first.",
                        state.test.id));
    }
    QualificationTask task{state.test.id,
                           after,
                           {.position = done + 1, .done = done, .total = state.test.units},
                           after ? state.before[done].serial : ""};
    if (const auto& recovery = qualification.spec->reliability.recovery; after && recovery) {
        if (const std::int64_t ready =
                utc_milliseconds(state.chamber->came_out) + recovery->millionths / million;
            now < ready) {
            throw InputError(say("The units must recover at room conditions until {}.",
                                 minute_text(utc_text(ready))));
        }
    }
    for (const auto& entry : qualification.entries) {
        if (after && entry.kind == EntryKind::after && entry.test == task.test &&
            entry.unit.position == done + 1) {
            task.unit.earlier_findings = entry.unit.findings;
            if (entry.unit.run.outcome == Outcome::fail) {
                task.unit.unfinished_failure = entry.unit;
            }
        }
    }
    return task;
}

std::string qualification_serial(const Qualification& qualification, const QualificationTask& task,
                                 std::string_view typed) {
    std::string serial = checked_text(typed, say("The serial"), 100);
    if (task.after) {
        if (!serial.empty() && folded(serial) != folded(task.serial)) {
            throw InputError(say("Unit {} went into the chamber as \"{}\". Test that same unit.",
                                 task.unit.position, task.serial));
        }
        return task.serial;
    }
    for (const auto& unit : qualification.progress(task.test).before) {
        if (!serial.empty() && folded(unit.serial) == folded(serial)) {
            throw InputError(
                say("Serial {} is already unit {} of this test.", serial, unit.position));
        }
    }
    return serial;
}

void store_qualification_unit(Session& session, Qualification& qualification,
                              const QualificationTask& task, const UnitRecord& unit,
                              const Words& photos) {
    add_entry(session, qualification, [&] {
        const QualificationTask due =
            next_qualification_unit(qualification, task.test, session.db.now());
        if (due.after != task.after || due.unit.position != unit.position) {
            throw InputError(say("Unit {} of {} already has a verdict.", unit.position, task.test));
        }
        auto entries = entries_before(session.db, unit.run, photos);
        entries.push_back(
            entry_for(QualificationEntry{.qualification = qualification.id(),
                                         .kind = task.after ? EntryKind::after : EntryKind::before,
                                         .test = task.test,
                                         .unit = unit}));
        return entries;
    });
}

void record_chamber(Session& session, Qualification& qualification, std::string_view test,
                    std::string_view conditions, std::string_view went_in,
                    std::string_view came_out) {
    add_entry(session, qualification, [&] {
        const TestProgress state = qualification.progress(test);
        if (state.stage() != TestProgress::Stage::chamber) {
            throw InputError(say("The test {} is not waiting for the chamber: {}.", state.test.id,
                                 title_of(state.stage())));
        }
        const QualificationEntry stay{.qualification = qualification.id(),
                                      .kind = EntryKind::chamber,
                                      .test = state.test.id,
                                      .conditions =
                                          required_text(conditions, say("Conditions"), 300),
                                      .went_in = parse_time(went_in),
                                      .came_out = parse_time(came_out)};
        const std::int64_t least = state.test.duration.value_or(Duration{}).millionths / million;
        if (utc_milliseconds(stay.came_out) - utc_milliseconds(stay.went_in) < least) {
            throw InputError(say("The test {} takes {} minutes, and this stay is shorter.",
                                 state.test.id, least / 60'000));
        }
        if (utc_milliseconds(stay.came_out) > session.db.now()) {
            throw InputError(say("{} has not come yet. Record the stay once the units are out.",
                                 minute_text(stay.came_out)));
        }
        // In training the stay may be back-dated, so that nobody has to wait days for it.
        if (const UnitRecord& last = state.before.back();
            !last.run.jig.simulated && stay.went_in.substr(0, 16) < last.stamp.at.substr(0, 16)) {
            throw InputError(say("The units cannot have gone in before they were tested, at {}.",
                                 minute_text(last.stamp.at)));
        }
        return std::vector{entry_for(stay)};
    });
}

} // namespace lcdqc
