#pragma once

#include "inspection/spec/spec_files.hpp"

namespace lcdqc {

/// By model: the spec that a plant has approved, or nothing if it has withdrawn one.
using PlantSpecs = std::map<std::string, std::optional<SpecSource>>;

/// The modules that a station knows: the built-in ones and the .toml files of one folder.
/// A file in the folder replaces the built-in module of the same model, and the plant's word
/// replaces both.
class Catalogue {
public:
    struct Entry {
        std::string model;
        std::string path;                   ///< Empty for a built-in module,
        std::optional<SpecSource> approved; ///< and for one that is only the plant's.
    };

    /// Throws InputError if a file in the folder is unreadable or two have one model: the station
    /// must not fall back on other limits in silence.
    explicit Catalogue(const std::string& folder = {}, const PlantSpecs& plant = {});

    [[nodiscard]] const std::vector<Entry>& entries() const { return entries_; }
    [[nodiscard]] Words models() const;
    /// By model, in any case. Throws InputError.
    [[nodiscard]] ModuleSpec find(std::string_view name) const;

private:
    std::vector<Entry> entries_;
};

/// Whether a module is named by the path of its file, and not by its model.
bool is_spec_file(std::string_view name);

} // namespace lcdqc
