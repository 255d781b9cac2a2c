#include "fixtures/vision/image_file.hpp"
#include "inspection/cosmetic/judge.hpp"
#include "inspection/text/digest.hpp"
#include "station/ui/screens/plain_screens.hpp"
#include "station/ui/unit/round.hpp"
#include "station/ui/widgets/canvas.hpp"
#include "station/ui/widgets/module_drawings.hpp"

#include <QBoxLayout>
#include <QLabel>

namespace lcdqc::ui {
namespace {

/// What people call a column of the findings file.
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

std::vector<Field> fields_for(const CosmeticStandard& standard, const Finding& finding) {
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
            {name_of(measure), field_title(name_of(measure)), Field::Kind::number,
             finding.measures.contains(measure) ? decimal_text(finding.measures.at(measure)) : ""});
    }
    const auto& at = finding.position;
    fields.push_back({"x_mm", field_title("x_mm"), Field::Kind::number,
                      at ? decimal_text(at->x.millionths) : ""});
    fields.push_back({"y_mm", field_title("y_mm"), Field::Kind::number,
                      at ? decimal_text(at->y.millionths) : ""});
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

/// The verdict on the finding among the others. Throws InputError while it is incomplete.
std::pair<Phrase, Tone> verdict_on(const Finding& finding, const FindingEdit& edit) {
    std::vector<Phrase> lacking;
    std::ranges::transform(lacking_from(edit.spec.cosmetic, finding), std::back_inserter(lacking),
                           field_title);
    if (!lacking.empty()) {
        throw InputError(say("Still needed: {}", joined(lacking)));
    }
    std::vector<Finding> all = edit.others;
    all.push_back(finding);
    return standing_of(static_cast<int>(edit.others.size()), judge(edit.spec.cosmetic, all));
}

void fill_in(Form& form, const Measured& measured) {
    const Answers fields = form.answers();
    const auto fill = [&](const std::string& name, Length value) {
        if (fields.fields.contains(name)) {
            form.set_text(name, decimal_text(value.millionths));
        }
    };
    // A tap that only enlarged the photo is too rough to replace a position.
    if (measured.position && (!measured.sizes.empty() || form.text("x_mm").empty())) {
        fill("x_mm", measured.position->x);
        fill("y_mm", measured.position->y);
    }
    for (std::size_t at = 0; at < measured.sizes.size(); ++at) {
        fill(name_of(at == 0 ? Measure::length : Measure::width), measured.sizes[at]);
    }
}

} // namespace

void build_finding_editor(Station& station, Screen* screen, const FindingEdit& edit) {
    const Criterion& criterion = edit.spec.cosmetic.criterion(edit.finding.criterion);
    const OutlinePlan plan(edit.spec);
    QBoxLayout* left = add_card(screen->body, 55);
    auto* outline = new Canvas;
    outline->setObjectName("outline");
    left->addWidget(
        make_label(say("Tap where it is. Distances are from the viewing area's top left corner."),
                   TextSize::small, Tone::faint));
    left->addWidget(outline, 3);
    QBoxLayout* reminder = make_row();
    left->addLayout(reminder, 1);
    reminder->addWidget(new Canvas(criterion_diagram(criterion.diagram), 1.2),
                        criterion.diagram.empty() ? 0 : 2);
    reminder->addSpacing(px(10));
    reminder->addWidget(make_label(criterion.id == other_defect ? term(criterion.instruction)
                                                                : limits_text(criterion),
                                   TextSize::small),
                        3);

    QBoxLayout* right = make_column();
    screen->body->addLayout(right, 45);
    QBoxLayout* fields = add_scrolling_card(right, 1);
    auto* form = new Form(fields_for(edit.spec.cosmetic, edit.finding), 2);
    fields->addWidget(form);
    fields->addStretch();
    QLabel* verdict = make_label();
    verdict->setObjectName("verdict");
    add_card(right, 0)->addWidget(verdict);

    const auto draft = std::make_shared<Finding>(edit.finding);
    form->on_change = [=] {
        std::optional<Point> position;
        try {
            position = position_in(*form);
            const auto [words, tone] =
                verdict_on(finding_in(*form, edit.spec.cosmetic, *draft), edit);
            set_label(verdict, words, tone);
        } catch (const InputError& error) {
            set_label(verdict, error.message(), Tone::warning);
        }
        outline->set(plan.drawn(edit.others, position));
    };
    form->on_change();
    outline->on_tap = [form, plan](Place place) {
        form->set_text("x_mm", decimal_text(plan.point_at(place).x.millionths));
        form->set_text("y_mm", decimal_text(plan.point_at(place).y.millionths));
        form->focus_first(); // The tap has taken the focus, and the size comes next.
    };
    screen->on_front = [form] { form->focus_first(); };
    screen->set_action(Qt::Key_F1, say("Cancel"), [&station] { station.shell.pop(); });
    screen->set_action(Qt::Key_F3, say("Add a photo"), [&station, screen, draft, edit] {
        if (const auto path = ask_open_path(station, say("Add a photo"), "*.jpg *.jpeg *.png")) {
            draft->photo = sha256(edit.photos.emplace_back(read_image(*path).bytes));
            screen->notify(say("The photo {} goes with this finding.", *path), Tone::good);
        }
    });
    if (edit.take_photo) {
        screen->set_action(Qt::Key_F5, say("Take a photo"), [screen, form, draft, edit] {
            edit.take_photo([screen, form, draft, edit](const Measured& measured) {
                draft->photo = sha256(edit.photos.emplace_back(measured.photo));
                fill_in(*form, measured);
                screen->notify(say("The camera's photo goes with this finding."), Tone::good);
            });
        });
    }
    if (!draft->photo.empty()) {
        screen->set_action(Qt::Key_F4, say("Remove the photo"), [screen, draft] {
            draft->photo.clear();
            screen->remove_action(Qt::Key_F4);
        });
    }
    submit_with_enter(screen, form, say("Keep"), [form, draft, edit] {
        const Finding finding = finding_in(*form, edit.spec.cosmetic, *draft);
        verdict_on(finding, edit);
        edit.keep(finding);
    });
}

} // namespace lcdqc::ui
