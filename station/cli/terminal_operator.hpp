#pragma once

#include "station/workflow/lot_run.hpp"

namespace lcdqc::cli {

/// A person at the terminal. Prompts go to standard error, and the end of input stops the work.
class TerminalOperator final : public LotOperator {
public:
    explicit TerminalOperator(Stand& stand) : stand_(stand) {}

    std::optional<std::string> seat(const LotFile& file, const UnitTask& task) override;
    void step_finished(const StepResult& step) override;
    void show(const Showing& showing) override;
    std::optional<Answer> await_answer(Duration patience) override;
    [[nodiscard]] std::string picture_mode() const override { return "manual"; }
    void ask_reading(const Phrase& what, Dimension dimension) override;
    std::optional<std::int64_t> await_reading(Duration patience) override;
    bool inspect(const ModuleSpec& spec, const JigRun& run, GlassLamp& lamp,
                 VisualInspection& found) override;
    bool vouches_for_module() override;

    void stored(const LotFile& file) override;
    void warn(const Phrase& warning) override;
    bool retries_storing(const Phrase& error) override;
    bool repeats_after_error() override;
    bool reseats() override;
    bool finishes_sample(const Tally& tally) override;

private:
    std::optional<Answer> read_answer(const std::string& text);

    Stand& stand_;
    int page_ = -1; ///< The page whose prompt is up.
    bool all_frames_seen_ = false;
    bool blinked_ = false;
    DisplayLayout layout_;
    Dimension dimension_ = Dimension::plain;
};

/// Such as "unit 7 of 32: FAIL. DB3 (pin 10) is stuck low".
Phrase verdict_line(const LotFile& file);

/// Takes a person at the terminal round a module. False if they stop.
bool inspect_at_terminal(const ModuleSpec& spec, GlassLamp& lamp, VisualInspection& found);

} // namespace lcdqc::cli
