#pragma once

#include "inspection/records/lot.hpp"

namespace lcdqc {

struct DemoLot {
    LotFile file;
    std::string report;
};

struct Demo {
    std::string database;
    std::vector<DemoLot> lots;
};

/// Runs a lot of each built-in module on the simulated jig, some with faulty units, in a new
/// training database in `folder`, and writes their reports there.
Demo run_demo(const std::string& folder, const std::string& person);

} // namespace lcdqc
