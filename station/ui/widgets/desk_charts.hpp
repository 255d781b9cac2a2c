#pragma once

#include "inspection/records/trends.hpp"
#include "reports/document/document.hpp"

class QDate;

namespace lcdqc::ui {

constexpr int desk_weeks = 12;

/// Lots accepted and rejected in each of the last weeks. `first` is the Monday of the earliest.
Drawing weekly_lots_chart(const std::vector<Deliveries>& all, const QDate& first);
/// The few most frequent defects, by the names that `standard` has for them.
Drawing leading_defects_chart(const std::vector<Deliveries>& all, const CosmeticStandard& standard);

} // namespace lcdqc::ui
