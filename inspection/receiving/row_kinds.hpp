#pragma once

#include "inspection/receiving/list_columns.hpp"

namespace lcdqc {

/// Whether a row is labelled as a total or a subtotal of others.
bool is_total(const SheetRow& row, const ListColumns& columns);

/// Whether a status says that the receipt was called off.
bool is_cancelled(std::string_view status);
/// Whether a status says that the goods may not have come yet.
bool is_expected(std::string_view status);
/// Whether a cell gives the row's kind of document as a return or a dispatch.
bool is_return(const SheetRow& row);
/// Whether a cell says "as above".
bool is_ditto(std::string_view text);

enum class Movement { receipt, reversal, other };
/// Of one of SAP's movement types. With none, it is a receipt.
Movement movement_of(const std::string& type);

} // namespace lcdqc
