#pragma once

#include "inspection/spec/spec_entries.hpp"

namespace lcdqc {

/// One page of a spec's form.
struct SpecPage {
    std::string name;
    Phrase title;
    Phrase advice;
    int columns = 4;
    std::vector<SpecEntry> entries;

    /// Writes the entries whose blanks no longer hold their values. `typed` gives what a blank
    /// holds.
    void write(SettingsDraft& keys,
               const std::function<std::string(const SpecBlank&)>& typed) const;
    /// The blank that a mistake is about, or null.
    [[nodiscard]] const SpecBlank* blank_of(const Mistake& mistake) const;
};

/// In their order. The last one is about that criterion, which may be a new one.
std::vector<SpecPage> spec_pages(const SpecDraft& draft, const std::string& criterion);

} // namespace lcdqc
