#include "inspection/cosmetic/findings_file.hpp"

#include "inspection/text/number.hpp"

#include <algorithm>

namespace lcdqc {
namespace {

/// What whoever filled in a checklist thought of a row.
enum class RowMark { none, good, bad };

std::optional<RowMark> mark_in(const std::string& text) {
    static const Words good =
        split("ok pass passed good accept accepted io na none ✓ ✔ √ 合格 良 良品 通过 通過", " ");
    static const Words bad =
        split("ng nok notok fail failed bad reject rejected nio ✗ ✘ × 不合格 不良 不良品", " ");
    const std::string word = keyword(text);
    return text.empty()           ? std::optional(RowMark::none)
           : contains(good, word) ? std::optional(RowMark::good)
           : contains(bad, word)  ? std::optional(RowMark::bad)
                                  : std::nullopt;
}

RowMark parse_mark(const std::string& text) {
    const auto mark = mark_in(text);
    return mark ? *mark
                : throw InputError(say("\"{}\" is neither OK nor NG.", shortened(text, 60)));
}

bool is_length_unit(const std::string& text) {
    static const Words units = split("mm cm um μm in inch mil mils 毫米 微米", " ");
    return contains(units, folded(text));
}

/// A `unit` column holds either the unit of a row's lengths, or which module the row is about.
std::string length_unit_of(const TableRow& row) {
    const std::string unit = row.text("unit");
    return folded(is_length_unit(unit) && row.text("uom").empty() ? unit : row.text("uom"));
}

/// A length with its own unit, or else its heading's, or else its row's.
std::string with_unit(const TableRow& row, const std::string& column) {
    const std::string text = row.text(column);
    const std::string heading = keyword(row.heading(column));
    const std::string headed = heading.ends_with("mm")                              ? "mm"
                               : heading.ends_with("um") || heading.ends_with("μm") ? "um"
                                                                                    : "";
    const std::string of_row = substituted(length_unit_of(row), "μ", "u");
    // Positions are often in mm beside sizes in µm.
    if (is_digit(text.back()) && !headed.empty() && !of_row.empty() && headed != of_row &&
        column != "x_mm" && column != "y_mm") {
        throw InputError(
            say("its heading says {}, but the row's unit is {}. Correct the one or the other.",
                headed, of_row));
    }
    return is_digit(text.back()) ? text + " " + (headed.empty() ? of_row : headed) : text;
}

void require_one_unit(const std::vector<TableRow>& rows) {
    for (const std::string column : {"unit", "serial"}) {
        std::string first;
        for (const auto& row : rows) {
            const std::string name = is_length_unit(row.text(column)) ? "" : row.text(column);
            first = first.empty() ? name : first;
            if (!name.empty() && folded(name) != folded(first)) {
                throw InputError(say("{}, column {}: \"{}\" is another unit than \"{}\". Each "
                                     "unit is judged alone, so give each a file of its own.",
                                     row.place(), column, shortened(name, 60),
                                     shortened(first, 60)));
            }
        }
    }
}

Finding finding_in(const TableRow& row, const CosmeticStandard& standard) {
    const Criterion& criterion = *row.parse("criterion", [&](const std::string& id) {
        return &standard.criterion(required_text(id, say("the criterion")));
    });
    Finding finding{criterion.id};
    for (const std::string column : Named<Measure>::names) {
        if (const auto measure = parse_name<Measure>(column, {}); !row.text(column).empty()) {
            finding.measures[measure] = row.parse(column, [&](const std::string& text) {
                return parse_measure(measure == Measure::angle ? text : with_unit(row, column),
                                     measure);
            });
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
        const auto coordinate = [&](const std::string& column) {
            return row.parse(column,
                             [&](const auto&) { return parse_coordinate(with_unit(row, column)); });
        };
        finding.position = {coordinate("x_mm"), coordinate("y_mm")};
    }
    finding.judge_as = row.parse("judge_as", [&](const std::string& word) {
        return word.empty() ? word : CosmeticStandard::likeness(criterion, word);
    });
    finding.note = row.parse("note", [](const std::string& text) {
        return checked_text(substituted(substituted(text, "\n", " "), "\t", " "), say("the note"),
                            1000);
    });
    if (criterion.id == other_defect && !row.text("class").empty()) {
        finding.defect_class = row.parse(
            "class", [](const auto& word) { return parse_name<DefectClass>(word, say("class")); });
    }
    return finding;
}

/// A row's mark and the criteria must agree: nothing says which of them is the slip.
void require_agreement(const TableRow& row, int index, const std::vector<Defect>& defects) {
    const RowMark mark = row.parse("result", parse_mark);
    const bool rejects = std::ranges::any_of(defects, [&](const Defect& defect) {
        return std::ranges::count(defect.findings, index) > 0;
    });
    if (mark == RowMark::good && rejects) {
        throw InputError(say("{} is marked {}, but the criteria reject what it describes. Correct "
                             "the one or the other.",
                             row.place(), row.text("result")));
    }
    if (mark == RowMark::bad && defects.empty()) {
        throw InputError(say("{} is marked {}, but the criteria allow what it describes. Correct "
                             "the one or the other.",
                             row.place(), row.text("result")));
    }
}

} // namespace

TableLayout findings_layout() {
    return {.columns = {{"criterion"},
                        {"length_mm", {"length", "l", "l_mm", "length_um", "length_µm"}},
                        {"width_mm", {"width", "w", "w_mm", "width_um", "width_µm"}},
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
                        {"note", {"notes", "comment", "comments"}},
                        {"count",
                         {"n", "pcs", "times", "how many", "cnt", "amount", "total", "spots",
                          "defects", "occurrences", "instances"},
                         true,
                         {"count", "qty", "quantity", "number of", "no of", "anzahl", "数量",
                          "數量", "个数", "個數", "点数", "點數"}},
                        {"uom", {"unit of measure", "units", "einheit", "单位", "單位"}, true},
                        {"unit", {"unit no", "unit number", "sample", "sample no"}, true},
                        {"serial", {"serial no", "serial number", "sn", "序列号", "序號"}, true},
                        {"result",
                         {"ok/ng", "pass/fail", "ok", "pass", "found", "present"},
                         true,
                         {"result", "verdict", "outcome", "judgement", "judgment", "ergebnis",
                          "结果", "結果", "判定"}}},
            .key_columns = {"criterion"},
            .most_rows = most_findings_per_unit,
            .other_marks = {"sample", "lot", "batch", "order", "inspected", "抽", "批", "样本",
                            "樣本"}};
}

NamedTable read_findings_table(const TableFile& file, const TableLayout& layout) {
    NamedTable table = read_table(file, layout);
    for (const auto& [heading, values] : table.ignored) {
        const bool marks =
            std::ranges::all_of(values, [](const auto& v) { return mark_in(v).has_value(); });
        if (marks || std::ranges::all_of(values, is_length_unit)) {
            throw InputError(
                say("{}: column {} holds \"{}\", which may change the verdict. Head it "
                    "\"{}\", or remove it.",
                    file.name, heading, values.front(), marks ? "result" : "uom"));
        }
    }
    return table;
}

JudgedFindings judge_rows(const CosmeticStandard& standard, const std::vector<TableRow>& rows) {
    require_one_unit(rows);
    JudgedFindings judged;
    std::vector<const TableRow*> sources;
    for (const auto& row : rows) {
        Finding finding = finding_in(row, standard);
        const int count = row.parse("count", [](const std::string& text) {
            return text.empty() ? -1 : parse_count(text, 0, most_findings_per_unit);
        });
        // One that was measured or counted was seen, and adds to the number that is allowed.
        const bool ticked_off = row.parse("result", parse_mark) == RowMark::good &&
                                finding.measures.empty() && count < 0;
        if (ticked_off || count == 0) {
            if (row.parse("result", parse_mark) == RowMark::bad) {
                throw InputError(
                    say("{} is marked {}, but its count is 0.", row.place(), row.text("result")));
            }
            judged.skipped.push_back(row.skipped(say("nothing was found")));
            continue;
        }
        for (int copy = 0; copy < std::max(count, 1) && sources.size() <= most_findings_per_unit;
             ++copy) {
            judged.findings.push_back(finding);
            sources.push_back(&row);
            finding.position.reset(); // A position can be that of only one of them.
        }
    }
    try {
        judged.defects = judge(standard, judged.findings);
    } catch (const MissingMeasure& gap) {
        const TableRow* row = sources[gap.finding];
        throw InputError(
            joined({say("{}: {}", row->place(), gap.message()),
                    std::ranges::count(sources, row) > 1 && contains(gap.columns, "x_mm")
                        ? say("Give each of the findings that it counts a row of its own.")
                        : Phrase()},
                   " "));
    }
    for (int index = 0; index < std::ssize(sources); ++index) {
        require_agreement(*sources[index], index, judged.defects);
    }
    return judged;
}

} // namespace lcdqc
