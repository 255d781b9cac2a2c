#include "station/workflow/order_run.hpp"

#include <utility>

namespace lcdqc {
namespace {

class OrderRun {
public:
    OrderRun(Session& session, const std::string& id, Stand& stand, LotOperator& person,
             const RunOptions& options)
        : job_(session, id, options.crew), crew_(*job_.crew), stand_(stand), person_(person),
          options_(options), unattended_(person.sits_at() == Operator::Seat::simulated) {
        if (const std::lock_guard lock(crew_.mutex); unattended_ && crew_.units_taken == 0) {
            const Words due = job_.units_to_retest();
            crew_.to_retest.assign(due.begin(), due.end());
        }
    }

    Outcome run() {
        // Each attempt checks again, but nobody should be asked to seat a unit in vain.
        job_.require_ready(stand_.seat(job_.spec()));
        while (options_.stop == nullptr || !*options_.stop) {
            std::unique_lock lock(crew_.mutex);
            if (crew_.has_taken(options_.most_units) ||
                (unattended_ && crew_.to_retest.empty() && !job_.new_unit_refusal().empty())) {
                // Another socket may yet leave its unit untested.
                if (crew_.reserved.empty()) {
                    return Outcome::pass;
                }
                lock.unlock();
                person_.waits();
                stand_.idle();
                continue;
            }
            lock.unlock();
            const Seating seating = person_.seat_in_order(job_.progress(), again_);
            if (seating.kind != Seating::Kind::seated) {
                break;
            }
            if (const auto unit = test(seating.text); unit && !goes_on_after(*unit)) {
                return unit->outcome;
            }
        }
        return Outcome::aborted;
    }

private:
    /// Reserves the unit. False if the run has reached its limit meanwhile.
    bool reserve(std::string scan, std::optional<Attempt>& attempt) {
        const std::lock_guard lock(crew_.mutex);
        if (crew_.has_taken(options_.most_units)) {
            return false;
        }
        if (!crew_.to_retest.empty()) {
            scan = crew_.to_retest.front();
            crew_.to_retest.pop_front();
        }
        attempt.emplace(job_, job_.task_for(trimmed(scan).empty() ? again_ : scan, unattended_));
        ++crew_.units_taken;
        return true;
    }

    /// Nothing if the unit was refused.
    std::optional<UnitRecord> test(const std::string& scan) {
        std::optional<Attempt> attempt;
        std::optional<UnitRecord> unit;
        const bool was_listed = unattended_ && !crew_.to_retest.empty();
        try {
            if (reserve(scan, attempt)) {
                unit = run_attempt(job_, *attempt, {}, stand_, person_, options_.stop);
            }
        } catch (const InputError& refusal) {
            again_.clear();
            if (was_listed && !attempt) {
                person_.warn(refusal.message());
            } else if ((attempt && attempt->state() != Attempt::State::reserved) ||
                       !person_.answers_again(refusal.message())) {
                throw;
            }
        }
        // Only verdicts count toward the run's limit.
        if (const std::lock_guard lock(crew_.mutex);
            attempt && !(unit && is_verdict(unit->outcome))) {
            --crew_.units_taken;
            if (unit && unattended_) {
                crew_.to_retest.push_front(unit->serial);
            }
        }
        return unit;
    }

    bool goes_on_after(const UnitRecord& unit) {
        const bool stopped = unit.outcome == Outcome::fail && job_.stop_if_in_doubt(stand_.name());
        again_ = is_verdict(unit.outcome) ? "" : unit.serial;
        person_.stored_in_order(job_.progress(), unit);
        if (stopped) {
            job_.require_ready(stand_.seat(job_.spec()));
        }
        return is_verdict(unit.outcome) || person_.repeats(unit);
    }

    OrderJob job_;
    Crew& crew_;
    Stand& stand_;
    LotOperator& person_;
    const RunOptions& options_;
    bool unattended_;
    std::string again_;
};

} // namespace

Outcome run_order(Session& session, const std::string& id, Stand& stand, LotOperator& person,
                  const RunOptions& options) {
    return OrderRun(session, id, stand, person, options).run();
}

} // namespace lcdqc
