#pragma once

#include "inspection/records/lot.hpp"

namespace lcdqc {

/// What one row of a packing list says about its cartons.
struct Packing {
    int first = 0;      ///< The number on the first, or 0.
    int count = 0;      ///< 0 if it is not said.
    int size = 0;       ///< The pieces in each, or 0.
    bool alike = false; ///< They are numbered as a range, so each holds as many.

    /// From a mark such as "7", "C-07", "7/12" or "4-6". An empty one says nothing.
    static Packing marked(std::string_view mark);
    /// Sets a receipt's cartons, if they follow from this and the row's pieces.
    void fill(Receipt& receipt, int pieces) const;
};

/// Adds a further row's cartons to a delivery's. They stay known only if both are.
void add_cartons(Receipt& delivery, const Receipt& row);

} // namespace lcdqc
