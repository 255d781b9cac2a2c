#pragma once

#include "inspection/records/unit.hpp"
#include "reports/document/document.hpp"

namespace lcdqc::ui {

/// What the simulated jig gives a trainee to find. No screen shows it before the verdict.
struct Training {
    Words faults;           ///< Of the next unit.
    bool surprises = false; ///< Each unit that has none gets one at random, or is good.

    /// Nothing if the trainee is not being tried.
    [[nodiscard]] std::optional<Words> faults_for_next(const ModuleSpec& spec) const;
};

struct TrainingFault {
    Phrase name;
    std::string notation;
};
/// One of each kind that a trainee should meet.
std::vector<TrainingFault> training_faults(const ModuleSpec& spec, bool with_camera);
/// None, or one that only the glass shows.
Words surprise_faults(const ModuleSpec& spec, std::uint64_t seed);
/// What was wrong with the unit, and whether the trainee's verdict was right.
std::pair<Phrase, Tone> debriefing(const ModuleSpec& spec, const Words& faults,
                                   const UnitRecord& unit);

} // namespace lcdqc::ui
