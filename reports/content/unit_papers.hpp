#pragma once

#include "inspection/production/unit_life.hpp"
#include "reports/content/lot_report.hpp"

// What is printed for one unit of a production order.

namespace lcdqc {

Tone tone_of(UnitStage stage);
/// What is to be done with the unit now.
Phrase next_step_words(const UnitStory& story);

/// Its tests, repairs and outgoing lots, in the order in which they happened.
Document life_sheet(const UnitStory& story);
/// It goes to the repair bench with the unit. Throws InputError for one that has never failed.
Document repair_ticket(const UnitStory& story, const PhotoSource& photos);

constexpr double serial_label_width_mm = 50;
/// The serial in Code 128, under the module and the order. In black alone, for a thermal printer.
Drawing serial_label(const Order& order, const std::string& serial);

} // namespace lcdqc
