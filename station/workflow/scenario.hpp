#pragma once

#include "inspection/spec/module_spec.hpp"
#include "inspection/tables/table_file.hpp"

namespace lcdqc {

/// What is wrong with one simulated unit.
struct ScenarioUnit {
    Words faults;
    std::vector<Finding> findings;
};

/// Units that it does not name are good.
struct Scenario {
    std::map<int, ScenarioUnit> units; ///< By position.
    /// The faults that every unit seems to have in a socket. Sockets count from 1.
    std::map<int, Words> sockets;

    [[nodiscard]] ScenarioUnit unit(int position) const;
    [[nodiscard]] Words faults_of(int position, int socket) const;
};

/// Checks every fault and finding, so that a bad row stops a run before it stores anything.
Scenario read_scenario(const TableFile& file, const ModuleSpec& spec, int units, int sockets = 1);

} // namespace lcdqc
