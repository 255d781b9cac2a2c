#pragma once

#include "fixtures/steps/camera_survey.hpp"
#include "station/ui/shell/station.hpp"
#include "station/ui/widgets/document_view.hpp"
#include "station/ui/widgets/photo_view.hpp"

namespace lcdqc::ui {

/// The camera's live picture, beside how well it sees and what to change.
class CameraSetupScreen final : public Screen {
public:
    CameraSetupScreen(Station& at, const Phrase& heading, const std::function<void()>& done);

    void show_frame(const Image& image);
    void show_survey(const CameraSurvey& survey);

private:
    PhotoView* live_;
    DocumentView* sheet_;
};

} // namespace lcdqc::ui
