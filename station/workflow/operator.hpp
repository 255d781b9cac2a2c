#pragma once

#include "fixtures/steps/glass_lamp.hpp"
#include "station/workflow/attempt.hpp"

namespace lcdqc {

/// The person at the station, as the workflow sees them. The window, the terminal and the
/// simulated observer implement it.
class Operator : public Observer {
public:
    enum class Seat { simulated, terminal, window };

    /// QA's least times bind a person at either face. Only the window checks their attention.
    [[nodiscard]] virtual Seat sits_at() const { return Seat::simulated; }
    /// The attempt at the unit with this serial is on record, and its test begins.
    virtual void takes_up(const std::string& /*serial*/) {}
    /// Nothing in the socket shows any sign of life. Is a module really in it?
    virtual bool vouches_for_module() { return false; }
    /// The failure looks like poor contact. True once the unit is reseated, to test it once more.
    virtual bool reseats(const JigRun& /*failure*/) { return false; }
    /// Takes the operator round the module's areas, and enters each change in the attempt as it is
    /// made. False if they stop before confirming them all, or go back to the pictures.
    virtual bool inspect(Attempt& attempt, GlassLamp& lamp) = 0;
    /// Storing failed. True to try again.
    virtual bool retries_storing(const Phrase& /*error*/) { return false; }
    virtual void warn(const Phrase& /*warning*/) {}
    /// What is wrong with the simulated unit that is being seated, or reseated.
    virtual Words faults_for(const UnitTask& /*task*/) { return {}; }
};

/// Runs `store` until it works or the person gives up, and then throws what it threw.
void store_patiently(Operator& person, const std::function<void()>& store);

} // namespace lcdqc
