#pragma once

#include "inspection/production/line_tally.hpp"
#include "inspection/records/lot.hpp"

namespace lcdqc {

struct DemoLot {
    LotFile file;
    std::string report;
};

struct Demo {
    std::string database;
    std::vector<DemoLot> lots;
    OrderFile order;
    std::string order_report;
    std::string ticket;
};

/// Runs a lot of each built-in module and a production order on the simulated jig, some with faulty
/// units, in a new training database in `folder`, and writes their reports there.
Demo run_demo(const std::string& folder, const std::string& person);

} // namespace lcdqc
