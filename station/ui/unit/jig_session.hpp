#pragma once

#include "station/ui/shell/station.hpp"
#include "station/ui/unit/round.hpp"

#include <QPointer>

namespace lcdqc::ui {

class PictureScreen;
class StepsScreen;

/// Work at the jig on a thread of its own, with the screens through which the operator takes part.
/// Esc aborts it on every one of them.
class JigSession final : private JigListener {
public:
    using Work = std::function<void(WindowOperator&, const TestOptions&)>;

    /// Puts its screens on top of the window's. When `work` has ended and the jig is safe, `ended`
    /// is called with those screens still there, and with the photos that findings name.
    JigSession(Station& station, Phrase heading, const ModuleSpec& spec, const Work& work,
               std::function<void(const Words&)> ended);
    JigSession(const JigSession&) = delete;
    JigSession& operator=(const JigSession&) = delete;
    ~JigSession() override;

    /// Told what the jig found, on the window's thread.
    std::function<void(const JigRun&)> before_round;

private:
    void step_started(Step name) override;
    void step_finished(const StepResult& step) override;
    void frame_shown(const FrameOnShow& frame) override;
    void reading_wanted(const Phrase& what, Dimension dimension) override;
    void question_asked(const Phrase& question, const Phrase& yes) override;
    void round_wanted(const JigRun& run, const VisualInspection& found, bool can_light) override;
    void lamp_changed(const Phrase& state) override;

    void cover_steps(Screen* screen);
    void end();

    Station& station_;
    Phrase heading_;
    const ModuleSpec& spec_;
    std::function<void(const Words&)> ended_;
    Mailbox mailbox_;
    WindowOperator person_;
    StepsScreen* steps_;
    int steps_depth_;
    QPointer<QWidget> picture_;
    std::optional<Round> round_;
    Words photos_;
    std::exception_ptr failure_;
    std::thread thread_;
};

} // namespace lcdqc::ui
