#pragma once

#include "inspection/records/logbook.hpp"

#include <memory>

namespace lcdqc {

/// How far one test of section 9 has got.
struct TestProgress {
    enum class Stage { before, chamber, after, passed, failed };

    ReliabilityTest test;
    std::vector<UnitRecord> before; ///< Only a unit that passes goes into the chamber.
    std::optional<QualificationEntry> chamber;
    std::vector<UnitRecord> after; ///< In the order of `before`.

    [[nodiscard]] Stage stage() const;
};
template <>
struct Named<TestProgress::Stage> {
    static constexpr std::array names{"before", "chamber", "after", "passed", "failed"};
};
Phrase title_of(TestProgress::Stage stage);

struct Qualification {
    std::shared_ptr<const ModuleSpec> spec;
    std::vector<QualificationEntry> entries; ///< The first is its start.

    [[nodiscard]] const std::string& id() const { return entries.front().qualification; }
    /// Throws InputError for a test that the spec lacks.
    [[nodiscard]] TestProgress progress(std::string_view test) const;
    [[nodiscard]] std::vector<TestProgress> progress() const;
    /// "open", "passed" or "failed".
    [[nodiscard]] std::string status() const;
};

} // namespace lcdqc
