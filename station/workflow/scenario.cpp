#include "station/workflow/scenario.hpp"

#include "fixtures/sim/specimen.hpp"
#include "inspection/cosmetic/findings_file.hpp"

#include <algorithm>

namespace lcdqc {

ScenarioUnit Scenario::unit(int position) const {
    const auto found = units.find(position);
    return found == units.end() ? ScenarioUnit{} : found->second;
}

Words Scenario::faults_of(int position, int socket) const {
    Words faults = unit(position).faults;
    if (const auto found = sockets.find(socket); found != sockets.end()) {
        faults.insert(faults.end(), found->second.begin(), found->second.end());
    }
    return faults;
}

Scenario read_scenario(const TableFile& file, const ModuleSpec& spec, int units, int sockets) {
    TableLayout layout = findings_layout();
    const auto finding_columns = layout.columns;
    layout.columns.push_back({"fault", {"faults"}});
    layout.columns.push_back({"socket", {}});
    layout.key_columns = {"fault", "criterion"};
    layout.most_rows = 20'000;

    Scenario scenario;
    std::map<int, std::vector<TableRow>> finding_rows;
    for (const auto& row : read_findings_table(file, layout).rows) {
        const int socket = row.parse("socket", [&](const std::string& cell) {
            if (!cell.empty() && !(row.text("unit").empty() && row.text("criterion").empty())) {
                throw InputError(say("a socket's row has only a fault, and no unit or finding."));
            }
            return cell.empty() ? 0 : parse_count(cell, 1, sockets);
        });
        const int position = socket > 0 ? 0 : row.parse("unit", [&](const auto& cell) {
            return parse_count(required_text(cell, say("the unit")), 1, units);
        });
        row.parse("fault", [&](const std::string& fault) {
            if (!fault.empty()) {
                Specimen trial = typical_specimen(spec);
                inject(trial, spec, fault);
                (socket > 0 ? scenario.sockets[socket] : scenario.units[position].faults)
                    .push_back(fault);
            }
        });
        if (std::ranges::any_of(finding_columns, [&](const TableColumn& column) {
                return !contains({"note", "unit", "serial", "uom", "result"}, column.name) &&
                       !row.text(column.name).empty();
            })) {
            finding_rows[position].push_back(row);
        }
    }
    for (const auto& [position, rows] : finding_rows) {
        scenario.units[position].findings = judge_rows(spec.cosmetic, rows).findings;
    }
    return scenario;
}

} // namespace lcdqc
