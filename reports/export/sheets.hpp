#pragma once

#include "reports/export/exporter.hpp"

#include <variant>

// The rows of the spreadsheet exports. Columns may be added at the end; none is ever moved.

namespace lcdqc {

struct UtcTime {
    std::string text;
};

using Cell = std::variant<std::monostate, std::string, Plain, bool, UtcTime>;
/// Each cell with its column's name.
using ExportRow = std::vector<std::pair<std::string, Cell>>;

struct ExportSheet {
    const char* name;
    /// For its column names.
    ExportRow blank_row;
    std::vector<ExportRow> (*rows_of)(const LotFile&);
    std::vector<ExportRow> (*rows_of_order)(const OrderPart&);
};

/// Units, Lots, Defects, Orders and Repairs.
const std::vector<ExportSheet>& export_sheets();

} // namespace lcdqc
