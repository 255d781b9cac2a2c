#pragma once

#include "station/ui/screens/common/form_screen.hpp"

namespace lcdqc::ui {

/// Something that cannot be undone, as it is put to a person.
struct Question {
    Phrase verb;    ///< On the button that confirms it.
    Phrase subject; ///< What it is done to.
    Phrase consequence;
    std::vector<Field> fields;
};

/// Asks first. Only `commit_key` confirms, so neither a habitual Enter nor a double tap can.
class ConfirmScreen : public FormScreen {
public:
    ConfirmScreen(Station& at, const Question& question,
                  std::function<void(const Answers&)> confirmed);

    bool steps_on_enter() override;

private:
    void submit() override { confirmed_(form->answers()); }

    std::function<void(const Answers&)> confirmed_;
};

/// Closes a form. If what was typed in it would have failed the unit, it asks first.
void leave_form(Screen& form, bool would_fail);

} // namespace lcdqc::ui
