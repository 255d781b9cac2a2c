#pragma once

#include "inspection/spec/spec_files.hpp"
#include "inspection/text/settings_draft.hpp"

namespace lcdqc {

/// The shared parts that a spec's own keys list.
Words parts_of(const SettingsDraft& keys);

/// A spec that is being written in a form.
class SpecDraft {
public:
    /// It keeps all that the module's file says.
    static SpecDraft revising(const ModuleSpec& spec);
    /// It keeps the layout, the glass, the pins and the rules of inspection. The other module's
    /// figures are only examples, so none can pass for the new datasheet's.
    static SpecDraft starting_from(const ModuleSpec& nearest);

    /// Makes that text the module's font file.
    void set_font(const std::string& name, const std::string& text);
    [[nodiscard]] SpecReading read() const;

    SettingsDraft own;      ///< The module's own file.
    SettingsDraft examples; ///< The keys of the module that it was started from.

private:
    SpecDraft(const ModuleSpec& spec, Setting own_keys, Setting example_keys);
    /// In format 1, criteria that only stand in would all go as soon as one of its own was added.
    void name_shared_criteria();

    std::vector<SpecFile> at_hand_;
};

} // namespace lcdqc
