#include "inspection/cosmetic/findings_file.hpp"

namespace lcdqc {
namespace {

Finding finding_in(const TableRow& row, const CosmeticStandard& standard) {
    const Criterion& criterion = *row.parse("criterion", [&](const std::string& id) {
        return &standard.criterion(required_text(id, say("the criterion")));
    });
    Finding finding{criterion.id};
    for (const std::string column : Named<Measure>::names) {
        if (const auto measure = parse_name<Measure>(column, {}); !row.text(column).empty()) {
            finding.measures[measure] =
                row.parse(column, [&](const auto& text) { return parse_measure(text, measure); });
        }
    }
    for (const std::string column : Named<Flag>::names) {
        if (row.parse(column, parse_flag)) {
            finding.flags.insert(parse_name<Flag>(column, {}));
        }
    }
    if (row.text("x_mm").empty() != row.text("y_mm").empty()) {
        throw InputError(say("{}: a position needs both x_mm and y_mm.", row.place()));
    }
    if (!row.text("x_mm").empty()) {
        finding.position = {row.parse("x_mm", parse_coordinate),
                            row.parse("y_mm", parse_coordinate)};
    }
    finding.judge_as = row.parse("judge_as", [&](const std::string& word) {
        return word.empty() ? word : CosmeticStandard::likeness(criterion, word);
    });
    finding.note = row.parse("note", [](const std::string& text) {
        return checked_text(join(split(join(split(text, "\n"), " "), "\t"), " "), say("the note"),
                            1000);
    });
    if (criterion.id == other_defect && !row.text("class").empty()) {
        finding.defect_class = row.parse(
            "class", [](const auto& word) { return parse_name<DefectClass>(word, say("class")); });
    }
    return finding;
}

} // namespace

TableLayout findings_layout() {
    return {.columns = {{"criterion"},
                        {"length_mm", {"length", "l", "l_mm"}},
                        {"width_mm", {"width", "w", "w_mm"}},
                        {"x_mm"},
                        {"y_mm"},
                        {"shift_x_mm"},
                        {"shift_y_mm"},
                        {"z_mm"},
                        {"d_mm"},
                        {"angle_deg", {"angle", "theta", "theta_deg", "θ"}},
                        {"a_mm"},
                        {"b_mm"},
                        {"hidden"},
                        {"exposed"},
                        {"wipes_off"},
                        {"judge_as"},
                        {"class", {}, true},
                        {"note", {"notes", "comment", "comments"}}},
            .key_columns = {"criterion"},
            .most_rows = most_findings_per_unit};
}

JudgedFindings judge_rows(const CosmeticStandard& standard, const std::vector<TableRow>& rows) {
    JudgedFindings judged;
    for (const auto& row : rows) {
        judged.findings.push_back(finding_in(row, standard));
    }
    try {
        judged.defects = judge(standard, judged.findings);
    } catch (const MissingMeasure& gap) {
        throw InputError(say("{}: {}", rows[gap.finding].place(), gap.message()));
    }
    return judged;
}

} // namespace lcdqc
