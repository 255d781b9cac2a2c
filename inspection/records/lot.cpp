#include "inspection/records/lot.hpp"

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
    case release: return say("Released from hold");
    case reject: return say("Rejected from hold");
    case raise: return say("Nonconformance raised");
    case replace: return say("Unit dropped or missing");
    case correct: return say("Quantity or plan corrected");
    case cancel: break;
    }
    return say("Cancelled");
}

Phrase title_of(LotStatus status) {
    switch (status) {
    case LotStatus::accepted: return say("Accepted");
    case LotStatus::rejected: return say("Rejected");
    case LotStatus::cancelled: return say("Cancelled");
    case LotStatus::held: return say("Held");
    case LotStatus::open: break;
    }
    return say("Open");
}

bool LotResult::supersedes(const LotResult& earlier) const {
    const auto knows_of_rejection = [](const LotResult& result) {
        return result.status == LotStatus::rejected || result.overturns;
    };
    return knows_of_rejection(*this) || !knows_of_rejection(earlier);
}

} // namespace lcdqc
