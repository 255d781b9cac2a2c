#pragma once

#include "fixtures/steps/camera_survey.hpp"
#include "fixtures/vision/blemishes.hpp"
#include "station/ui/shell/station.hpp"

namespace lcdqc::ui {

class PhotoView;

/// The camera's live picture, beside how well it sees and what to change.
class CameraSetupScreen : public Screen {
public:
    explicit CameraSetupScreen(const Phrase& heading);

    void show_frame(const Image& image);
    void show_survey(const CameraSurvey& survey);

private:
    PhotoView* live_;
    QBoxLayout* side_;
    QWidget* sheet_;
};

/// What the operator made of the camera's photo of a finding.
struct Measured {
    std::string photo; ///< A JPEG file.
    std::optional<Point> position;
    std::vector<Length> sizes; ///< The length and then the width, as far as they were measured.
};

/// Enlarges the place that is tapped, and then measures between each two further taps. A size under
/// `least` is not kept.
Screen* measuring_screen(Station& station, const Phrase& heading, const GlassPhoto& photo,
                         Length least, const std::function<void(const Measured&)>& keep);

} // namespace lcdqc::ui
