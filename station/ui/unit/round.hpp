#pragma once

#include "station/ui/shell/station.hpp"
#include "station/ui/unit/camera_screens.hpp"
#include "station/ui/unit/window_operator.hpp"

#include <QPointer>

class QListWidget;

namespace lcdqc::ui {

/// Takes the operator round the module, a stop at a time, and then has them confirm the unit.
class Round {
public:
    Round(Station& station, Phrase heading, const ModuleSpec& spec, RoundPrompt prompt,
          WindowOperator& person);

    /// Puts the first stop in place of the screen in front, under any of the camera's proposals.
    void start();
    /// Has the operator measure it, if the finding that it was taken for is still up.
    void photo_taken(const GlassPhoto& photo);

private:
    /// Hands a change to the attempt, which stores it. Throws InputError if it drops what was kept.
    void enter(const VisualInspection& changed);
    void show_stop(std::size_t stop);
    void add_findings_panel(Screen* screen, QListWidget* criteria, Area area);
    void show_review();
    void ask_readings();
    void offer_proposal(std::size_t at);
    /// `then` follows once the finding is kept.
    Screen* edit(const Finding& finding, std::optional<std::size_t> index, const Next& then = {});
    [[nodiscard]] Screen* new_screen(const char* name, const Phrase& subject) const;

    Station& station_;
    Phrase heading_;
    const ModuleSpec& spec_;
    RoundPrompt prompt_;
    WindowOperator& person_;
    Words photos_;
    VisualInspection inspection_;
    QPointer<Screen> photo_for_;
    std::function<void(const Measured&)> use_photo_;
};

/// The defect that a finding is part of, or that it is within the limits.
std::pair<Phrase, Tone> standing_of(int index, const std::vector<Defect>& defects);

/// A criterion's limits, a line each.
Phrase limits_text(const Criterion& criterion);

struct FindingEdit {
    const ModuleSpec& spec;
    Finding finding;
    std::vector<Finding> others;
    Words& photos;
    std::function<void(const Finding&)> keep;
    /// Has the camera take a photo, which goes to the function that it is given. Empty with no
    /// camera.
    std::function<void(const std::function<void(const Measured&)>&)> take_photo;
};
/// Fills a screen with the editor of one finding, which shows its verdict as it is typed.
void build_finding_editor(Station& station, Screen* screen, const FindingEdit& edit);

} // namespace lcdqc::ui
