#pragma once

#include "inspection/spec/module_spec.hpp"
#include "inspection/tables/table_file.hpp"

namespace lcdqc {

/// What is wrong with one simulated unit.
struct ScenarioUnit {
    Words faults;
    std::vector<Finding> findings;
};

/// By position. Units that it does not name are good.
using Scenario = std::map<int, ScenarioUnit>;

/// Checks every fault and finding, so that a bad row stops a run before it stores anything.
Scenario read_scenario(const TableFile& file, const ModuleSpec& spec, int units);

} // namespace lcdqc
