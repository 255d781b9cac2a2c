#pragma once

#include "station/ui/shell/station.hpp"
#include "station/ui/unit/window_operator.hpp"

class QListWidget;

namespace lcdqc::ui {

/// Takes the operator round the module, a stop at a time, and then has them confirm the unit.
class Round {
public:
    /// `kept` is what an earlier attempt left.
    Round(Station& station, Phrase heading, const ModuleSpec& spec, JigRun run,
          const VisualInspection& kept, bool can_light, WindowOperator& person);

    /// Puts the first stop in place of the screen in front.
    void start() { show_stop(0); }

private:
    /// Hands a change to the attempt, which stores it. Throws InputError if it drops what was kept.
    void enter(const VisualInspection& changed);
    void show_stop(std::size_t stop);
    void add_findings_panel(Screen* screen, QListWidget* criteria, Area area);
    void show_review();
    void ask_readings();
    void edit(const Criterion& criterion, std::optional<std::size_t> index);
    [[nodiscard]] Screen* new_screen(const char* name, const Phrase& subject) const;

    Station& station_;
    Phrase heading_;
    const ModuleSpec& spec_;
    JigRun run_;
    bool can_light_;
    WindowOperator& person_;
    Words photos_;
    VisualInspection kept_;
    VisualInspection inspection_;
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
};
/// Fills a screen with the editor of one finding, which shows its verdict as it is typed.
void build_finding_editor(Station& station, Screen* screen, const FindingEdit& edit);

} // namespace lcdqc::ui
