#include "station/ui/screens/qa/new_person_screen.hpp"

#include "station/ui/screens/common/fields.hpp"
#include "station/ui/screens/home/start.hpp"
#include "station/workflow/people.hpp"

namespace lcdqc::ui {

NewPersonScreen::NewPersonScreen(Station& at)
    : FormScreen(at, "new-person", say("Add a person"),
                 at.view.has_accounts
                     ? Phrase()
                     : say("The first account is QA's. From then on, everyone signs in."),
                 {required_field("name", say("Name"), 64),
                  {"badge", say("Badge (optional)")},
                  new_pin_fields()[0],
                  new_pin_fields()[1],
                  {"role",
                   say("Role"),
                   Field::Kind::choice,
                   at.view.has_accounts ? "0" : "1",
                   {say("Operator"), "QA"}}},
                 say("Keep")) {}

void NewPersonScreen::submit() {
    fetch(
        [typed = form->answers()](Session& session) {
            return add_person(session, typed.text("name"), typed.text("badge"),
                              static_cast<Role>(typed.index("role")), new_pin_in(typed));
        },
        [this](const std::string& code) {
            code.empty() ? leave(say("{} has an account now.", form->text("name")))
                         : show_start(station, code);
        });
}

} // namespace lcdqc::ui
