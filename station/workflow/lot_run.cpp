#include "station/workflow/lot_run.hpp"

#include "fixtures/sim/simulated_observer.hpp"
#include "inspection/text/errors.hpp"
#include "station/workflow/lot_actions.hpp"
#include "station/workflow/lot_job.hpp"
#include "station/workflow/readiness.hpp"

#include <algorithm>
#include <utility>

namespace lcdqc {
namespace {

ScenarioUnit unit_of(const Scenario& scenario, int position) {
    const auto found = scenario.find(position);
    return found == scenario.end() ? ScenarioUnit{} : found->second;
}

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

} // namespace

Seating SimulatedOperator::seat(const LotState& /*state*/, const Attempt& /*attempt*/) {
    return {Seating::Kind::seated};
}

Words SimulatedOperator::faults_for(const UnitTask& task) {
    return unit_of(scenario_, task.position).faults;
}

void SimulatedOperator::show(const Showing& showing) {
    answer_ = compare_glass(showing.frame(), stand_.simulated_module()->glass());
}

bool SimulatedOperator::inspect(Attempt& attempt, GlassLamp& /*lamp*/) {
    VisualInspection found = attempt.found();
    for (const auto& finding : unit_of(scenario_, attempt.task().position).findings) {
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
    LotJob job(session, state);
    bool asked_to_finish = false;
    bool ready = false;
    for (int tested = 0; const auto task = job.next();) {
        if (const Tally tally = tally_of(state);
            tally.status == LotStatus::rejected && !task->sorting && !task->retest &&
            !std::exchange(asked_to_finish, true) &&
            (options.stop_at_rejection || !person.finishes_sample(tally))) {
            stop_sample(session, state);
            continue;
        }
        if ((options.stop != nullptr && *options.stop) ||
            (options.most_units > 0 && tested == options.most_units)) {
            return Outcome::aborted;
        }
        // Each attempt checks again, but nobody should be asked to seat a unit in vain.
        if (!ready) {
            job.require_ready(stand.seat(job.spec()));
        }
        Attempt attempt(job, *task);
        const Seating seating = person.seat(state, attempt);
        if (seating.kind == Seating::Kind::pause) {
            return Outcome::aborted;
        }
        const auto unit = act_on(seating, job, state, attempt, stand, person, options);
        ready = unit.has_value();
        if (!unit) {
            continue;
        }
        ++tested;
        if (const Phrase advice = unit->run.outcome == Outcome::fail
                                      ? jig_suspicion(session.db, unit->run.jig.name)
                                      : Phrase();
            !advice.empty()) {
            person.suspects_jig(advice);
        }
        person.stored(state, *unit);
        if (!is_verdict(unit->outcome) && !person.repeats(*unit)) {
            return unit->outcome;
        }
    }
    return Outcome::pass;
}

} // namespace lcdqc
