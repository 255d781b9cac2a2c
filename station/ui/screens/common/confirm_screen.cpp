#include "station/ui/screens/common/confirm_screen.hpp"

namespace lcdqc::ui {

ConfirmScreen::ConfirmScreen(Station& at, const Question& question,
                             std::function<void(const Answers&)> confirmed)
    : FormScreen(at, "confirm", question.verb, {}, question.fields, {}),
      confirmed_(std::move(confirmed)) {
    above->addWidget(make_label(question.subject, TextSize::lead));
    auto* consequence = new Notice;
    above->addWidget(consequence);
    consequence->set(question.consequence, Tone::warning);
    remove_action(Qt::Key_Return);
    set_commit(say("Confirm"), [this] { check_and_submit(); });
}

bool ConfirmScreen::steps_on_enter() {
    if (!form->step()) {
        notify(say("Press F4 to confirm, or F1 to go back."), Tone::plain);
    }
    return true;
}

void leave_form(Screen& form, bool would_fail) {
    if (!would_fail) {
        form.leave();
        return;
    }
    form.station.shell.open(new ConfirmScreen(form.station,
                                              {say("Throw it away"), form.title(),
                                               say("What you typed is a defect, and is not kept "
                                                   "yet. To keep it, go back and press Keep.")},
                                              [&form](const Answers&) { form.leave(); }));
}

} // namespace lcdqc::ui
