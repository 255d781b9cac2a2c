#pragma once

#include "inspection/production/line_tally.hpp"
#include "reports/document/document.hpp"

namespace lcdqc {

/// Such as "97.5 %", or a dash for none. It shows 100 % only if every unit passed.
Phrase yield_text(std::optional<double> yield);
/// Such as "412", or a dash.
Phrase rate_text(const LineFigures& figures);
/// Such as "96 of 500", or with no quantity "96".
Phrase good_words(const Order& order, int good);

Table sockets_table(const LineFigures& figures, const std::vector<SocketStop>& stops);
/// The most frequent causes of a failed first test.
Table leading_defects_table(const LineFigures& figures, std::size_t most);
/// The units that have neither passed nor been scrapped.
Table waiting_table(const LineTally& tally, std::size_t most);

/// An order's board.
Document order_summary(const OrderFile& file);
/// The same, with its charts and hours.
Document order_report(const OrderFile& file);
Document shift_report(const Shift& shift);

} // namespace lcdqc
