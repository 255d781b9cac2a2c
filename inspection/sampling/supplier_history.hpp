#pragma once

#include "inspection/sampling/switching.hpp"

#include <variant>

namespace lcdqc {

/// What is the same in every spelling of a supplier's name: its letters and digits.
std::string supplier_key(std::string_view name);
/// Whether two lot numbers differ only by case, spacing or added punctuation. 1-23 and 12-3 do not.
bool alike_lot_numbers(std::string_view one, std::string_view other);

/// Where a supplier's module stands.
struct Standing {
    std::vector<Switching> classes;
    int lots_decided = 0;
};

/// A lot's result or an action of QA's, under the name that the supplier had then.
struct SupplierEvent {
    std::string supplier; ///< A `supplier_key`.
    std::variant<LotResult, SupplierAction> what;
};

/// Applies the switching rules to events in the order in which they happened. Where two names are
/// merged, each class takes the strictest of their two histories and of both together.
Standing standing_after(const std::vector<SupplierEvent>& events, const std::string& supplier,
                        const std::vector<ClassAql>& classes);

} // namespace lcdqc
