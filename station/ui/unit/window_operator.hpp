#pragma once

#include "fixtures/steps/camera_survey.hpp"
#include "station/ui/unit/prompts.hpp"

#include <condition_variable>
#include <deque>
#include <mutex>

namespace lcdqc::ui {

/// What the jig's thread tells the window. Each is called on the window's thread.
class JigListener {
public:
    virtual ~JigListener() = default;
    /// What the screens from here on are about.
    virtual void turned_to(const Phrase& heading,
                           const std::shared_ptr<const ModuleSpec>& spec) = 0;
    virtual void unit_wanted(const SeatPrompt& prompt) = 0;
    virtual void start_pressed() = 0;
    virtual void step_started(Step name) = 0;
    virtual void step_finished(const StepResult& step) = 0;
    virtual void frame_shown(const FrameOnShow& frame) = 0;
    virtual void reading_wanted(const Phrase& what, Dimension dimension) = 0;
    virtual void question_asked(const Phrase& question, const Phrase& yes) = 0;
    virtual void no_module_found() = 0;
    virtual void reseat_offered(const Phrase& diagnosis) = 0;
    virtual void round_wanted(const RoundPrompt& prompt) = 0;
    virtual void camera_frame_taken(const Image& image) = 0;
    /// Nothing while the first survey is under way.
    virtual void camera_surveyed(const std::optional<CameraSurvey>& survey) = 0;
    virtual void photo_taken(const GlassPhoto& photo) = 0;
    virtual void notice_given(const Phrase& notice) = 0;
    virtual void storing_failed(const Phrase& error) = 0;
    virtual void verdict_reached(const VerdictPrompt& prompt) = 0;
};

/// The operator as the jig's thread sees them: it posts each question to the window, and waits for
/// the answer that the window leaves here.
class WindowOperator : public LotOperator {
public:
    enum class RoundNews { entered, confirmed, back_to_pictures };
    using Post = std::function<void(std::function<void()>)>;

    WindowOperator(JigListener& listener, Post post, Stand& stand, double time_scale);

    // For the jig's thread.
    void turn_to(const Phrase& heading, const std::shared_ptr<const ModuleSpec>& spec);
    Seating ask_for_unit(SeatPrompt prompt);
    /// Nothing if the operator just goes on.
    std::optional<Seating> show_verdict(VerdictPrompt prompt);

    [[nodiscard]] Seat sits_at() const override { return Seat::window; }
    void suspects_jig(const Phrase& advice) override { jig_advice_ = advice; }
    Seating seat(const LotState& state, const Attempt& attempt) override;
    void stored(const LotState& state, const UnitRecord& unit) override;
    bool repeats(const UnitRecord& /*unit*/) override { return true; }
    bool answers_again(const Phrase& refusal) override;
    void warn(const Phrase& warning) override;
    Words faults_for(const UnitTask& task) override;
    bool reseats(const JigRun& failure) override;
    bool retries_storing(const Phrase& error) override;
    void step_started(Step name) override;
    void step_finished(const StepResult& step) override;
    void show(const Showing& showing) override;
    std::optional<Answer> await_answer(Duration patience) override;
    [[nodiscard]] std::string picture_mode() const override {
        return advanced_by_itself ? "auto-advance" : "manual";
    }
    void camera_saw(const Image& image, const DotGrid* grid) override;
    void show_survey(const std::optional<CameraSurvey>& survey);
    void ask_reading(const Phrase& what, Dimension dimension) override;
    std::optional<std::int64_t> await_reading(Duration patience) override;
    bool inspect(Attempt& attempt, GlassLamp& lamp) override;
    bool vouches_for_module() override;
    bool agrees(const Phrase& question, const Phrase& yes);

    // For the window's thread.
    void answer(int visit, const Answer& given);
    void give_reading(std::int64_t value);
    void reply(bool yes);
    void switch_lamp(bool to_off);
    void take_photo();
    /// Answers the seat's or the verdict's screen. `faults` are for a simulated unit.
    void choose(const std::optional<Seating>& choice, const Words& faults = {});
    void enter(const VisualInspection& found, const Words& photos);
    void end_round(RoundNews how);
    /// Aborts the attempt.
    void stop();
    /// Also ends the work, unless its result cannot be stored. With `at_once`, even then.
    void leave_work(bool at_once = false);

    std::atomic<bool> stopped = false;
    std::atomic<bool> advanced_by_itself = false;

protected:
    /// Shows a screen, and waits for its choice. `on_start`, if there is one, is posted at each
    /// press of the jig's own start.
    std::optional<Seating> await_choice(const std::function<void()>& show,
                                        const std::function<void()>& on_start);
    /// An attempt has ended, or is about to begin, so an earlier abort no longer holds.
    void forget_abort();
    Phrase take_warnings();
    Phrase take_jig_advice();
    void post(const std::function<void()>& news) { post_(news); }
    [[nodiscard]] bool is_quitting() const { return quitting_; }

private:
    struct Choice {
        std::optional<Seating> seating;
        Words faults;
    };
    struct Entered {
        VisualInspection found;
        Words photos;
    };

    /// Waits for something to be left in a slot, and takes it. It gives up when `unless` is set.
    template <typename Value>
    std::optional<Value> take(std::optional<Value>& slot, Duration patience,
                              const std::atomic<bool>& unless);
    template <typename Value>
    void leave(std::optional<Value>& slot, const Value& value);
    bool await_reply(const std::function<void()>& show, const std::atomic<bool>& unless);
    void enter_waiting(Attempt& attempt);

    JigListener& listener_;
    Post post_;
    Stand& stand_;
    double time_scale_;
    std::atomic<bool> leaving_ = false;
    std::atomic<bool> quitting_ = false;
    std::atomic<bool> frame_waiting_ = false; ///< The window has yet to show the last one.

    // These belong to the jig's thread.
    /// What is on show: its page, that page's number, and whether a check is being explained.
    std::tuple<const Page*, int, bool> page_;
    bool matched_ = false;
    std::chrono::steady_clock::time_point next_frame_;
    bool was_rejected_ = false;
    Phrase warnings_;
    Phrase jig_advice_;
    Words faults_;
    std::optional<Seating> chosen_; ///< On the verdict's screen,
    int chosen_for_ = 0;            ///< for this unit of the lot.

    std::mutex mutex_;
    std::condition_variable changed_;
    int visit_ = 0;
    std::optional<Answer> answer_;
    std::optional<std::int64_t> reading_;
    std::optional<bool> reply_;
    std::optional<bool> lamp_off_;
    std::optional<bool> photo_wanted_;
    std::optional<Choice> choice_;
    std::deque<Entered> entered_;
    std::optional<RoundNews> round_news_;
};

} // namespace lcdqc::ui
