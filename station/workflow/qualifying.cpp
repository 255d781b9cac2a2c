#include "station/workflow/qualifying.hpp"

#include "db/logbook.hpp"
#include "db/lots.hpp"
#include "inspection/text/dates.hpp"
#include "inspection/text/errors.hpp"
#include "inspection/text/local_time.hpp"
#include "reports/content/wording.hpp"
#include "station/workflow/module_library.hpp"
#include "station/workflow/readiness.hpp"

namespace lcdqc {

std::string start_qualification(Session& session, const ModuleSpec& spec, std::string_view supplier,
                                bool spec_by_path) {
    if (spec.reliability.tests.empty()) {
        throw InputError(say("The spec of {} lists no reliability tests.", spec.model));
    }
    Database::Transaction transaction(session.db);
    const Author by = session.author(Role::qa);
    const auto earlier = load_qualification_starts(session.db);
    const QualificationEntry start{
        .qualification = "Q-" + next_number(session.db.station(),
                                            earlier.empty() ? "" : earlier.back().qualification),
        .spec = spec.source.digest(),
        .supplier = required_text(supplier, say("The supplier"))};
    freeze_approved_spec(session, transaction, spec, spec_by_path);
    transaction.append(entry_for(start), by);
    transaction.commit();
    return start.qualification;
}

std::vector<Qualification> load_qualifications(const RecordSource& source) {
    std::vector<Qualification> all;
    for (const auto& start : load_qualification_starts(source)) {
        all.push_back(load_qualification(source, start));
    }
    return all;
}

Qualification load_qualification(const RecordSource& source, std::string_view id) {
    std::vector<QualificationEntry> starts = load_qualification_starts(source);
    std::erase_if(starts, [&](const QualificationEntry& start) {
        return !answers_to(start.qualification, id);
    });
    if (starts.size() != 1) {
        throw InputError(
            say("\"{}\" does not name one qualification. lcdqc qualify list shows the ids.", id));
    }
    return load_qualification(source, starts[0]);
}

Stamp change_qualification(Session& session, Qualification& qualification, Role role,
                           const std::function<std::vector<Entry>()>& add) {
    const QualificationEntry start = qualification.entries.front();
    Database::Transaction transaction(session.db);
    const Author by = session.author(role);
    qualification = load_qualification(session.db, start);
    Stamp last;
    for (const auto& entry : add()) {
        last = transaction.append(entry, by).stamp;
    }
    Qualification changed = load_qualification(session.db, start);
    transaction.commit();
    qualification = std::move(changed);
    return last;
}

void accept_deviation(Session& session, Qualification& qualification, std::string_view test,
                      std::string_view reason) {
    change_qualification(session, qualification, Role::qa, [&] {
        require_whole_chain(session.db);
        const TestProgress state = qualification.progress(test);
        if (!state.chamber || state.chamber->deviations.empty() || state.acceptance) {
            throw InputError(say("The test {} has no deviation to accept.", state.test.id));
        }
        return std::vector{
            entry_for(QualificationEntry{.qualification = qualification.id(),
                                         .kind = QualificationEntry::Kind::accept_deviation,
                                         .test = state.test.id,
                                         .reason = required_text(reason, say("The reason"), 300)})};
    });
}

bool is_long_enough(const ReliabilityTest& test, std::int64_t stay_ms) {
    return stay_ms >= test.duration.value_or(Duration{}).millionths / million;
}

void record_chamber(Session& session, Qualification& qualification, std::string_view test,
                    std::string_view conditions, std::string_view went_in,
                    std::string_view came_out) {
    change_qualification(session, qualification, Role::inspector, [&] {
        const TestProgress state = qualification.progress(test);
        const bool mends = state.chamber && state.after.empty() && !state.unfinished &&
                           qualification.open.all().empty();
        if (state.stage() != TestProgress::Stage::chamber && !mends) {
            throw InputError(say("The test {} is not ready for the chamber. Its status is: {}.",
                                 state.test.id, title_of(state.stage())));
        }
        const QualificationEntry stay{.qualification = qualification.id(),
                                      .kind = QualificationEntry::Kind::chamber,
                                      .test = state.test.id,
                                      .conditions =
                                          required_text(conditions, say("Conditions"), 300),
                                      .went_in = parse_time(went_in),
                                      .came_out = parse_time(came_out),
                                      .deviations = deviations_of(state.test, conditions)};
        const std::int64_t least = state.test.duration.value_or(Duration{}).millionths / million;
        if (!is_long_enough(state.test,
                            utc_milliseconds(stay.came_out) - utc_milliseconds(stay.went_in))) {
            throw InputError(say("The test {} takes {}, and this exposure is shorter.",
                                 state.test.id, hours_text(least)));
        }
        if (utc_milliseconds(stay.came_out) > session.db.now()) {
            throw InputError(say("{} has not come yet. Record the exposure once the units are out.",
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
