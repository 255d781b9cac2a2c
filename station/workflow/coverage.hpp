#pragma once

#include "inspection/spec/module_spec.hpp"

#include <functional>

namespace lcdqc {

struct KindCoverage {
    std::string kind;
    int faults = 0;
    int caught = 0;
    int without_operator = 0;
    int named = 0;
};

struct Coverage {
    std::vector<KindCoverage> kinds;
    Words escapes; ///< Faults that passed or ended in ERROR, or needed the operator but should not.
    Words misnamed;
};

struct CoverageOptions {
    int sample = 0; ///< At most this many of each kind on each module. 0 for all.
    std::uint64_t seed = 1;
    std::function<void(std::size_t, std::size_t)> progress;
    bool camera = false;
};

/// Runs the unit test against the fault catalogue, on every processor.
Coverage measure_coverage(const std::vector<ModuleSpec>& specs, const CoverageOptions& options);

} // namespace lcdqc
