#include "station/ui/unit/camera_setup_screen.hpp"

#include "station/workflow/jig_check.hpp"

namespace lcdqc::ui {

CameraSetupScreen::CameraSetupScreen(Station& at, const Phrase& heading,
                                     const std::function<void()>& done)
    : Screen(at, "camera-setup", heading), live_(new PhotoView("live")),
      sheet_(new DocumentView({.blocks = {Paragraph{say("Looking for the dots…")}}})) {
    add_card(body, 56)->addWidget(live_);
    body->addWidget(sheet_, 44);
    clear_actions();
    set_action(Qt::Key_Return, say("Done"), done);
}

void CameraSetupScreen::show_frame(const Image& image) {
    live_->set(image);
}

void CameraSetupScreen::show_survey(const CameraSurvey& survey) {
    sheet_->set(camera_sheet(survey));
    live_->set(survey.picture);
    setProperty("usable", survey.usable);
}

} // namespace lcdqc::ui
