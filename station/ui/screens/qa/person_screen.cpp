#include "station/ui/screens/qa/person_screen.hpp"

#include "station/ui/screens/common/fields.hpp"
#include "station/ui/screens/common/ruling_screen.hpp"
#include "station/workflow/people.hpp"

namespace lcdqc::ui {

PersonScreen::PersonScreen(Station& at, const std::string& name)
    : FormScreen(at, "person", say("People"), {}, new_pin_fields(), say("Keep")), name_(name) {
    above->addWidget(make_label(name, TextSize::lead));
    set_action(Qt::Key_F6, say("Disable the account"), [this] { ask_to_disable(); });
}

void PersonScreen::submit() {
    fetch(
        [name = name_, pin = new_pin_in(form->answers())](Session& session) {
            set_pin(session, name, pin);
            return say("{} has a new PIN.", name);
        },
        [this](const Phrase& news) { leave(news); });
}

void PersonScreen::ask_to_disable() {
    station.shell.dismiss(
        this, new RulingScreen(station,
                               {say("Disable the account"), name_,
                                say("This person can no longer sign in. Their records stay.")},
                               Approval::qa, [name = name_](Session& session, const Answers&) {
                                   disable_person(session, name);
                                   return say("The account of {} is disabled.", name);
                               }));
}

} // namespace lcdqc::ui
