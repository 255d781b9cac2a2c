#pragma once

#include "inspection/spec/spec_draft.hpp"

namespace lcdqc {

/// One field of a spec's form.
struct SpecBlank {
    std::string name; ///< Its key, such as "logic.vdd.min".
    Phrase label;
    std::string value;
    Phrase example; ///< Shown while it is empty.
    Words choices;  ///< If it is a list to choose from. "" stands for not given.
};

/// Fields that make one value of the file between them.
struct SpecEntry {
    std::vector<SpecBlank> blanks;
    /// Takes what is in each blank.
    std::function<void(SettingsDraft&, const Words&)> write;
};

/// Makes the entries for a draft as it stands. A bare number that is typed in one takes its `unit`.
class SpecEntries {
public:
    /// `source` is what the draft reads as.
    SpecEntries(const SpecDraft& draft, const SpecSource& source);

    [[nodiscard]] SpecEntry text(const Words& path, const Phrase& label) const;
    [[nodiscard]] SpecEntry figure(const Words& path, const Phrase& label,
                                   const std::string& unit = {}) const;
    [[nodiscard]] SpecEntry choice(const Words& path, const Phrase& label, Words choices) const;
    [[nodiscard]] SpecEntry flag(const Words& path, const Phrase& label) const;
    /// Texts with a mark between them.
    [[nodiscard]] SpecEntry list(const Words& path, const Phrase& label, char mark) const;
    /// A width and a height.
    [[nodiscard]] SpecEntry size(const Words& path, const Phrase& label) const;
    /// The minimum, the typical value, the maximum and the datasheet's section. A star after an end
    /// makes it in-house, and a maximum such as "±0.5" is a tolerance.
    [[nodiscard]] SpecEntry limit(const Words& path, const Phrase& label,
                                  const std::string& unit) const;
    /// Which one of those built-in parts the spec uses.
    [[nodiscard]] SpecEntry part(const std::string& name, const Phrase& label,
                                 const Words& parts) const;
    /// Four blanks for each band of a criterion, and for two more.
    [[nodiscard]] SpecEntry bands(const std::string& criterion) const;

    /// The keys in force: the module's own, and its parts'.
    [[nodiscard]] const SettingsDraft& in_force() const { return in_force_; }

private:
    using Reader = std::function<std::string(const Setting&)>;
    [[nodiscard]] SpecBlank blank(const Words& path, const Phrase& label, const Reader& read) const;

    const SpecDraft& draft_;
    SettingsDraft in_force_;
};

} // namespace lcdqc
