#include "station/ui/unit/reading_screen.hpp"

namespace lcdqc::ui {

ReadingScreen::ReadingScreen(Station& at, const Phrase& heading, const Phrase& what,
                             Dimension dimension, std::function<void(std::int64_t)> give)
    : FormScreen(at, "reading", heading, say("Read the meter now. The power comes off after 25 s."),
                 {{"reading", say("{}, {}", what, unit_of(dimension)), Field::Kind::number}},
                 say("Keep")),
      dimension_(dimension), give_(std::move(give)) {
    form->set_hint("reading", say("The test uses this reading, and it can decide the verdict."));
    remove_action(Qt::Key_F1);
}

void ReadingScreen::submit() {
    give_(parse_reading(form->text("reading"), dimension_));
    leave();
}

} // namespace lcdqc::ui
