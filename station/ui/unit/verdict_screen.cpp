#include "station/ui/unit/verdict_screen.hpp"

#include "reports/content/wording.hpp"
#include "station/ui/unit/lot_side.hpp"
#include "station/ui/widgets/canvas.hpp"
#include "station/ui/widgets/fault_picture.hpp"
#include "station/ui/widgets/status.hpp"

#include <utility>

namespace lcdqc::ui {
namespace {

/// A tick in a circle, a cross in a square, or an exclamation mark in a triangle.
Drawing verdict_sign(Outcome outcome) {
    using enum Shape::Kind;
    const Status status = status_of(outcome);
    const std::string ink = strong_colour(status.tone).name().toStdString();
    const Shape ground = outcome == Outcome::pass ? Shape{dot, {{50, 50}}, "", ink, 48}
                         : outcome == Outcome::fail
                             ? Shape{box, {{4, 4}, {96, 96}}, "", ink}
                             : Shape{line, {{50, 2}, {100, 94}, {0, 94}}, "", ink};
    return {{},
            100,
            100,
            {ground,
             {text_centred,
              {{50, is_verdict(outcome) ? 50.0 : 62.0}},
              "#ffffff",
              "",
              60,
              status.sign}}};
}

Phrase untested_words(const UnitRecord& unit) {
    std::vector<Phrase> untested;
    for (const auto& step : unit.steps()) {
        untested.push_back(step.outcome == Outcome::not_tested ? title_of(step.name) : Phrase());
    }
    return joined(untested).empty() ? Phrase() : say("Not tested: {}", joined(untested));
}

} // namespace

Phrase place_for(const UnitRecord& unit) {
    if (unit.outcome == Outcome::fail && !unit.trial.order.empty()) {
        return say("Send it to repair, with its ticket.");
    }
    if (is_verdict(unit.outcome)) {
        return unit.outcome == Outcome::pass
                   ? say("Put it in the PASS bin.")
                   : say("Put it in the REJECT bin, marked {}.",
                         title_of(std::ranges::min(unit.defects, {}, &Defect::defect_class)
                                      .defect_class));
    }
    if (!unit.has_evidence() && unit.outcome == Outcome::error) {
        return say("This is not the module's fault. Keep it, and test it again.");
    }
    return unit.run.outcome == Outcome::fail
               ? say("Its failure in the jig stands. Keep it, and finish it.")
           : unit.has_evidence()
               ? say("What was entered for it stands. Keep it, and test it again.")
               : say("It does not count. Keep it, and test it again.");
}

VerdictScreen::VerdictScreen(Station& at, const Phrase& heading, const ModuleSpec& spec,
                             const VerdictPrompt& prompt, Choose choose)
    : Screen(at, "verdict", heading), choose_(std::move(choose)), starts_next_(prompt.starts_next) {
    const UnitRecord& unit = prompt.unit;
    const Status status = status_of(unit.outcome);
    const bool passed = unit.outcome == Outcome::pass;
    QBoxLayout* column = make_column();
    body->addLayout(column, 68);
    QBoxLayout* card = add_scrolling_card(column, 1);
    card->parentWidget()->setStyleSheet(
        QString("#card { background: %1 }").arg(pale_colour(status.tone).name()));
    QBoxLayout* top = make_row();
    auto* sign = new Canvas(verdict_sign(unit.outcome));
    sign->setFixedSize(QSize(1, 1) * px(passed ? 150 : 60));
    top->setSpacing(px(16));
    top->addWidget(sign);
    top->addWidget(make_label(status.words, TextSize::huge, status.tone), 1);
    card->addStretch(passed ? 1 : 0);
    card->addLayout(top);
    card->addStretch(passed ? 1 : 0);
    top->setContentsMargins(px(passed ? 120 : 0), 0, 0, 0);
    const bool named = !unit.defects.empty();
    if (named) {
        card->addWidget(make_label(defect_titles(unit),
                                   unit.defects.size() > 1 ? TextSize::body : TextSize::lead));
    }
    card->addWidget(
        passed ? make_label(untested_words(unit), TextSize::small, Tone::faint)
               : make_label(capitalised(unit.reason()), named ? TextSize::small : TextSize::lead));
    if (unit.outcome == Outcome::fail) {
        add_evidence(card, spec, unit);
    } else if (!passed) {
        card->addStretch();
    }
    QBoxLayout* instructions = add_card(column, 0);
    instructions->setSpacing(px(4));
    instructions->addWidget(
        make_label(prompt.place.empty() ? place_for(unit) : prompt.place, TextSize::lead));
    if (!prompt.next.empty()) {
        instructions->addWidget(make_label(prompt.next));
    }

    clear_actions();
    set_action(
        Qt::Key_Return, prompt.enter,
        std::bind_front(choose_, prompt.enter_pauses ? std::optional(Seating{}) : std::nullopt));
    if (prompt.lot) {
        add_lot_side(*this, body, *prompt.lot, choose_);
        set_action(Qt::Key_F1, say("Pause the lot"), [this] { choose_(Seating{}); });
    }
    if (prompt.enter_pauses) {
        set_action(Qt::Key_F2, say("Go on all the same"), [this] { choose_(std::nullopt); });
    }
    notify(prompt.notice, Tone::warning);
}

void VerdictScreen::add_evidence(QBoxLayout* card, const ModuleSpec& spec, const UnitRecord& unit) {
    photo_to_load_ = fault_photo(unit);
    QWidget* picture = nullptr;
    if (photo_to_load_.empty()) {
        picture = new Canvas(fault_drawing(spec, unit), 1.3);
        picture->setObjectName("evidence");
    } else {
        picture = photo_ = new PhotoView("evidence");
    }
    picture->setMinimumHeight(px(104));
    card->addWidget(picture, 1);
}

void VerdictScreen::entered() {
    if (!photo_to_load_.empty()) {
        fetch([digest = std::exchange(photo_to_load_, {})](
                  Session& session) { return load_photo(session.db, digest); },
              [this](const std::string& bytes) { photo_->set(bytes); });
    }
}

bool VerdictScreen::scanned(const std::string& serial) {
    if (starts_next_) {
        choose_(Seating{Seating::Kind::seated, serial});
    }
    return starts_next_;
}

} // namespace lcdqc::ui
