#pragma once

#include "inspection/spec/catalogue.hpp"
#include "reports/document/document.hpp"

namespace lcdqc {

/// How a spec that is not yet approved fared.
struct SpecTrial {
    bool passed = false;
    bool replaces = false; ///< The catalogue has a spec of that model.
    Document sheet;        ///< The result, what changes, and what the spec leaves out.
};

/// Tests a typical simulated unit of it on the simulated jig, and stores nothing.
SpecTrial try_on_simulated_jig(const ModuleSpec& spec, const Catalogue& catalogue);

} // namespace lcdqc
