#pragma once

#include "fixtures/vision/image.hpp"
#include "inspection/records/jig_run.hpp"
#include "station/ui/shell/screen.hpp"

namespace lcdqc::ui {

class Canvas;
class PhotoView;

/// The automatic steps as they run, and each reading against its limits.
class StepsScreen : public Screen {
public:
    explicit StepsScreen(const Phrase& heading);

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

/// A bar for each of the steps' readings that has a limit.
Drawing gauges_drawing(const std::vector<StepResult>& steps);

/// ✓, ✗, ! or –.
const char* symbol_of(Outcome outcome);

} // namespace lcdqc::ui
