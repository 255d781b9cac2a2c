#include "inspection/records/lot.hpp"

#include <algorithm>

namespace lcdqc {

Phrase title_of(Disposition disposition) {
    switch (disposition) {
    case Disposition::return_to_supplier: return say("Return to the supplier");
    case Disposition::sort: return say("Sort 100 %");
    case Disposition::rework: return say("Rework and resubmit");
    case Disposition::scrap: return say("Scrap");
    case Disposition::concession: break;
    }
    return say("Use under concession");
}

Phrase title_of(LotAction::Kind kind) {
    using enum LotAction::Kind;
    switch (kind) {
    case stop: return say("Sample stopped");
    case reseat: return say("Reseated for a retest");
    case void_attempt: return say("Attempt voided");
    case waive: return say("Backlight measurement waived");
    case nonconformance: return say("Nonconformance");
    case dispose: return say("Disposition");
    case sign_off: return say("Signed off");
    case cancel: break;
    }
    return say("Cancelled");
}

const LotAction* LotFile::action(LotAction::Kind kind) const {
    const auto found = std::ranges::find(actions.rbegin(), actions.rend(), kind, &LotAction::kind);
    return found == actions.rend() ? nullptr : &*found;
}

const LotAction* LotFile::set_aside(const UnitRecord& attempt) const {
    const auto found = std::ranges::find_if(actions, [&](const LotAction& each) {
        return (each.kind == LotAction::Kind::reseat ||
                each.kind == LotAction::Kind::void_attempt) &&
               each.target == attempt.stamp.id;
    });
    return found == actions.end() ? nullptr : &*found;
}

std::optional<Disposition> LotFile::disposition() const {
    const LotAction* latest = action(LotAction::Kind::dispose);
    if (latest == nullptr) {
        return std::nullopt;
    }
    return parse_name<Disposition>(latest->target, say("disposition"));
}

bool LotFile::simulated() const {
    return !attempts.empty() && attempts.front().run.jig.simulated;
}

std::map<int, const UnitRecord*> LotFile::standing(bool sorting) const {
    std::map<int, const UnitRecord*> units;
    for (const auto& attempt : attempts) {
        if (attempt.sorting == sorting && is_verdict(attempt.outcome) &&
            set_aside(attempt) == nullptr) {
            // Only a restored or cloned station can give a position two verdicts. A failure stands.
            const UnitRecord*& counted = units[attempt.position];
            counted = counted != nullptr && counted->outcome == Outcome::fail ? counted : &attempt;
        }
    }
    return units;
}

} // namespace lcdqc
