#pragma once

#include "inspection/receiving/conventions.hpp"
#include "inspection/receiving/packing.hpp"
#include "inspection/receiving/row_cells.hpp"

namespace lcdqc {

struct RowQuantity {
    int pieces = 0;
    Packing packing;
};

/// A row's quantity in pieces, by its unit of measure. `carton_size` serves where the row gives
/// none, and may be 0. Throws InputError.
RowQuantity quantity_of(const RowCells& row, const ListConventions& conventions, int carton_size);

} // namespace lcdqc
