#pragma once

#include "station/workflow/lot_run.hpp"

namespace lcdqc {
class Turns;
}

namespace lcdqc::cli {

/// A person at the terminal. Prompts go to standard error, and the end of input stops the work.
class TerminalOperator final : public LotOperator {
public:
    /// `faults` are for a simulated unit. Several sockets take the terminal by `turns`.
    explicit TerminalOperator(Stand& stand, Words faults = {}, Turns* turns = nullptr)
        : stand_(stand), faults_(std::move(faults)), turns_(turns) {}

    [[nodiscard]] Seat sits_at() const override { return Seat::terminal; }
    Seating seat(const LotState& state, const Attempt& attempt) override;
    Words faults_for(const UnitTask& /*task*/) override { return faults_; }
    Seating seat_in_order(const OrderProgress& progress, const std::string& again) override;
    bool attends(Duration patience) override;
    void dismiss() override;
    void waits() override { dismiss(); }
    void leaves_socket(const Phrase& trouble) override;
    void step_started(Step name) override;
    void step_finished(const StepResult& step) override;
    void show(const Showing& showing) override;
    std::optional<Answer> await_answer(Duration patience) override;
    [[nodiscard]] std::string picture_mode() const override { return "manual"; }
    void ask_reading(const Phrase& what, Dimension dimension) override;
    std::optional<std::int64_t> await_reading(Duration patience) override;
    bool inspect(Attempt& attempt, GlassLamp& lamp) override;
    bool vouches_for_module() override;

    void stored(const LotState& state, const UnitRecord& unit) override;
    void stored_in_order(const OrderProgress& progress, const UnitRecord& unit) override;
    void warn(const Phrase& warning) override;
    bool retries_storing(const Phrase& error) override;
    bool repeats(const UnitRecord& unit) override;
    bool answers_again(const Phrase& refusal) override;
    bool reseats(const JigRun& failure) override;
    bool finishes_sample(const Tally& tally) override;

private:
    std::optional<Answer> read_answer(const std::string& text);
    void take_terminal();
    /// Nothing if input ends first, and "" for the jig's own start.
    std::optional<std::string> await_scan(const ModuleSpec& spec, const char* prompt);
    void show_verdict(const UnitRecord& unit, const Phrase& detail);

    Stand& stand_;
    Words faults_;
    Turns* turns_;
    bool has_terminal_ = false;
    bool just_seated_ = false;
    int page_ = -1; ///< The page whose prompt is up.
    bool all_frames_seen_ = false;
    bool matched_ = false; ///< That page has its answer, and is running out its time.
    bool blinked_ = false;
    DisplayLayout layout_;
    Dimension dimension_ = Dimension::plain;
};

/// Such as "unit 7 of 32: FAIL. DB3 (pin 10) is stuck low".
Phrase verdict_line(const UnitRecord& unit);

/// Takes a person at the terminal round a module. False if they stop.
bool inspect_at_terminal(Attempt& attempt, GlassLamp& lamp);

} // namespace lcdqc::cli
