#pragma once

#include "inspection/records/jig_run.hpp"
#include "reports/document/document.hpp"

namespace lcdqc::ui {

/// A bar for each of the steps' readings that has a limit.
Drawing gauges_drawing(const std::vector<StepResult>& steps);

} // namespace lcdqc::ui
