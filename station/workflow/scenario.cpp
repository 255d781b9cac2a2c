#include "station/workflow/scenario.hpp"

#include "fixtures/sim/specimen.hpp"
#include "inspection/cosmetic/findings_file.hpp"

#include <algorithm>

namespace lcdqc {

Scenario read_scenario(const TableFile& file, const ModuleSpec& spec, int units) {
    TableLayout layout = findings_layout();
    const auto finding_columns = layout.columns;
    layout.columns.push_back({"fault", {"faults"}});
    layout.key_columns = {"fault", "criterion"};
    layout.most_rows = 20'000;

    Scenario scenario;
    std::map<int, std::vector<TableRow>> finding_rows;
    for (const auto& row : read_findings_table(file, layout).rows) {
        const int position = row.parse("unit", [&](const auto& cell) {
            return parse_count(required_text(cell, say("the unit")), 1, units);
        });
        row.parse("fault", [&](const std::string& fault) {
            if (!fault.empty()) {
                Specimen trial = typical_specimen(spec);
                inject(trial, spec, fault);
                scenario[position].faults.push_back(fault);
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
        scenario[position].findings = judge_rows(spec.cosmetic, rows).findings;
    }
    return scenario;
}

} // namespace lcdqc
