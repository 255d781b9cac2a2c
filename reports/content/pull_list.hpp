#pragma once

#include "inspection/records/tally.hpp"
#include "reports/document/document.hpp"

namespace lcdqc {

/// The units to pull from one carton, or from a lot whose cartons are not known.
struct PullGroup {
    Phrase title;
    std::vector<std::pair<int, int>> units; ///< Each one's number in the lot, and in its group.
};
/// Their numbers in the lot, in the order in which they are tested. Empty if every unit is tested
/// as it comes.
std::vector<int> units_of(const Lot& lot, const SamplePull& pull);
/// The same in packing order.
std::vector<PullGroup> pull_groups(const Lot& lot, const SamplePull& pull);
/// What one of a group's units is looked for by: its place, or its serial.
std::string pull_name(const Lot& lot, std::pair<int, int> unit);
/// How to count the units, and what to write on each.
Phrase pulling_words(const Lot& lot, const SamplePull& pull);

/// A grid to tick off, of the stage that is due. Once the sample is finished, of all that was
/// pulled.
Document pull_list(const LotState& state);
Document pull_list(const LotState& state, const SamplePull& pull);
/// Their numbers or serials in one line, in the order in which they are tested.
Phrase draw_words(const Lot& lot, const SamplePull& pull);
/// Such as "number 89 of the lot", "carton 3, place 9", or in an outgoing lot its serial.
Phrase packing_place(const Lot& lot, int unit);

} // namespace lcdqc
