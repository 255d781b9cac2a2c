#include "station/ui/unit/round.hpp"

#include "inspection/cosmetic/judge.hpp"
#include "inspection/records/kept_evidence.hpp"
#include "reports/content/wording.hpp"
#include "station/ui/screens/plain_screens.hpp"
#include "station/ui/unit/steps_screen.hpp"
#include "station/ui/widgets/canvas.hpp"
#include "station/ui/widgets/module_drawings.hpp"

#include <QBoxLayout>
#include <QLabel>
#include <QListWidget>

namespace lcdqc::ui {
namespace {

QString capitalised(const Phrase& phrase) {
    const QString text = shown(phrase);
    return text.left(1).toUpper() + text.mid(1);
}

} // namespace

std::pair<Phrase, Tone> standing_of(int index, const std::vector<Defect>& defects) {
    for (const auto& defect : defects) {
        if (std::ranges::count(defect.findings, index) > 0) {
            return {say("✗ {} defect: {}", title_of(defect.defect_class), defect.reason),
                    Tone::bad};
        }
    }
    return {say("✓ Within the limits"), Tone::good};
}

Phrase limits_text(const Criterion& criterion) {
    return joined(criterion.rules(), "\n");
}

Round::Round(Station& station, Phrase heading, const ModuleSpec& spec, RoundPrompt prompt,
             WindowOperator& person)
    : station_(station), heading_(std::move(heading)), spec_(spec), prompt_(std::move(prompt)),
      person_(person), inspection_(prompt_.kept) {}

void Round::start() {
    show_stop(0);
    offer_proposal(0);
}

void Round::offer_proposal(std::size_t at) {
    if (at == prompt_.proposals.size()) {
        return;
    }
    const Finding& proposed = prompt_.proposals[at];
    Screen* screen = edit(proposed, std::nullopt, [this, at] { offer_proposal(at + 1); });
    screen->title = say("{}: the camera proposes a {} ({} of {})", heading_,
                        term(spec_.cosmetic.criterion(proposed.criterion).name), at + 1,
                        prompt_.proposals.size());
    screen->set_action(Qt::Key_F1, say("It is not there"), [this, at] {
        station_.shell.pop();
        offer_proposal(at + 1);
    });
    station_.shell.push(screen);
}

void Round::photo_taken(const GlassPhoto& photo) {
    if (photo_for_ == station_.shell.front()) {
        photo_for_->notify({});
        const Measurement* least = prompt_.run.reading("smallest-spot");
        Screen* screen = measuring_screen(station_, photo_for_->title, photo,
                                          least != nullptr ? Length{least->value}
                                                           : millimetres(3 / photo.pixels_a_mm),
                                          use_photo_);
        screen->set_action(Qt::Key_Escape, say("Abort"), [this] { person_.stop(); });
        station_.shell.push(screen);
    }
}

void Round::enter(const VisualInspection& changed) {
    require_enterable(spec_, prompt_.kept, changed);
    inspection_ = changed;
    person_.enter(inspection_, std::exchange(photos_, {}));
}

Screen* Round::new_screen(const char* name, const Phrase& subject) const {
    auto* screen = new Screen(name, say("{}: {}", heading_, subject));
    screen->set_action(Qt::Key_Escape, say("Abort"), [this] { person_.stop(); });
    // In a form, Enter moves from field to field.
    screen->enter_guard_ms =
        contains({"round", "review"}, name) ? station_.setup.enter_guard_ms : 0;
    return screen;
}

void Round::show_stop(std::size_t stop) {
    const Area area = all_areas.at(stop);
    const auto criteria = spec_.cosmetic.at(area);
    Screen* screen =
        new_screen("round", say("{} ({} of {})", title_of(area), stop + 1, all_areas.size()));
    QListWidget* list = make_list("criteria");
    screen->body->addWidget(list, 28);
    for (const Criterion* each : criteria) {
        list->addItem(capitalised(term(each->name)));
    }
    QBoxLayout* detail = add_scrolling_card(screen->body, 42);
    QLabel* instruction = make_label();
    QLabel* limits = make_label({}, TextSize::small);
    auto* diagram = new Canvas({}, 1.3);
    diagram->setMinimumHeight(px(100));
    detail->addWidget(
        make_label(joined({term(spec_.cosmetic.viewing),
                           area == Area::glass ? blemish_words(prompt_.run) : Phrase()},
                          "\n"),
                   TextSize::small, Tone::faint));
    detail->addWidget(instruction);
    detail->addWidget(limits);
    detail->addWidget(diagram, 1);
    QObject::connect(list, &QListWidget::currentRowChanged, screen, [=](int row) {
        set_label(instruction, term(criteria.at(row)->instruction));
        set_label(limits, joined({say("{} defect", title_of(criteria[row]->defect_class)),
                                  limits_text(*criteria[row])},
                                 "\n"));
        diagram->set(criterion_diagram(criteria[row]->diagram));
    });
    list->setCurrentRow(0);
    add_findings_panel(screen, list, area);

    const auto go_to = [this](std::size_t next) {
        person_.switch_lamp(true);
        next < all_areas.size() ? show_stop(next) : show_review();
    };
    if (stop > 0) {
        screen->set_action(Qt::Key_F1, say("Back"), [go_to, stop] { go_to(stop - 1); });
    }
    if (!criteria.empty()) {
        screen->set_action(Qt::Key_F2, say("Add finding"), [this, list, criteria] {
            station_.shell.push(edit({criteria.at(list->currentRow())->id}, std::nullopt));
        });
    }
    if (area == Area::glass && prompt_.can_light) {
        screen->set_action(Qt::Key_F5, say("Light the glass"),
                           [this] { person_.switch_lamp(false); });
    }
    screen->set_action(Qt::Key_F6, say("Other defect"),
                       [this] { station_.shell.push(edit({other_defect}, std::nullopt)); });
    screen->set_action(Qt::Key_Return, say("Checked"), [go_to, stop] { go_to(stop + 1); });
    station_.shell.replace(screen);
}

void Round::add_findings_panel(Screen* screen, QListWidget* criteria, Area area) {
    QBoxLayout* card = add_card(screen->body, 30);
    QLabel* count = make_label({}, TextSize::lead);
    QListWidget* list = make_list("findings");
    card->addWidget(count);
    card->addWidget(list, 1);
    const auto chosen = [list] {
        return static_cast<std::size_t>(list->currentItem()->data(Qt::UserRole).toInt());
    };
    screen->on_front = [=, this] {
        const auto defects = judge(spec_.cosmetic, inspection_.findings);
        list->clear();
        for (int at = 0; at < std::ssize(inspection_.findings); ++at) {
            const Finding& finding = inspection_.findings[at];
            if (const Criterion& criterion = spec_.cosmetic.criterion(finding.criterion);
                criterion.area == area || criterion.id == other_defect) {
                const auto [verdict, tone] = standing_of(at, defects);
                auto* item = new QListWidgetItem(
                    capitalised(
                        joined({term(criterion.name), finding_details(finding), verdict}, "\n")),
                    list);
                item->setData(Qt::UserRole, at);
                item->setForeground(QColor(ink_of(tone)));
            }
        }
        list->setCurrentRow(list->count() - 1);
        set_label(count,
                  list->count() == 0 ? say("No findings") : say("Findings: {}", list->count()));
        criteria->setFocus();
        if (list->count() == 0) {
            screen->remove_action(Qt::Key_F3);
            screen->remove_action(Qt::Key_F4);
            return;
        }
        screen->set_action(Qt::Key_F3, say("Edit"), [this, chosen] {
            station_.shell.push(edit(inspection_.findings[chosen()], chosen()));
        });
        screen->set_action(Qt::Key_F4, say("Remove"), [this, chosen, screen] {
            VisualInspection changed = inspection_;
            changed.findings.erase(changed.findings.begin() +
                                   static_cast<std::ptrdiff_t>(chosen()));
            enter(changed);
            screen->on_front();
        });
    };
}

Screen* Round::edit(const Finding& finding, std::optional<std::size_t> index, const Next& then) {
    const Criterion& criterion = spec_.cosmetic.criterion(finding.criterion);
    Screen* screen = new_screen("finding", term(criterion.name));
    FindingEdit edit{
        spec_, finding, inspection_.findings, photos_, [this, index, then](const Finding& kept) {
            VisualInspection changed = inspection_;
            (index ? changed.findings[*index] : changed.findings.emplace_back()) = kept;
            enter(changed);
            station_.shell.pop();
            if (then) {
                then();
            }
        }};
    if (index) {
        edit.others.erase(edit.others.begin() + static_cast<std::ptrdiff_t>(*index));
    }
    if (prompt_.has_camera && (criterion.area == Area::glass || criterion.id == other_defect)) {
        edit.take_photo = [this, screen](const auto& use) {
            photo_for_ = screen;
            use_photo_ = use;
            screen->notify(say("Leave the module in the jig, with the lid closed…"), Tone::warning);
            person_.take_photo();
        };
    }
    build_finding_editor(station_, screen, edit);
    return screen;
}

void Round::show_review() {
    Screen* screen = new_screen("review", say("Confirm the unit"));
    const UnitRecord draft = conclude_unit(spec_, prompt_.run, inspection_);
    Document review;
    review.add(Facts()
                   .add(say("Findings"), draft.findings.size())
                   .add(say("Defects"), draft.defects.size()));
    for (const auto& defect : draft.defects) {
        review.add(Paragraph{say("✗ {} defect: {}", title_of(defect.defect_class), defect.reason),
                             Tone::bad});
    }
    for (const auto& step : draft.visual_steps) {
        for (const auto& reading : step.measurements) {
            review.add(Paragraph{reading_words(reading), tone_of(reading.outcome)});
        }
    }
    review.add(Paragraph{say("Once you confirm it, nothing can be changed."), Tone::faint});
    screen->body->addWidget(make_document_view(review), 1);
    add_card(screen->body, 1)->addWidget(new Canvas(gauges_drawing(prompt_.run.steps)));
    screen->set_action(Qt::Key_F1, say("Back"), [this] { show_stop(all_areas.size() - 1); });
    screen->set_action(Qt::Key_F2, say("Hand readings"), [this] { ask_readings(); });
    screen->set_action(Qt::Key_Return, say("Confirm the unit"), [this, screen] {
        screen->clear_actions();
        person_.finish_round();
    });
    station_.shell.replace(screen);
}

void Round::ask_readings() {
    const auto limits = hand_reading_limits(spec_);
    const HandReadings& now = inspection_.readings;
    std::vector<Field> fields;
    fields.reserve(limits.size() + 1);
    for (const auto& [name, title, limit] : limits) {
        fields.push_back(
            {name, say("{} ({})", joined({title, unit_of(limit.dimension)}, ", "), limit.range()),
             Field::Kind::number,
             now.values.contains(name) ? decimal_text(now.values.at(name)) : ""});
    }
    fields.push_back({"bare", say("Light measured on the bare backlight"), Field::Kind::tick,
                      now.bare_backlight ? "yes" : ""});
    Screen* screen = form_screen(
        station_, {"readings", say("{}: {}", heading_, say("Hand readings")),
                   say("All are optional. Light measured through the panel is only recorded, "
                       "unless the spec gives the panel's transmission."),
                   fields, say("Keep"), [this, limits](Form& form) {
                       HandReadings typed{{}, form.ticked("bare")};
                       for (const auto& each : limits) {
                           if (const std::string text = form.text(each.name); !text.empty()) {
                               typed.values[each.name] = at_place(each.title, [&] {
                                   return parse_hand_reading(text, each.limit.dimension);
                               });
                           }
                       }
                       enter({inspection_.findings, {}, typed});
                       station_.shell.pop();
                       show_review();
                   }});
    screen->set_action(Qt::Key_Escape, say("Abort"), [this] { person_.stop(); });
    station_.shell.push(screen);
}

} // namespace lcdqc::ui
