#include "station/ui/unit/question_screen.hpp"

namespace lcdqc::ui {

QuestionScreen::QuestionScreen(Station& at, const char* name, const Phrase& heading,
                               const Phrase& question, const Phrase& finding, const Phrase& safe,
                               const Phrase& failing, const std::function<void(bool)>& reply)
    : Screen(at, name, heading) {
    QBoxLayout* card = add_card(body, 1);
    card->setContentsMargins(px(64), px(16), px(64), px(16));
    card->setSpacing(px(16));
    auto* found = new Notice;
    card->addStretch();
    card->addWidget(make_label(question, TextSize::figure));
    card->addWidget(found);
    card->addStretch();
    found->set(finding, Tone::warning);
    clear_actions();
    set_action(Qt::Key_Return, safe, std::bind_front(reply, true));
    if (!failing.empty()) {
        set_commit(failing, std::bind_front(reply, false));
    }
}

} // namespace lcdqc::ui
