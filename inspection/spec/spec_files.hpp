#pragma once

#include "inspection/spec/spec_reader.hpp"

namespace lcdqc {

/// Reads a module's file with the parts and the font that it names: built-in parts, those of
/// `at_hand` by their file names, or files beside it. Built-in parts stand in for a controller, a
/// sampling plan or criteria that it lacks.
SpecReading check_spec(const SpecFile& own, const std::vector<SpecFile>& at_hand = {});
/// The same from a path. Throws InputError if there is no such file.
SpecReading check_spec(const std::string& path);
/// Throws Mistakes too.
ModuleSpec load_spec(const std::string& path);

/// The built-in parts that a spec can `use`.
std::vector<SpecFile> built_in_parts();

bool is_toml_file(std::string_view name);

} // namespace lcdqc
