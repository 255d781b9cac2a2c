#pragma once

#include "station/ui/shell/station.hpp"
#include "station/ui/widgets/form.hpp"

namespace lcdqc::ui {

/// A screen that is one form. The Enter key moves through the fields and submits from the last. Its
/// button submits at once.
class FormScreen : public Screen {
public:
    bool steps_on_enter() override { return form->step(); }

protected:
    FormScreen(Station& at, const char* name, const Phrase& title, const Phrase& introduction,
               const std::vector<Field>& fields, const Phrase& verb);

    /// Every field has passed its check. A Problem is shown with the form as it was typed.
    virtual void submit() = 0;
    void check_and_submit();

    QBoxLayout* above; ///< Room over the form.
    Form* form;
};

} // namespace lcdqc::ui
