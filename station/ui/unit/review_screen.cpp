#include "station/ui/unit/review_screen.hpp"

#include "reports/content/wording.hpp"
#include "station/ui/unit/hand_readings_screen.hpp"
#include "station/ui/unit/stop_screen.hpp"
#include "station/ui/widgets/gauges.hpp"

namespace lcdqc::ui {

ReviewScreen::ReviewScreen(Station& at, Round& round)
    : Screen(at, "review", say("{}: {}", round.heading, say("Confirm the unit"))), round_(round),
      summary_(new Notice(TextSize::lead)), details_(new DocumentView), gauges_(new Canvas({}, 1)) {
    QBoxLayout* card = add_card(body, 1);
    card->addWidget(summary_);
    card->addWidget(details_, 1);
    add_card(body, 1, say("Readings against limits"))->addWidget(gauges_);
    setFocusProxy(details_);
}

void ReviewScreen::entered() {
    const UnitRecord draft = conclude_unit(round_.spec, round_.prompt().run, round_.found());
    summary_->set(say("Findings: {}. Defects: {}.", draft.findings.size(), draft.defects.size()),
                  draft.defects.empty() ? Tone::plain : Tone::bad);
    Document review;
    for (const auto& defect : draft.defects) {
        review.add(Paragraph{say("✗ {} defect: {}", title_of(defect.defect_class), defect.reason),
                             Tone::bad});
    }
    for (const auto& step : draft.visual_steps) {
        for (const auto& reading : step.measurements) {
            review.add(
                Paragraph{joined({reading_words(reading), reading.outcome == Outcome::recorded
                                                              ? say("Only recorded, not judged")
                                                              : Phrase()},
                                 ". "),
                          tone_of(reading.outcome)});
        }
    }
    review.add(Paragraph{say("Once you confirm it, nothing can be changed."), Tone::faint});
    details_->set(review);
    gauges_->set(gauges_drawing(draft.steps()));

    const auto confirm = [this] {
        clear_actions();
        fails_by_hand_ = false;
        round_.person.end_round(WindowOperator::RoundNews::confirmed);
    };
    clear_actions();
    set_action(Qt::Key_F1, say("Back"), [this] {
        station.shell.dismiss(this, new StopScreen(station, round_, all_areas.size() - 1));
    });
    set_action(Qt::Key_F2, say("Hand readings"), [this] { open<HandReadingsScreen>(round_); });
    fails_by_hand_ = !draft.defects.empty() && draft.run.outcome == Outcome::pass;
    fails_by_hand_ ? set_commit(say("Fail the unit"), confirm)
                   : set_action(Qt::Key_Return, say("Confirm the unit"), confirm);
}

bool ReviewScreen::steps_on_enter() {
    if (fails_by_hand_) {
        notify(say("Press F4 to fail the unit, or F1 to change what you entered."), Tone::plain);
    }
    return fails_by_hand_;
}

} // namespace lcdqc::ui
