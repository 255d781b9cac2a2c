#pragma once

#include "inspection/spec/module_spec.hpp"
#include "inspection/text/mistakes.hpp"

namespace lcdqc {

class Setting;

/// The newest. It has every key of format 1, with the same meaning.
constexpr int spec_format = 2;

/// What could be made of a spec's files.
struct SpecReading {
    ModuleSpec spec; ///< With any mistakes, it is fit only to be drawn.
    std::vector<Mistake> mistakes;
    /// Those with which release 1.0 took a file. The spec still opens, and with one that endangers
    /// a module is never powered.
    std::vector<Mistake> hazards;

    [[nodiscard]] std::vector<Mistake> all() const;
    /// Throws all of them, if there are `mistakes`.
    [[nodiscard]] const ModuleSpec& readable() const;
    /// Throws all of them, if there are any.
    [[nodiscard]] const ModuleSpec& faultless() const;
};

/// `mistakes` are those that were met while its files were gathered.
SpecReading try_spec(const SpecSource& source, MistakeList mistakes = {});
/// Throws Mistakes.
ModuleSpec read_spec(const SpecSource& source);

/// Whether a file of a spec's source is its font, and not TOML.
bool is_font_file(std::string_view name);
/// The keys of all its files: the module's own win, and then the earlier part's. Those of a part
/// that was printed in other modules' datasheets are marked as borrowed.
Setting merged_settings(const SpecSource& source, MistakeList& mistakes);

} // namespace lcdqc
