#pragma once

#include "station/workflow/attempt_run.hpp"
#include "station/workflow/scenario.hpp"

namespace lcdqc {

struct OrderProgress;

/// What an operator does when asked for the next unit.
struct Seating {
    enum class Kind {
        seated, ///< `text` is its serial, which may be empty.
        lost,   ///< It was dropped or is missing. `text` says which.
        stop_sample,
        pause
    };

    Kind kind = Kind::pause;
    std::string text;
};

/// An operator who works through a whole lot or an order, at one socket.
class LotOperator : public Operator {
public:
    /// Asks for the unit of a reserved attempt.
    virtual Seating seat(const LotState& state, const Attempt& attempt) = 0;
    /// An attempt is safely stored, and its verdict may be shown.
    virtual void stored(const LotState& /*state*/, const UnitRecord& /*unit*/) {}
    /// The same two for an order, whose unit is known only by what is scanned. `again` is the
    /// serial of one that this socket has just left with no verdict.
    virtual Seating seat_in_order(const OrderProgress& /*progress*/, const std::string& /*again*/) {
        return {Seating::Kind::seated};
    }
    virtual void stored_in_order(const OrderProgress& /*progress*/, const UnitRecord& /*unit*/) {}
    /// One of several sockets has nothing to test until another has ended its unit.
    virtual void waits() {}
    /// The work at one of several sockets has ended, perhaps for this trouble.
    virtual void leaves_socket(const Phrase& /*trouble*/) {}
    /// The jig may be at fault. `stored` follows.
    virtual void suspects_jig(const Phrase& advice) { warn(advice); }
    /// The attempt ended without a verdict. True to go on with the same unit.
    virtual bool repeats(const UnitRecord& /*unit*/) { return false; }
    /// The lot is rejected. True to test the rest of the sample all the same.
    virtual bool finishes_sample(const Tally& /*tally*/) { return true; }
    /// What they answered to `seat` cannot be done. True to be asked again.
    virtual bool answers_again(const Phrase& /*refusal*/) { return false; }
};

/// Answers every prompt from the simulated glass and a scenario.
class SimulatedOperator : public LotOperator {
public:
    /// `socket` counts from 1, as a scenario does.
    SimulatedOperator(const Stand& stand, const Scenario& scenario, int socket = 1)
        : stand_(stand), scenario_(scenario), socket_(socket) {}

    Seating seat(const LotState& state, const Attempt& attempt) override;
    Words faults_for(const UnitTask& task) override;
    void show(const Showing& showing) override;
    std::optional<Answer> await_answer(Duration /*patience*/) override { return answer_; }
    [[nodiscard]] std::string picture_mode() const override { return "simulated"; }
    bool inspect(Attempt& attempt, GlassLamp& lamp) override;

private:
    const Stand& stand_;
    const Scenario& scenario_;
    int socket_;
    Answer answer_;
};

struct RunOptions {
    const std::atomic<bool>* stop = nullptr;
    bool stop_at_rejection = false;
    int most_units = 0;         ///< 0 for no limit.
    std::shared_ptr<Crew> crew; ///< For one of several sockets, which share that limit.
};

/// Tests what is left of a lot. Returns PASS if it ran out of units, ERROR after a jig error, and
/// ABORTED if it was stopped.
Outcome run_lot(Session& session, LotState& state, Stand& stand, LotOperator& person,
                const RunOptions& options = {});

} // namespace lcdqc
