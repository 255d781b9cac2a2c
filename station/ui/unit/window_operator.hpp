#pragma once

#include "station/workflow/operator.hpp"

#include <condition_variable>
#include <mutex>

namespace lcdqc {
class Stand;
}

namespace lcdqc::ui {

/// A frame on show, copied so that it can cross to the window's thread.
struct FrameOnShow {
    int visit = 0; ///< Counts every turn of a page, so that an answer cannot land on the next one.
    int page_index = 0;
    int page_count = 0;
    Phrase title;
    Phrase question;
    bool characters = false;
    bool two_forms = false;
    Glass expected;
    std::optional<Glass> simulated;
};

/// What the jig's thread tells the window. Each is called on the window's thread.
class JigListener {
public:
    virtual ~JigListener() = default;
    virtual void step_started(Step name) = 0;
    virtual void step_finished(const StepResult& step) = 0;
    virtual void frame_shown(const FrameOnShow& frame) = 0;
    virtual void reading_wanted(const Phrase& what, Dimension dimension) = 0;
    virtual void question_asked(const Phrase& question, const Phrase& yes) = 0;
    virtual void round_wanted(const JigRun& run, const VisualInspection& found, bool can_light) = 0;
    virtual void lamp_changed(const Phrase& state) = 0;
};

/// The operator as the jig's thread sees them: it posts each question to the window, and waits for
/// the answer that the window leaves here.
class WindowOperator final : public Operator {
public:
    using Post = std::function<void(std::function<void()>)>;

    WindowOperator(JigListener& listener, Post post, const Stand& stand, double time_scale);

    // For the jig's thread.
    void step_started(Step name) override;
    void step_finished(const StepResult& step) override;
    void show(const Showing& showing) override;
    std::optional<Answer> await_answer(Duration patience) override;
    [[nodiscard]] std::string picture_mode() const override {
        return advanced_by_itself ? "auto-advance" : "manual";
    }
    void ask_reading(const Phrase& what, Dimension dimension) override;
    std::optional<std::int64_t> await_reading(Duration patience) override;
    bool inspect(const ModuleSpec& spec, const JigRun& run, GlassLamp& lamp,
                 VisualInspection& found) override;
    bool vouches_for_module() override;
    bool agrees(const Phrase& question, const Phrase& yes);

    // For the window's thread.
    void answer(int visit, const Answer& given);
    void give_reading(std::int64_t value);
    void reply(bool yes);
    void switch_lamp(bool to_off);
    /// So that they outlive an abort.
    void note_findings(const std::vector<Finding>& findings);
    void finish_round(const VisualInspection& inspection);
    void stop();

    std::atomic<bool> stopped = false;
    std::atomic<bool> advanced_by_itself = false;

private:
    /// Waits for something to be left in a slot, and takes it.
    template <typename Value>
    std::optional<Value> take(std::optional<Value>& slot, Duration patience);
    template <typename Value>
    void leave(std::optional<Value>& slot, const Value& value);

    JigListener& listener_;
    Post post_;
    const Stand& stand_;
    double time_scale_;
    int page_ = -1;
    bool matched_ = false;

    std::mutex mutex_;
    std::condition_variable changed_;
    int visit_ = 0;
    std::optional<Answer> answer_;
    std::optional<std::int64_t> reading_;
    std::optional<bool> reply_;
    std::optional<bool> lamp_off_;
    std::optional<std::vector<Finding>> findings_;
    std::optional<VisualInspection> inspection_;
};

} // namespace lcdqc::ui
