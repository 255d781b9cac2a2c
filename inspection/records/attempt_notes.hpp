#pragma once

#include "inspection/records/unit.hpp"

namespace lcdqc {

/// What an attempt stores while it goes on: one note as it begins, and one for each piece of
/// evidence as it is seen. Every note names the unit, so that none depends on another to be placed.
struct AttemptNote {
    Stamp stamp;
    std::string attempt; ///< The id of the note that began the attempt. Empty in that note.
    Slot slot;
    int lot_unit = 0;
    std::string serial;
    std::string test;   ///< Of a qualification,
    bool after = false; ///< and on which side of the chamber.
    /// It is the retest after a reseat, begun in the same breath as the failure was stored.
    bool retests_at_once = false;
    std::optional<JigRun> run; ///< In the first note the jig, and from then on its failure.
    std::vector<Finding> added;
    std::vector<Finding> withdrawn;
    std::optional<HandReadings> readings;
    std::vector<Phrase> corrections;
    Trial trial;
};

/// An attempt whose end is not on record, with all that its notes say.
struct OpenAttempt {
    AttemptNote start;
    JigRun run;
    VisualInspection found;
    std::vector<Phrase> corrections;

    void add(const AttemptNote& note);
    [[nodiscard]] UnitRecord as_unit(const ModuleSpec& spec, Ending ending) const;
};

class OpenAttempts {
public:
    void add(const AttemptNote& note);
    /// Forgets the attempt that this record ends, and returns it.
    std::optional<OpenAttempt> end(const UnitRecord& unit);

    [[nodiscard]] const std::vector<OpenAttempt>& all() const { return attempts_; }
    [[nodiscard]] bool at(Slot slot) const;

private:
    std::vector<OpenAttempt> attempts_;
};

} // namespace lcdqc
