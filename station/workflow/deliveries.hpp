#pragma once

#include "inspection/records/lot.hpp"

// How a delivery stands to the lots that came under its supplier's lot number before.

namespace lcdqc {

/// As `compare_deliveries`. What came after the day on which a lot was opened is not that lot.
Likeness likeness_to(const EarlierLot& earlier, const Receipt& receipt);

/// Throws InputError if the receipt is for a delivery that is among the earlier lots. Where that is
/// unsure, it is another one if it gives an order that they lack, or if `known_to_differ`.
void require_new_delivery(const std::vector<EarlierLot>& earlier, const Receipt& receipt,
                          bool known_to_differ);

/// The rejected lot that has come back. Throws InputError unless just one can be meant.
const EarlierLot& resubmitted_lot(const std::vector<EarlierLot>& earlier, const Receipt& receipt);

/// The first that is held, or rejected with no disposition, or null.
const EarlierLot* awaiting_qa(const std::vector<EarlierLot>& earlier);

/// Whether two lots of one supplier's module, whose numbers have the same letters and digits, are
/// one delivery that was received twice, each time with no knowledge of the other.
bool are_one_delivery(const EarlierLot& one, const EarlierLot& other);

} // namespace lcdqc
