#include "station/ui/screens/qa/looking_screen.hpp"

#include "station/ui/screens/common/ruling_screen.hpp"
#include "station/workflow/looking.hpp"

namespace lcdqc::ui {

LookingScreen::LookingScreen(Station& at)
    : DocumentScreen(at, "looking", say("Looking at the pictures"), {}, "attention") {
    set_action(Qt::Key_Return, say("Change the rules"), [this] { ask_for_rules(); });
}

void LookingScreen::entered() {
    fetch(
        [](Session& session) {
            return looking_sheet(load_looking_rules(session.db), load_attention(session.db));
        },
        [this](const Document& sheet) { show_document(sheet); });
}

void LookingScreen::ask_for_rules() {
    const LookingRules& now = station.view.looking;
    open<RulingScreen>(
        Question{say("Change the rules"),
                 title(),
                 say("They hold for everyone at this station, from the next unit on."),
                 {{"least",
                   say("Least time for a picture, in seconds"),
                   Field::Kind::number,
                   decimal_text(std::int64_t{now.least_ms} * 1000),
                   {},
                   checked_by(parse_least_look)},
                  {"every",
                   say("Check attention on one unit in (0 for never)"),
                   Field::Kind::number,
                   std::to_string(now.check_every),
                   {},
                   checked_by(parse_check_rate)}}},
        Approval::qa, [](Session& session, const Answers& typed) {
            set_looking_rules(session, {Stamp{}, parse_least_look(typed.text("least")),
                                        parse_check_rate(typed.text("every"))});
            return say("The rules are changed.");
        });
}

} // namespace lcdqc::ui
