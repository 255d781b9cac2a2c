#pragma once

#include "fixtures/steps/glass_lamp.hpp"
#include "inspection/records/unit.hpp"

namespace lcdqc {

/// The person at the station, as the workflow sees them. The window, the terminal and the
/// simulated observer implement it.
class Operator : public Observer {
public:
    /// Takes the operator round the module's areas, starting from what `found` holds. False if they
    /// stop before confirming: `found` then holds what they had entered.
    virtual bool inspect(const ModuleSpec& spec, const JigRun& run, GlassLamp& lamp,
                         VisualInspection& found) = 0;
    /// Nothing in the socket shows any sign of life. Is a module really in it?
    virtual bool vouches_for_module() { return false; }
};

} // namespace lcdqc
