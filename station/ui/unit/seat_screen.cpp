#include "station/ui/unit/seat_screen.hpp"

#include "reports/content/spec_sheet.hpp"
#include "reports/drawings/module_drawings.hpp"
#include "station/ui/screens/common/confirm_screen.hpp"
#include "station/ui/screens/receiving/pull_screen.hpp"
#include "station/ui/unit/lot_side.hpp"
#include "station/ui/unit/training_screen.hpp"
#include "station/ui/widgets/canvas.hpp"

#include <QTimer>

namespace lcdqc::ui {

SeatScreen::SeatScreen(Station& at, const Phrase& heading, const ModuleSpec& spec,
                       const SeatPrompt& prompt, Choose choose)
    : Screen(at, "seat", heading), which_(prompt.which), choose_(std::move(choose)),
      training_(new Chip),
      form_(
          new Form({{"serial", say("Then scan its serial. If it has none, just press Enter.")}})) {
    QBoxLayout* card = add_scrolling_card(body, 68);
    card->addWidget(make_label(prompt.which, TextSize::figure));
    card->addWidget(make_label(seating_words(spec)));
    auto* connector = new Canvas(connector_drawing(spec), 1.2);
    connector->setMinimumHeight(px(96));
    card->addWidget(connector, 1);
    card->addWidget(training_);
    card->addWidget(form_);
    setFocusProxy(form_);

    set_action(Qt::Key_F1, say("Back"), [this] { choose_(Seating{}); });
    set_action(Qt::Key_Return, say("Start the test"), [this] { start_pressed(); });
    if (station.simulated()) {
        set_action(Qt::Key_F4, say("Training faults"),
                   [this, &spec] { open<TrainingScreen>(spec); });
    }
    if (prompt.lot) {
        add_lot_side(*this, body, *prompt.lot, choose_);
        set_action(Qt::Key_F6, say("Dropped or missing"), [this] { ask_about_loss(); });
    }
    if (prompt.lot && !prompt.lot->tally.finished && !prompt.lot->lot.draw.empty()) {
        const auto show_pull = [this, lot = prompt.lot->lot, pull = prompt.lot->tally.pull] {
            open<PullScreen>(lot, pull, false);
        };
        set_action(Qt::Key_F2, say("Units to pull"), show_pull);
        if (prompt.opens_pull) {
            QTimer::singleShot(0, this, show_pull);
        }
    }
    notify(prompt.notice, Tone::warning);
}

void SeatScreen::entered() {
    form_->focus("serial");
    const bool hidden = !station.training.faults.empty() || station.training.surprises;
    training_->set({hidden ? say("Training: look closely") : Phrase(), Tone::plain, "?"});
    if (station.stand().has_camera()) {
        remove_action(Qt::Key_F3);
        return;
    }
    set_action(Qt::Key_F3,
               station.preferences.auto_advance ? say("Auto-advance: on")
                                                : say("Auto-advance: off"),
               [this] {
                   station.preferences.auto_advance = !station.preferences.auto_advance;
                   station.preferences.save();
                   entered();
               });
}

bool SeatScreen::scanned(const std::string& serial) {
    choose_(Seating{Seating::Kind::seated, serial});
    return true;
}

void SeatScreen::ask_about_loss() {
    open<ConfirmScreen>(Question{say("Dropped or missing"),
                                 which_,
                                 say("The next unit of the draw takes its place, on the record."),
                                 {required_field("reason", say("What happened to it?"), 300)}},
                        [this](const Answers& typed) {
                            choose_(Seating{Seating::Kind::lost, typed.text("reason")});
                        });
}

} // namespace lcdqc::ui
