#include "station/workflow/lot_run.hpp"

#include "db/lots.hpp"
#include "fixtures/sim/simulated_observer.hpp"
#include "inspection/text/errors.hpp"
#include "station/workflow/lot_actions.hpp"

#include <algorithm>
#include <utility>

namespace lcdqc {
namespace {

ScenarioUnit unit_of(const Scenario& scenario, int position) {
    const auto found = scenario.find(position);
    return found == scenario.end() ? ScenarioUnit{} : found->second;
}

std::optional<std::string> seated_serial(const Session& session, const LotFile& file,
                                         const UnitTask& task, LotOperator& person) {
    while (const auto typed = person.seat(file, task)) {
        try {
            const std::string serial = checked_serial(file, task, *typed);
            if (const Phrase warning = serial_warning(session.db, file, serial); !warning.empty()) {
                person.warn(warning);
            }
            return serial;
        } catch (const InputError& error) {
            person.warn(error.message());
        }
    }
    return std::nullopt;
}

void store_patiently(Session& session, LotFile& file, const UnitRecord& unit, LotOperator& person) {
    for (;;) {
        try {
            store_unit(session, file, unit);
            return;
        } catch (const StorageError& error) {
            if (!person.retries_storing(error.message())) {
                throw;
            }
        }
    }
}

} // namespace

std::optional<std::string> SimulatedOperator::seat(const LotFile& /*file*/, const UnitTask& task) {
    position_ = task.position;
    return "";
}

void SimulatedOperator::show(const Showing& showing) {
    answer_ = compare_glass(showing.frame(), stand_.simulated_module()->glass());
}

bool SimulatedOperator::inspect(const ModuleSpec& /*spec*/, const JigRun& /*run*/,
                                GlassLamp& /*lamp*/, VisualInspection& found) {
    const std::vector<Finding> earlier = found.findings;
    for (const auto& finding : unit_of(scenario_, position_).findings) {
        if (std::ranges::count(earlier, finding) == 0) {
            found.findings.push_back(finding);
        }
    }
    found.confirmed = {all_areas.begin(), all_areas.end()};
    return true;
}

std::uint64_t unit_seed(const Lot& lot, const UnitTask& task) {
    return lot.seed * 1'000'003 + task.lot_unit;
}

Outcome run_lot(Session& session, LotFile& file, Stand& stand, LotOperator& person,
                const Scenario& scenario, const RunOptions& options) {
    const LotClaim claim(session.db, file.lot.id);
    const ModuleSpec& spec = *file.lot.spec;
    refresh(session.db, file);
    bool asked_to_finish = false;
    for (int tested = 0; const auto task = next_unit(file); ++tested) {
        if (const Tally tally = tally_of(file);
            tally.status == LotStatus::rejected && !task->sorting &&
            !std::exchange(asked_to_finish, true) &&
            (options.stop_at_rejection || !person.finishes_sample(tally))) {
            stop_sample(session, file);
            continue;
        }
        if ((options.stop != nullptr && *options.stop) ||
            (options.most_units > 0 && tested == options.most_units)) {
            return Outcome::aborted;
        }
        Jig& jig =
            stand.seat(spec, unit_seed(file.lot, *task), unit_of(scenario, task->position).faults);
        require_ready(session, file, jig);
        const auto serial = seated_serial(session, file, *task, person);
        if (!serial) {
            return Outcome::aborted;
        }
        jig.signal(Outcome::not_tested);
        UnitRecord unit = inspect_unit(
            spec, *task, jig, person, {options.stop}, [&] { return session.db.now(); },
            [&](const JigRun& run) { secure_failure(session, file, *task, *serial, run); });
        unit.serial = *serial;
        store_patiently(session, file, unit, person);
        person.stored(file);
        jig.signal(unit.outcome);
        if (unit.outcome == Outcome::aborted ||
            (unit.outcome == Outcome::error && !person.repeats_after_error())) {
            return unit.outcome;
        }
        if (unit.run.outcome == Outcome::fail) {
            if (const Phrase advice = jig_suspicion(session.db, unit.run.jig.name);
                !advice.empty()) {
                person.warn(advice);
            }
            if (!reseat_refusal(file, unit) && person.reseats()) {
                reseat_unit(session, file, static_cast<int>(file.attempts.size()));
            }
        }
    }
    return Outcome::pass;
}

} // namespace lcdqc
