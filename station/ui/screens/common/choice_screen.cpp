#include "station/ui/screens/common/choice_screen.hpp"

namespace lcdqc::ui {

ChoiceScreen::ChoiceScreen(Station& at, const char* name, const Phrase& title,
                           const Phrase& question)
    : Screen(at, name, title), list(new ChoiceList("menu", say("None."))) {
    QBoxLayout* card = add_card(body, 1);
    if (!question.empty()) {
        card->addWidget(make_label(question, TextSize::lead));
    }
    card->addWidget(list);
    setFocusProxy(list);
    set_action(Qt::Key_Return, say("Choose"), [this] { list->open_current(); });
}

} // namespace lcdqc::ui
