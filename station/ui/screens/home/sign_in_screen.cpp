#include "station/ui/screens/home/sign_in_screen.hpp"

#include "station/ui/screens/home/lost_pin_screen.hpp"
#include "station/ui/screens/home/settings_screen.hpp"
#include "station/ui/screens/home/start.hpp"

namespace lcdqc::ui {

SignInScreen::SignInScreen(Station& at)
    : FormScreen(at, "sign-in", say("Sign in"),
                 say("Scan your badge or type your name, and then your PIN."),
                 {{"name", say("Name or badge")}, {"pin", say("PIN"), Field::Kind::secret}},
                 say("Sign in")) {
    body->setContentsMargins(px(180), 0, px(180), 0);
    above->setContentsMargins(0, px(48), 0, px(16));
    above->addWidget(make_label(say("LCD module inspection"), TextSize::figure));
    remove_action(Qt::Key_F1);
    set_action(Qt::Key_F2, say("Lost PIN"), [this] { open<LostPinScreen>(); });
    set_action(Qt::Key_F6, say("Settings"), [this] { open<SettingsScreen>(); });
}

void SignInScreen::submit() {
    fetch(
        [typed = form->answers()](Session& session) {
            session.sign_in(typed.text("name"), typed.text("pin"));
            return true;
        },
        [this](bool) { show_start(station); });
    form->set_text("pin", "");
}

} // namespace lcdqc::ui
