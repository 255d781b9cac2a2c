#include "inspection/records/tally.hpp"

#include <algorithm>

namespace lcdqc {
namespace {

Phrase class_reason(const ClassTally& tally) {
    const Phrase count = say("{}: {} defective in {}", title_of(tally.plan.defect_class),
                             tally.defectives, tally.inspected);
    const SinglePlan& plan = tally.plan.single;
    switch (tally.verdict()) {
    case ClassVerdict::rejected: return say("{}; the plan rejects at {}", count, plan.re);
    case ClassVerdict::accepted: return say("{}; the plan allows {}", count, plan.ac);
    case ClassVerdict::between:
        return say("{}, between Ac {} and Re {}, which accepts and ends reduced inspection", count,
                   plan.ac, plan.re);
    case ClassVerdict::open: break;
    }
    return say("{} so far, of a sample of {}", count, plan.n);
}

std::optional<UnitTask> first_untested(const LotFile& file, bool sorting) {
    const Lot& lot = file.lot;
    std::set<int> tested;
    for (const auto& [position, unit] : file.standing(sorting)) {
        tested.insert(position);
    }
    // A sort leaves out the units that the sample has already judged.
    for (const auto& [position, unit] :
         sorting ? file.standing() : std::map<int, const UnitRecord*>{}) {
        tested.insert(lot.unit_at(position));
    }
    UnitTask task{.position = 1,
                  .sorting = sorting,
                  .done = static_cast<int>(tested.size()),
                  .total = sorting ? lot.plan.lot_size : lot.plan.sample_size()};
    while (tested.contains(task.position)) {
        ++task.position;
    }
    if (task.position > task.total) {
        return std::nullopt;
    }
    task.lot_unit = sorting ? task.position : lot.unit_at(task.position);
    const auto last =
        std::find_if(file.attempts.rbegin(), file.attempts.rend(), [&](const auto& each) {
            return each.position == task.position && each.sorting == sorting;
        });
    if (last != file.attempts.rend() && last->outcome == Outcome::aborted &&
        last->run.outcome == Outcome::fail) {
        task.unfinished_failure = *last;
    }
    if (const auto& pending = file.pending_failure;
        pending && pending->position == task.position && pending->sorting == sorting) {
        task.unfinished_failure = pending;
    }
    if (last != file.attempts.rend() && !is_verdict(last->outcome)) {
        task.earlier_findings = last->findings;
    }
    return task;
}

} // namespace

Phrase title_of(LotStatus status) {
    switch (status) {
    case LotStatus::accepted: return say("Accepted");
    case LotStatus::rejected: return say("Rejected");
    case LotStatus::cancelled: return say("Cancelled");
    case LotStatus::open: break;
    }
    return say("Open");
}

ClassVerdict ClassTally::verdict() const {
    if (defectives >= plan.single.re) {
        return ClassVerdict::rejected;
    }
    if (inspected < plan.single.n) {
        return ClassVerdict::open;
    }
    return defectives <= plan.single.ac ? ClassVerdict::accepted : ClassVerdict::between;
}

Phrase Tally::reason() const {
    if (status == LotStatus::cancelled) {
        return say("Cancelled by QA");
    }
    std::vector<Phrase> reasons;
    for (const auto& each : classes) {
        if (status != LotStatus::rejected || each.verdict() == ClassVerdict::rejected) {
            reasons.push_back(class_reason(each));
        }
    }
    return joined(reasons, ". ");
}

std::optional<DefectClass> counted_class(const UnitRecord& unit, const SamplingPlan& plan) {
    for (const auto& each : plan.classes) {
        if (!unit.sorting && unit.position <= each.single.n && unit.has(each.defect_class)) {
            return each.defect_class;
        }
    }
    return std::nullopt;
}

Tally tally_of(const LotFile& file) {
    Tally tally;
    for (const auto& plan : file.lot.plan.classes) {
        tally.classes.push_back({plan});
    }
    for (const auto& [position, unit] : file.standing()) {
        ++tally.units_inspected;
        const auto counted = counted_class(*unit, file.lot.plan);
        bool flagged = false;
        for (auto& each : tally.classes) {
            const DefectClass own = each.plan.defect_class;
            const bool in_sample = position <= each.plan.single.n;
            each.inspected += in_sample ? 1 : 0;
            each.defectives += counted == own ? 1 : 0;
            flagged |= !in_sample && own != DefectClass::minor && unit->has(own);
        }
        if (flagged) {
            tally.flagged.push_back(position);
        }
    }
    const auto any_is = [&](ClassVerdict verdict) {
        return std::ranges::count(tally.classes, verdict, &ClassTally::verdict) > 0;
    };
    const bool complete = tally.units_inspected == file.lot.plan.sample_size();
    if (file.action(LotAction::Kind::cancel) != nullptr) {
        tally.status = LotStatus::cancelled;
        tally.finished = true;
    } else if (any_is(ClassVerdict::rejected)) {
        tally.status = LotStatus::rejected;
        tally.finished = complete || file.action(LotAction::Kind::stop) != nullptr;
    } else if (complete) {
        tally.status = LotStatus::accepted;
        tally.finished = true;
    }
    return tally;
}

std::optional<UnitTask> next_unit(const LotFile& file) {
    if (file.action(LotAction::Kind::sign_off) != nullptr ||
        file.action(LotAction::Kind::cancel) != nullptr) {
        return std::nullopt;
    }
    if (!tally_of(file).finished) {
        return first_untested(file, false);
    }
    return file.disposition() == Disposition::sort ? first_untested(file, true) : std::nullopt;
}

std::optional<Phrase> reseat_refusal(const LotFile& file, const UnitRecord& attempt) {
    const auto in_the_jig = [&](const Defect& defect) {
        return std::ranges::any_of(attempt.run.steps, [&](const StepResult& step) {
            return defect.criterion == criterion_of(step.name);
        });
    };
    if (attempt.outcome != Outcome::fail || !attempt.run.looks_like_poor_contact() ||
        !std::ranges::all_of(attempt.defects, in_the_jig)) {
        return say("This result does not look like poor contact. It stands unless QA voids it.");
    }
    for (const auto& earlier : file.attempts) {
        const LotAction* action = file.set_aside(earlier);
        if (earlier.position == attempt.position && earlier.sorting == attempt.sorting &&
            action != nullptr && action->kind == LotAction::Kind::reseat) {
            return say("This unit has been reseated once. Its result stands unless QA voids it.");
        }
    }
    return std::nullopt;
}

} // namespace lcdqc
