#include "inspection/records/attempt_notes.hpp"

#include <algorithm>

namespace lcdqc {

void OpenAttempt::add(const AttemptNote& note) {
    if (note.run) {
        run = *note.run;
    }
    for (const auto& finding : note.withdrawn) {
        // From the end, since the findings that an earlier attempt left come first and stay.
        const auto last =
            std::ranges::find(found.findings.rbegin(), found.findings.rend(), finding);
        if (last != found.findings.rend()) {
            found.findings.erase(std::next(last).base());
        }
    }
    found.findings.insert(found.findings.end(), note.added.begin(), note.added.end());
    found.readings = note.readings.value_or(found.readings);
    corrections.insert(corrections.end(), note.corrections.begin(), note.corrections.end());
}

UnitRecord OpenAttempt::as_unit(const ModuleSpec& spec, Ending ending) const {
    UnitRecord unit = conclude_unit(spec, run, found);
    unit.stamp = start.stamp;
    unit.position = start.slot.position;
    unit.sorting = start.slot.sorting;
    unit.lot_unit = start.lot_unit;
    unit.serial = start.serial;
    unit.started = start.stamp.at;
    // A defect that was taken back and then put back was not corrected.
    std::ranges::copy_if(corrections, std::back_inserter(unit.corrections),
                         [&](const Phrase& reason) {
                             return std::ranges::count(unit.defects, reason, &Defect::reason) == 0;
                         });
    unit.attempt = start.stamp.id;
    unit.ending = ending;
    unit.trial = start.trial;
    // An order's unit is repaired and then tested afresh, so any defect is its verdict.
    if (!unit.trial.order.empty() && !unit.defects.empty()) {
        unit.outcome = Outcome::fail;
    }
    return unit;
}

void OpenAttempts::add(const AttemptNote& note) {
    if (note.attempt.empty()) {
        attempts_.push_back({note});
    }
    for (auto& open : attempts_) {
        if (open.start.stamp.id == (note.attempt.empty() ? note.stamp.id : note.attempt)) {
            open.add(note);
        }
    }
}

std::optional<OpenAttempt> OpenAttempts::end(const UnitRecord& unit) {
    // Release 1.0 noted only a failure in the jig, and its units do not name that note.
    const auto open = std::ranges::find_if(attempts_, [&](const OpenAttempt& each) {
        return unit.attempt.empty() ? each.start.slot == unit.slot()
                                    : each.start.stamp.id == unit.attempt;
    });
    if (open == attempts_.end()) {
        return std::nullopt;
    }
    OpenAttempt ended = std::move(*open);
    attempts_.erase(open);
    return ended;
}

bool OpenAttempts::at(Slot slot) const {
    return std::ranges::any_of(attempts_,
                               [&](const OpenAttempt& each) { return each.start.slot == slot; });
}

} // namespace lcdqc
