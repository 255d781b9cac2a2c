#pragma once

#include "station/ui/unit/round.hpp"

namespace lcdqc::ui {

class CameraSetupScreen;
class PictureScreen;
class StepsScreen;

/// Puts up the screens through which the operator takes part in work at one socket, over the screen
/// that is in front when it is made. Esc aborts an attempt on every one of them.
class JigScreens final : public JigListener {
public:
    explicit JigScreens(Station& station) : station_(station), under_(station.shell.front()) {}

    /// Gives the window to this person's socket. Input is held until that has a screen up.
    void attend(WindowOperator& person);
    /// Takes the screens down. Until the next `attend`, the socket works unseen.
    void withdraw();
    /// If a result waits to be stored, tries again.
    void retry_storing();
    [[nodiscard]] Screen* under() const { return under_; }

    std::function<void()> on_storing_failed;

private:
    void turned_to(const Phrase& heading, const std::shared_ptr<const ModuleSpec>& spec) override;
    void unit_wanted(const SeatPrompt& prompt) override;
    void start_pressed() override;
    void step_started(Step name) override;
    void step_finished(const StepResult& step) override;
    void frame_shown(const FrameOnShow& frame) override;
    void reading_wanted(const Phrase& what, Dimension dimension) override;
    void question_asked(const Phrase& question, const Phrase& yes) override;
    void no_module_found() override;
    void reseat_offered(const Phrase& diagnosis) override;
    void round_wanted(const RoundPrompt& prompt) override;
    void camera_frame_taken(const Image& image) override;
    void camera_surveyed(const std::optional<CameraSurvey>& survey) override;
    void photo_taken(const GlassPhoto& photo) override;
    void notice_given(const Phrase& notice) override;
    void storing_failed(const Phrase& error) override;
    void verdict_reached(const VerdictPrompt& prompt) override;

    /// Holds input until the jig's thread has the next screen.
    void await_thread();
    /// Each puts a screen up, and lets input through again: in place of all the others, or over the
    /// steps.
    void show_alone(Screen* screen, bool abortable = false);
    void cover_steps(Screen* screen);
    StepsScreen* steps();
    void choose(const std::optional<Seating>& choice);
    void reply(bool yes);

    Station& station_;
    Screen* under_; ///< The screen from which the work began.
    Phrase heading_;
    std::shared_ptr<const ModuleSpec> spec_;
    WindowOperator* person_ = nullptr; ///< Null while it is withdrawn.
    Shell::Hold hold_;
    StepsScreen* steps_ = nullptr;
    CameraSetupScreen* camera_setup_ = nullptr; ///< Once it is up, it stays until the work ends.
    std::optional<Round> round_;
    std::optional<Words> hidden_faults_; ///< Of a unit that a trainee is testing.
    bool unstored_ = false;
};

} // namespace lcdqc::ui
