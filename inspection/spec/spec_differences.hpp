#pragma once

#include "inspection/spec/module_spec.hpp"

namespace lcdqc {

/// One key whose value a revision changes. A value is empty where the key is missing.
struct SpecDifference {
    std::string key;
    std::string before;
    std::string after;
};

/// Over the modules' own keys, their parts' and their fonts'.
std::vector<SpecDifference> spec_differences(const ModuleSpec& before, const ModuleSpec& after);

} // namespace lcdqc
