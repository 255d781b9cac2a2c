#include "station/ui/unit/finding_form.hpp"

#include "inspection/text/errors.hpp"

namespace lcdqc::ui {

Phrase field_title(const std::string& column) {
    if (column == "x_mm" || column == "y_mm") {
        return column == "x_mm" ? say("From the left, mm") : say("From the top, mm");
    }
    if (column == "class" || column == "note") {
        return column == "class" ? say("Class") : say("What it is");
    }
    if (column == "judge_as") {
        return say("Looks like");
    }
    const auto measure = parse_name<Measure>(column, {});
    return say("{}, {}", symbol_of(measure), unit_of(dimension_of(measure)));
}

std::vector<Field> finding_fields(const CosmeticStandard& standard, const Finding& finding) {
    const Criterion& criterion = standard.criterion(finding.criterion);
    std::vector<Field> fields;
    const bool is_other = criterion.id == other_defect;
    if (is_other) {
        fields = {
            {"note", field_title("note"), Field::Kind::text, finding.note},
            {"class",
             field_title("class"),
             Field::Kind::choice,
             std::to_string(finding.defect_class ? static_cast<int>(*finding.defect_class) + 1 : 0),
             {Phrase(), title_of(DefectClass::critical), title_of(DefectClass::major),
              title_of(DefectClass::minor)}}};
    }
    for (const Measure measure : standard.measures_for(criterion)) {
        fields.push_back(
            {name_of(measure),
             field_title(name_of(measure)),
             Field::Kind::number,
             finding.measures.contains(measure) ? decimal_text(finding.measures.at(measure)) : "",
             {},
             checked_by([measure](const std::string& text) { return parse_measure(text, measure); },
                        true)});
    }
    const auto& at = finding.position;
    fields.push_back({"x_mm",
                      field_title("x_mm"),
                      Field::Kind::number,
                      at ? decimal_text(at->x.millionths) : "",
                      {},
                      checked_by(parse_coordinate, true)});
    fields.push_back({"y_mm",
                      field_title("y_mm"),
                      Field::Kind::number,
                      at ? decimal_text(at->y.millionths) : "",
                      {},
                      checked_by(parse_coordinate, true)});
    if (!criterion.judge_as.empty()) {
        Field likeness{"judge_as", field_title("judge_as"), Field::Kind::choice, "0", {Phrase()}};
        for (const auto& id : criterion.judge_as) {
            likeness.value =
                id == finding.judge_as ? std::to_string(likeness.choices.size()) : likeness.value;
            likeness.choices.push_back(term(standard.criterion(id).name));
        }
        fields.push_back(likeness);
    }
    for (const Flag flag : standard.flags_for(criterion)) {
        fields.push_back({name_of(flag), Condition(name_of(flag)).rule(), Field::Kind::tick,
                          finding.flags.contains(flag) ? "yes" : ""});
    }
    if (!is_other) {
        fields.push_back({"note", say("Note"), Field::Kind::text, finding.note});
    }
    return fields;
}

std::optional<Point> position_in(const Form& form) {
    if (form.text("x_mm").empty() || form.text("y_mm").empty()) {
        return std::nullopt;
    }
    const auto coordinate = [&](const char* name) {
        return at_place(field_title(name), [&] { return parse_coordinate(form.text(name)); });
    };
    return Point{coordinate("x_mm"), coordinate("y_mm")};
}

Finding finding_in(const Form& form, const CosmeticStandard& standard, const Finding& before) {
    const Criterion& criterion = standard.criterion(before.criterion);
    Finding finding{.criterion = criterion.id,
                    .position = position_in(form),
                    .note = checked_text(form.text("note"), say("Note"), 1000),
                    .photo = before.photo};
    for (const Measure measure : standard.measures_for(criterion)) {
        if (const std::string text = form.text(name_of(measure)); !text.empty()) {
            finding.measures[measure] =
                at_place(symbol_of(measure), [&] { return parse_measure(text, measure); });
        }
    }
    for (const Flag flag : standard.flags_for(criterion)) {
        if (form.ticked(name_of(flag))) {
            finding.flags.insert(flag);
        }
    }
    if (form.index("class") > 0) {
        finding.defect_class = static_cast<DefectClass>(form.index("class") - 1);
    }
    finding.judge_as =
        form.index("judge_as") > 0 ? criterion.judge_as.at(form.index("judge_as") - 1) : "";
    return finding;
}

} // namespace lcdqc::ui
