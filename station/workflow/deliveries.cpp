#include "station/workflow/deliveries.hpp"

#include "inspection/sampling/supplier_history.hpp"
#include "inspection/text/errors.hpp"
#include "inspection/text/local_time.hpp"

#include <algorithm>

namespace lcdqc {
namespace {

bool came_back(const std::vector<EarlierLot>& earlier, const EarlierLot& lot) {
    return std::ranges::any_of(
        earlier, [&](const EarlierLot& later) { return later.receipt.resubmits == lot.id; });
}

[[noreturn]] void refuse_repeat(const EarlierLot& lot, const Receipt& receipt) {
    const Phrase advice =
        lot.status == LotStatus::rejected
            ? say("If it has been reworked, declare it a resubmission.")
        : lot.status == LotStatus::open
            ? say("Go on with that lot. If its quantity is wrong, correct it there.")
            : say("Only a rejected lot can be resubmitted.");
    throw InputError(
        say("Lot {} from {} was already received, as {} ({}). {}", receipt.lot_number,
            receipt.supplier, lot.id, title_of(lot.status),
            joined({advice, say("A further delivery needs its own order or date.")}, " ")));
}

} // namespace

Likeness likeness_to(const EarlierLot& earlier, const Receipt& receipt) {
    const bool came_later = earlier.receipt.received.empty() && !receipt.received.empty() &&
                            receipt.received > local_date(earlier.opening.at);
    return came_later ? Likeness::another : compare_deliveries(earlier.receipt, receipt);
}

void require_new_delivery(const std::vector<EarlierLot>& earlier, const Receipt& receipt,
                          bool known_to_differ) {
    const auto repeated =
        std::find_if(earlier.rbegin(), earlier.rend(), [&](const EarlierLot& lot) {
            const Likeness likeness = likeness_to(lot, receipt);
            const bool adds_order =
                lot.receipt.purchase_order.empty() && !receipt.purchase_order.empty();
            return likeness == Likeness::same ||
                   (likeness == Likeness::unsure && !adds_order && !known_to_differ);
        });
    if (repeated != earlier.rend()) {
        refuse_repeat(*repeated, receipt);
    }
}

const EarlierLot& resubmitted_lot(const std::vector<EarlierLot>& earlier, const Receipt& receipt) {
    if (earlier.empty()) {
        throw InputError(say("{} has no earlier lot {} of this module, so this is no resubmission.",
                             receipt.supplier, receipt.lot_number));
    }
    std::vector<const EarlierLot*> rejected;
    for (const auto& lot : earlier) {
        if (lot.status == LotStatus::rejected && !came_back(earlier, lot)) {
            rejected.push_back(&lot);
        }
    }
    if (rejected.empty()) {
        refuse_repeat(earlier.back(), receipt);
    }
    // A lone one may come back under any papers.
    std::vector<EarlierLot> all;
    std::vector<const EarlierLot*> meant;
    for (const EarlierLot* lot : rejected) {
        all.push_back(*lot);
        if (rejected.size() == 1 ||
            compare_deliveries(lot->receipt, receipt) != Likeness::another) {
            meant.push_back(lot);
        }
    }
    if (meant.size() != 1) {
        throw InputError(
            say("More than one delivery of this lot was rejected: {}. Give the order and "
                "date of the one that has come back.",
                deliveries_words(all)));
    }
    return *meant.front();
}

const EarlierLot* awaiting_qa(const std::vector<EarlierLot>& earlier) {
    const auto found = std::ranges::find_if(earlier, [&](const EarlierLot& lot) {
        return lot.status == LotStatus::held ||
               (lot.status == LotStatus::rejected && !lot.disposition && !came_back(earlier, lot));
    });
    return found == earlier.end() ? nullptr : &*found;
}

bool are_one_delivery(const EarlierLot& one, const EarlierLot& other) {
    const auto stands_apart = [](const EarlierLot& lot, const EarlierLot& from) {
        return lot.status == LotStatus::cancelled ||
               contains(lot.receipt.earlier_deliveries, from.id) ||
               likeness_to(from, lot.receipt) == Likeness::another;
    };
    if (stands_apart(one, other) || stands_apart(other, one) ||
        one.receipt.resubmits != other.receipt.resubmits) {
        return false;
    }
    // A number that only looks alike, or a pair that release 1.0 decided, is let be unless the
    // results conflict.
    const bool conflict =
        (one.status == LotStatus::rejected) != (other.status == LotStatus::rejected);
    if (folded(one.receipt.lot_number) != folded(other.receipt.lot_number)) {
        return conflict && one.opening.station != other.opening.station &&
               alike_lot_numbers(folded(one.receipt.lot_number), folded(other.receipt.lot_number));
    }
    return conflict || !one.opening.of_release_1_0() || !other.opening.of_release_1_0();
}

} // namespace lcdqc
