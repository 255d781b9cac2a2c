#pragma once

#include "inspection/records/attempt_notes.hpp"
#include "inspection/records/logbook.hpp"

#include <memory>

namespace lcdqc {

/// How far one test of section 9 has got.
struct TestProgress {
    enum class Stage { before, chamber, after, passed, failed, deviation };

    ReliabilityTest test;
    std::vector<UnitRecord> before; ///< Only a unit that passes goes into the chamber.
    std::optional<QualificationEntry> chamber;
    std::vector<UnitRecord> after;                ///< In the order of `before`.
    std::optional<QualificationEntry> acceptance; ///< QA's, of the chamber's deviations.
    /// The last attempt at the next unit, if it left evidence and no verdict.
    std::optional<UnitRecord> unfinished;
    bool reseated = false; ///< That unit has had its one reseat.
    Words failed_serials;  ///< Of units that failed before the chamber.

    [[nodiscard]] Stage stage() const;
};
template <>
struct Named<TestProgress::Stage> {
    static constexpr std::array names{"before", "chamber", "after",
                                      "passed", "failed",  "deviation"};
};
Phrase title_of(TestProgress::Stage stage);

struct Qualification {
    std::shared_ptr<const ModuleSpec> spec;
    std::vector<QualificationEntry> entries; ///< The first is its start.
    OpenAttempts open;

    [[nodiscard]] const std::string& id() const { return entries.front().qualification; }
    /// Throws InputError for a test that the spec lacks.
    [[nodiscard]] TestProgress progress(std::string_view test) const;
    [[nodiscard]] std::vector<TestProgress> progress() const;
    /// "open", "passed" or "failed".
    [[nodiscard]] std::string status() const;
};

/// Where the conditions that were entered are not those that a test asks for. Every temperature and
/// humidity must be given, within 2 °C and 3 % RH. Any other figure that is given must be the
/// test's.
std::vector<Phrase> deviations_of(const ReliabilityTest& test, std::string_view entered);

} // namespace lcdqc
