#pragma once

#include "inspection/spec/module_spec.hpp"

namespace lcdqc {

/// Reads a module's file and the parts that it uses: built-in ones, or files beside it.
ModuleSpec load_spec(const std::string& path);

/// The modules that a station knows: the built-in ones and the .toml files of one folder.
/// A file in the folder replaces the built-in module of the same model.
class Catalogue {
public:
    struct Entry {
        std::string model;
        std::string path; ///< Empty for a built-in module.
    };

    /// Throws InputError if a file in the folder is unreadable or two have one model: the station
    /// must not fall back on other limits in silence.
    explicit Catalogue(const std::string& folder = {});

    [[nodiscard]] const std::vector<Entry>& entries() const { return entries_; }
    [[nodiscard]] Words models() const;
    /// By model, in any case. Throws InputError.
    [[nodiscard]] ModuleSpec find(std::string_view name) const;

private:
    std::vector<Entry> entries_;
};

/// By model from the folder's catalogue, or by the path of a .toml file.
ModuleSpec find_module(const std::string& folder, std::string_view name);

/// The built-in parts that a spec can `use`.
std::vector<SpecFile> built_in_parts();

} // namespace lcdqc
