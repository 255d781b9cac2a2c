#pragma once

#include "station/workflow/scenario.hpp"
#include "station/workflow/stand.hpp"
#include "station/workflow/unit_inspection.hpp"

namespace lcdqc {

/// An operator who works through a whole lot.
class LotOperator : public Operator {
public:
    /// Asks for the next unit to be seated. Its serial, which may be empty; nothing to stop.
    virtual std::optional<std::string> seat(const LotFile& file, const UnitTask& task) = 0;
    /// The file's last attempt is safely stored, and its verdict may be shown.
    virtual void stored(const LotFile& /*file*/) {}
    virtual void warn(const Phrase& /*warning*/) {}
    /// Storing failed. True to try again.
    virtual bool retries_storing(const Phrase& /*error*/) { return false; }
    /// The last attempt ended in a jig error. True to repeat it.
    virtual bool repeats_after_error() { return false; }
    /// The last attempt looks like poor contact. True to reseat the unit and test it once more.
    virtual bool reseats() { return false; }
    /// A class has reached Re. True to test the rest of the sample all the same.
    virtual bool finishes_sample(const Tally& /*tally*/) { return true; }
};

/// Answers every prompt from the simulated glass and a scenario.
class SimulatedOperator : public LotOperator {
public:
    SimulatedOperator(const Stand& stand, const Scenario& scenario)
        : stand_(stand), scenario_(scenario) {}

    std::optional<std::string> seat(const LotFile& file, const UnitTask& task) override;
    void show(const Showing& showing) override;
    std::optional<Answer> await_answer(Duration /*patience*/) override { return answer_; }
    [[nodiscard]] std::string picture_mode() const override { return "simulated"; }
    bool inspect(const ModuleSpec& spec, const JigRun& run, GlassLamp& lamp,
                 VisualInspection& found) override;

private:
    const Stand& stand_;
    const Scenario& scenario_;
    int position_ = 0;
    Answer answer_;
};

struct RunOptions {
    const std::atomic<bool>* stop = nullptr;
    bool stop_at_rejection = false;
    int most_units = 0; ///< 0 for no limit.
};

/// The seed of the simulated unit for a task: the same unit each time that it is seated.
std::uint64_t unit_seed(const Lot& lot, const UnitTask& task);

/// Tests what is left of a lot, storing each unit as it ends. Returns PASS if it ran out of units,
/// ERROR after a jig error, and ABORTED if it was stopped.
Outcome run_lot(Session& session, LotFile& file, Stand& stand, LotOperator& person,
                const Scenario& scenario = {}, const RunOptions& options = {});

} // namespace lcdqc
