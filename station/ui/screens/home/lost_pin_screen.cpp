#include "station/ui/screens/home/lost_pin_screen.hpp"

#include "station/ui/screens/common/fields.hpp"
#include "station/ui/screens/home/start.hpp"
#include "station/workflow/people.hpp"

namespace lcdqc::ui {

LostPinScreen::LostPinScreen(Station& at)
    : FormScreen(at, "recover", say("Lost PIN"),
                 say("QA can give anyone a new PIN. If QA's own is lost, use the station's "
                     "recovery code."),
                 {required_field("name", say("Name or badge")),
                  required_field("code", say("Recovery code")), new_pin_fields()[0],
                  new_pin_fields()[1]},
                 say("Keep")) {}

void LostPinScreen::submit() {
    fetch(
        [typed = form->answers()](Session& session) {
            return recover_pin(session.db, typed.text("name"), typed.text("code"),
                               new_pin_in(typed));
        },
        [this](const std::string& code) { show_start(station, code); });
}

} // namespace lcdqc::ui
