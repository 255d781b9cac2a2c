#pragma once

#include "inspection/spec/module_spec.hpp"

namespace lcdqc {

/// Checks a spec file and copies it into the station's module folder, in place of any earlier file
/// for that model. Returns the copy's path.
std::string install_module(const std::string& path, const std::string& folder);

} // namespace lcdqc
