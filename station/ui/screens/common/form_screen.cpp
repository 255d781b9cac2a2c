#include "station/ui/screens/common/form_screen.hpp"

namespace lcdqc::ui {

FormScreen::FormScreen(Station& at, const char* name, const Phrase& title,
                       const Phrase& introduction, const std::vector<Field>& fields,
                       const Phrase& verb)
    : Screen(at, name, title), above(make_column()),
      form(new Form(fields, fields.size() > 1 ? 2 : 1)) {
    QBoxLayout* card = add_scrolling_card(body, 1);
    card->addLayout(above);
    if (!introduction.empty()) {
        card->addWidget(make_label(introduction));
    }
    card->addWidget(form);
    card->addStretch();
    if (!fields.empty()) {
        setFocusProxy(form);
    }
    set_action(Qt::Key_Return, verb, [this] { check_and_submit(); });
}

void FormScreen::check_and_submit() {
    if (form->check_all()) {
        submit();
    }
}

} // namespace lcdqc::ui
