#pragma once

#include "inspection/records/ledger.hpp"

// How far each class of a lot has come through its stages, and which units that calls for.

namespace lcdqc {

struct ClassTally {
    ClassPlan plan;
    int inspected = 0;
    int defectives = 0; ///< Within the class's own sample, as far as its present stage.
    int known = 0;      ///< Among all the units inspected.
    ClassVerdict verdict = ClassVerdict::open;
    std::vector<int> earlier; ///< The defectives at the end of each stage that did not decide.
    int holding_number = 0;   ///< So many known defectives keep the lot from being accepted.

    /// The stage that decided it, or that it is in, counted from 0.
    [[nodiscard]] std::size_t stage() const { return earlier.size(); }
    [[nodiscard]] const SampleStage& limits() const { return plan.stages.at(stage()); }
    [[nodiscard]] bool reaches_re() const { return known >= holding_number; }
    /// Such as "stage 2 of 7". Empty for a single plan.
    [[nodiscard]] Phrase stage_words() const;
};

/// The positions of the sample that are pulled from the lot at one time.
struct SamplePull {
    /// A lot that is rejected already needs units only to finish its sample.
    enum class Need { to_decide, to_finish, none };

    int after = 0; ///< 0 for the first.
    int last = 0;
    Phrase reason;  ///< Why the units before it did not decide.
    int tested = 0; ///< Its units that have a verdict.
    Need need = Need::to_decide;

    [[nodiscard]] int units() const { return last - after; }
    [[nodiscard]] int left() const { return need == Need::none ? 0 : units() - tested; }
    /// Such as "Another stage is needed: pull 20 more units. Minor: ...". Empty for a first pull
    /// that is still needed.
    [[nodiscard]] Phrase words() const;
};

struct SampleCount {
    std::vector<ClassTally> classes;
    /// The one being tested, or the last. The next is not due until each of its units has a
    /// verdict.
    SamplePull pull;
    /// Positions with a defect of a class whose own sample ends before them.
    std::vector<int> flagged;
};
SampleCount count_sample(const SamplingPlan& plan, const Ledger& ledger);

} // namespace lcdqc
