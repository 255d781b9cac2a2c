#include "station/workflow/lot_run.hpp"

#include "fixtures/sim/simulated_observer.hpp"
#include "inspection/production/line_tally.hpp"
#include "inspection/text/errors.hpp"
#include "station/workflow/lot_actions.hpp"
#include "station/workflow/lot_job.hpp"
#include "station/workflow/readiness.hpp"

#include <algorithm>
#include <utility>

namespace lcdqc {
namespace {

/// Does what the operator asks of the reserved place. Returns the attempt, if one was made.
std::optional<UnitRecord> act_on(const Seating& seating, LotJob& job, LotState& state,
                                 Attempt& attempt, Stand& stand, LotOperator& person,
                                 const RunOptions& options) {
    try {
        if (seating.kind == Seating::Kind::seated) {
            if (const Phrase warning =
                    job.serial_warning(job.checked_serial(attempt.task(), seating.text));
                !warning.empty()) {
                person.warn(warning);
            }
            return run_attempt(job, attempt, seating.text, stand, person, options.stop);
        }
        seating.kind == Seating::Kind::lost
            ? replace_unit(job.session, state, attempt.task().position, seating.text)
            : stop_sample(job.session, state);
    } catch (const InputError& refusal) {
        if (attempt.state() != Attempt::State::reserved ||
            !person.answers_again(refusal.message())) {
            throw;
        }
    }
    return std::nullopt;
}

void offer_to_stop(Session& session, LotState& state, LotOperator& person,
                   const RunOptions& options) {
    if (options.stop_at_rejection || !person.finishes_sample(tally_of(state))) {
        stop_sample(session, state);
    }
}

/// Shows a stored attempt. False if the socket's work ends with it.
bool goes_on_after(const UnitRecord& unit, LotJob& job, const LotState& state, Stand& stand,
                   LotOperator& person) {
    const bool failed = unit.run.outcome == Outcome::fail;
    const bool suspect = failed && fails_alike(job.session.db, stand.name());
    std::unique_lock lock(job.crew->mutex);
    job.crew->failing[stand.name()] = failed;
    // Where every socket fails its units, the lot is as likely at fault as the jig.
    const bool stops = suspect && std::ranges::any_of(job.crew->failing, [](const auto& each) {
                           return !each.second;
                       });
    lock.unlock();
    if (stops) {
        stop_socket(job.session, {.jig = stand.name()});
    } else if (suspect) {
        person.suspects_jig(
            say("Three units in a row failed in the same way. Check the jig before going on."));
    }
    person.stored(state, unit);
    if (stops) {
        job.require_ready(stand.seat(job.spec()));
    }
    return is_verdict(unit.outcome) || person.repeats(unit);
}

} // namespace

Seating SimulatedOperator::seat(const LotState& state, const Attempt& attempt) {
    return {Seating::Kind::seated, state.lot.serial_of(attempt.task().lot_unit)};
}

Words SimulatedOperator::faults_for(const UnitTask& task) {
    return scenario_.faults_of(task.position, socket_);
}

void SimulatedOperator::show(const Showing& showing) {
    answer_ = compare_glass(showing.frame(), stand_.simulated_module()->glass());
}

bool SimulatedOperator::inspect(Attempt& attempt, GlassLamp& /*lamp*/) {
    VisualInspection found = attempt.found();
    for (const auto& finding : scenario_.unit(attempt.task().position).findings) {
        if (std::ranges::count(attempt.kept().findings, finding) == 0) {
            found.findings.push_back(finding);
        }
    }
    // It confirms all that the camera proposes, and takes what that could not size at its largest.
    for (Finding proposed : attempt.proposals()) {
        for (const Measure measure : {Measure::length, Measure::width}) {
            proposed.measures.emplace(measure, attempt.run().reading("smallest-spot")->value);
        }
        found.findings.push_back(proposed);
    }
    attempt.enter(found);
    return true;
}

Outcome run_lot(Session& session, LotState& state, Stand& stand, LotOperator& person,
                const RunOptions& options) {
    LotJob job(session, state, options.crew);
    Crew& crew = *job.crew;
    for (bool ready = false;;) {
        std::unique_lock lock(crew.mutex);
        crew.failing.try_emplace(stand.name());
        const auto task = job.next();
        const bool in_others_hands = !crew.reserved.empty();
        if (!task && !in_others_hands) {
            return Outcome::pass;
        }
        if (task && !task->sorting && !task->retest &&
            tally_of(state).status == LotStatus::rejected &&
            !std::exchange(crew.asked_to_finish, true)) {
            lock.unlock();
            offer_to_stop(session, state, person, options);
            continue;
        }
        if ((options.stop != nullptr && *options.stop) || crew.has_taken(options.most_units)) {
            return Outcome::aborted;
        }
        // Another socket may yet leave its unit untested.
        if (!task) {
            lock.unlock();
            person.waits();
            stand.idle();
            continue;
        }
        Attempt attempt(job, *task);
        ++crew.units_taken;
        lock.unlock();
        // Each attempt checks again, but nobody should be asked to seat a unit in vain.
        if (!ready) {
            job.require_ready(stand.seat(job.spec()));
        }
        const Seating seating = person.seat(state, attempt);
        const auto unit = seating.kind == Seating::Kind::pause
                              ? std::nullopt
                              : act_on(seating, job, state, attempt, stand, person, options);
        ready = unit.has_value();
        if (!unit) {
            lock.lock();
            --crew.units_taken;
            lock.unlock();
        }
        if (seating.kind == Seating::Kind::pause) {
            return Outcome::aborted;
        }
        if (unit && !goes_on_after(*unit, job, state, stand, person)) {
            return unit->outcome;
        }
    }
}

} // namespace lcdqc
