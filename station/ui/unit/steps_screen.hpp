#pragma once

#include "station/ui/shell/station.hpp"
#include "station/ui/widgets/canvas.hpp"
#include "station/ui/widgets/photo_view.hpp"

namespace lcdqc::ui {

/// The automatic steps as they run, and each reading against its limits.
class StepsScreen final : public Screen {
public:
    StepsScreen(Station& at, const Phrase& heading);

    void started(Step name);
    void finished(const StepResult& step);
    /// The camera's picture takes the place of the readings.
    void show_frame(const Image& image);

private:
    void redraw();

    Canvas* list_;
    Canvas* gauges_;
    PhotoView* live_;
    std::vector<StepResult> steps_;
    std::optional<Step> running_;
};

} // namespace lcdqc::ui
