#include "db/lots.hpp"
#include "inspection/text/errors.hpp"
#include "tests/model/player.hpp"

namespace lcdqc::test {
namespace {

const JigIdentity played_jig{"sim", true};

JigRun failure_of(const std::string& words, bool poor_contact) {
    static const Fault open_line = parse_fault("open:DB5");
    return {.outcome = Outcome::fail,
            .steps = {{Step::ddram, Outcome::fail, words}},
            .diagnosis = words,
            .suspects = poor_contact ? Faults{open_line} : Faults{},
            .jig = played_jig};
}

} // namespace

std::string Player::new_evidence(PlayedLot& lot) {
    return lot.evidence.emplace_back("<" + std::to_string(lot.evidence.size()) + ">");
}

Player::End Player::run_jig(Attempt& attempt, PlayedLot& lot, oracle::Unit& unit) {
    JigRun run{.outcome =
                   one_in(12) ? (one_in(2) ? Outcome::error : Outcome::aborted) : Outcome::pass,
               .jig = played_jig};
    // Trouble is likelier beyond the Major sample, where it holds the lot.
    if (one_in(attempt.task().position > lot.expected.courses()[oracle::major].n ? trouble_
                                                                                 : 2 * trouble_)) {
        unit.failed_in_jig = true;
        regraded_ |= unit.findings.contains(oracle::minor);
        unit.poor_contact = !one_in(3);
        unit.awaits_retest = false;
        run = failure_of(new_evidence(lot), unit.poor_contact);
        attempt.saw(run);
        run.jig_error = one_in(6) ? "the supply tripped" : "";
    }
    story_ += ", " + name_of(run.outcome) + " in the jig";
    if (one_in(run.outcome == Outcome::fail ? 5 : 20)) {
        return End::killed;
    }
    attempt.tested(run);
    return End::goes_on;
}

Player::End Player::go_round(Attempt& attempt, PlayedLot& lot, oracle::Unit& unit) {
    VisualInspection found = attempt.found();
    if (!found.findings.empty()) {
        require(!accepts("drop a kept finding", stage_.inspector, Role::inspector,
                         [&] { attempt.enter({}); }),
                "a kept finding was dropped");
    }
    while (one_in(trouble_ + 3)) {
        const int defect_class = one_in(10)  ? oracle::critical
                                 : one_in(2) ? oracle::major
                                             : oracle::minor;
        story_ += ", finding of class " + std::to_string(defect_class);
        found.findings.push_back({.criterion = other_defect,
                                  .note = new_evidence(lot),
                                  .defect_class = static_cast<DefectClass>(defect_class)});
        attempt.enter(found);
        if (one_in(6)) {
            story_ += " taken back";
            found.findings.pop_back();
            attempt.enter(found);
        } else {
            regraded_ |= attempt.earlier() &&
                         (attempt.earlier()->has(DefectClass::minor) ||
                          attempt.earlier()->has(DefectClass::major)) &&
                         defect_class < oracle::minor;
            unit.findings.insert(defect_class);
        }
    }
    const bool shaken = unit.is_defective() ? one_in(3) : one_in(16);
    if (shaken && one_in(2)) {
        return End::killed;
    }
    attempt.conclude(!shaken);
    unit.judged = !shaken;
    if (unit.judged && unit.awaits_retest) {
        unit.failed_in_jig = unit.awaits_retest = false;
    }
    return End::goes_on;
}

void Player::test_unit(Session& by, PlayedLot& lot) {
    using enum Attempt::State;
    static Stand stand("sim");
    static Jig& jig = stand.seat(*stage_.spec);
    End end = End::goes_on;
    accepts("test", by, Role::inspector, [&] {
        LotJob job(by, lot.state);
        auto task = job.next();
        // Another socket may have that unit in hand, and never test it.
        if (task && one_in(5)) {
            job.crew->reserved.insert(task->slot());
            task = job.next();
            stage_.reached[task ? "second socket" : "second socket waits"] += 1;
        }
        if (!task) {
            return;
        }
        require(task->sorting || !lot.state.open.all().empty() ||
                    task->position <= lot.expected.due(),
                "a unit was asked for before its stage was due");
        job.require_ready(jig);
        story_ += (task->sorting ? " sort " : " unit ") + std::to_string(task->position);
        oracle::Unit& unit =
            (task->sorting ? lot.expected.sort : lot.expected.sample)[task->position];
        require(!unit.judged, "a unit got a second test");
        Attempt attempt(job, *task);
        attempt.begin("", played_jig);
        require((attempt.state() == testing) == (!unit.failed_in_jig || unit.awaits_retest),
                "a failure in the jig did not stand");
        while (end == End::goes_on && attempt.state() != concluded) {
            if (attempt.state() != reseat_offered) {
                end = attempt.state() == testing ? run_jig(attempt, lot, unit)
                                                 : go_round(attempt, lot, unit);
                continue;
            }
            require(unit.poor_contact && !unit.reseated && unit.findings.empty(),
                    "a reseat was offered that the unit had not earned");
            if (one_in(2)) {
                attempt.decline_reseat();
                continue;
            }
            story_ += ", reseated";
            ++stage_.reached["reseat at once"];
            attempt.reseat();
            unit.reseated = unit.awaits_retest = true;
        }
        if (end == End::goes_on) {
            const Outcome outcome = attempt.store().outcome;
            story_ += ", " + name_of(outcome);
            require(is_verdict(outcome) == unit.judged &&
                        (!unit.judged || (outcome == Outcome::fail) == unit.is_defective()),
                    "the unit's verdict is wrong");
            earned_ = unit.judged;
        }
    });
    if (end == End::killed) {
        story_ += ", killed";
        ++stage_.reached["kill"];
        lot.state = load_lot_state(by.db, lot.state.lot.id);
    }
}

} // namespace lcdqc::test
