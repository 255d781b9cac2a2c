#include "inspection/records/lot.hpp"

#include "inspection/text/dates.hpp"
#include "inspection/text/errors.hpp"
#include "inspection/text/local_time.hpp"
#include "inspection/text/number.hpp"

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

Disposition LotAction::disposition() const {
    return parse_name<Disposition>(target, say("disposition"));
}

Phrase title_of(ReplyPart part) {
    return std::array{say("D1 Team"),
                      say("D3 Containment"),
                      say("D4 Root cause"),
                      say("D5 Corrective action"),
                      say("D6 Implementation and verification"),
                      say("D7 Prevention")}
        .at(static_cast<std::size_t>(part));
}

Phrase title_of(LotAction::Kind kind) {
    using enum LotAction::Kind;
    switch (kind) {
    case stop: return say("Inspection curtailed");
    case reseat: return say("Reseated for a retest");
    case void_attempt: return say("Attempt voided");
    case waive: return say("Backlight measurement waived");
    case nonconformance: return say("Nonconformance");
    case dispose_later:
    case dispose: return say("Disposition");
    case sign_off: return say("Signed off");
    case release: return say("Released from hold");
    case reject: return say("Rejected from hold");
    case raise: return say("Nonconformance raised");
    case replace: return say("Unit dropped or missing");
    case correct: return say("Quantity or plan corrected");
    case due: return say("Reply date set");
    case reply: return say("Reply recorded");
    case close: return say("Nonconformance closed");
    case take_over: return say("Taken over");
    case duplicate: return say("Same delivery as");
    case reopen: return say("Reopened");
    case cancel: break;
    }
    return say("Cancelled");
}

std::optional<CartonPlace> Receipt::carton_of(int unit) const {
    if (cartons.empty()) {
        return std::nullopt;
    }
    int before = 0;
    for (; before + 1 < std::ssize(cartons) && unit > cartons[before]; ++before) {
        unit -= cartons[before];
    }
    const int number = before < std::ssize(carton_numbers) ? carton_numbers[before] : before + 1;
    return CartonPlace{number + (unit - 1) / cartons[before], (unit - 1) % cartons[before] + 1};
}

std::string lot_number_for(std::string_view lot_number, std::string_view date_code) {
    return required_text(trimmed(lot_number).empty() ? date_code : lot_number,
                         say("The lot number"), 100);
}

Likeness compare_deliveries(const Receipt& one, const Receipt& other) {
    const auto compare = [](const std::string& a, const std::string& b) {
        return a == b                   ? Likeness::same
               : a.empty() || b.empty() ? Likeness::unsure
                                        : Likeness::another;
    };
    // "PO 4410" and "po-4410" are one order.
    return std::max(compare(keyword(one.purchase_order), keyword(other.purchase_order)),
                    compare(one.received, other.received));
}

Phrase EarlierLot::words() const {
    const std::string day = receipt.received.empty() ? local_date(opening.at) : receipt.received;
    return say("{} ({}): {}", id,
               joined({receipt.purchase_order, day, say("{} {unit|units}", size)}, ", "),
               joined({title_of(status), disposition ? title_of(*disposition) : Phrase()}, ", "));
}

Phrase deliveries_words(const std::vector<EarlierLot>& lots) {
    std::vector<Phrase> all(lots.size());
    std::ranges::transform(lots, all.begin(), &EarlierLot::words);
    return joined(all);
}

std::string parse_day_received(std::string_view text) {
    std::string day = parse_date(text);
    if (day > local_day_in()) {
        throw InputError(say("{} has not come yet, so nothing was received on it.", day));
    }
    return day;
}

int parse_carton_size(std::string_view text) {
    return parse_count(text, 1, 1'000'000);
}

Phrase title_of(LotStage stage) {
    return std::array{say("In progress"), say("Held"),       say("To disposition"), say("Sorting"),
                      say("To sign"),     say("Signed off"), say("Cancelled")}
        .at(static_cast<std::size_t>(stage));
}

const LotAction* standing_disposal(const std::vector<const LotAction*>& disposals) {
    using enum Disposition;
    constexpr std::array mildest_first{concession, sort, rework, return_to_supplier, scrap};
    const LotAction* standing = nullptr;
    for (auto each = disposals.begin(); each != disposals.end(); ++each) {
        // Release 1.0 did not note what it knew of, and its latest disposition stood.
        const auto replaces_it = [&](const LotAction* later) {
            return later->stamp.of_release_1_0() || contains(later->replaces, (*each)->stamp.id);
        };
        if (std::none_of(std::next(each), disposals.end(), replaces_it) &&
            (standing == nullptr ||
             std::ranges::find(mildest_first, (*each)->disposition()) >=
                 std::ranges::find(mildest_first, standing->disposition()))) {
            standing = *each;
        }
    }
    return standing;
}

std::optional<Disposition> disposition_in(const std::vector<LotAction>& actions) {
    std::vector<const LotAction*> disposals;
    for (const auto& each : actions) {
        if (each.kind == LotAction::Kind::dispose) {
            disposals.push_back(&each);
        }
    }
    const LotAction* standing = standing_disposal(disposals);
    return standing != nullptr ? std::optional(standing->disposition()) : std::nullopt;
}

LotStage LotProgress::stage() const {
    if (signed_off || status == LotStatus::cancelled) {
        return signed_off ? LotStage::signed_off : LotStage::cancelled;
    }
    return status == LotStatus::held                    ? LotStage::held
           : !finished                                  ? LotStage::testing
           : status == LotStatus::rejected && !disposed ? LotStage::to_dispose
           : sort_left                                  ? LotStage::sorting
                                                        : LotStage::to_sign;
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

} // namespace lcdqc
