#pragma once

#include "inspection/records/lot.hpp"
#include "inspection/sampling/tables.hpp"

#include <span>

namespace lcdqc {

/// The switching score at which ISO 2859-1 allows reduced inspection.
inline constexpr int score_to_reduce = 30;
/// Such as "12 of 30". Once it is past that, the score alone.
Phrase score_words(int score);

/// The record on which reduced inspection may start.
struct ReducedOffer {
    int lots = 0;
    int units = 0;
    int defectives = 0;
    std::optional<LimitNumber> limit; ///< Under a standard that has Table VIII.
    Phrase words;
};

/// How far a class on normal inspection has come toward reduced.
struct ReducedProgress {
    std::optional<ReducedOffer> offer;
    std::optional<int> score; ///< Under a standard that keeps a switching score.
    Phrase outlook;           ///< While there is no offer.
};

/// All that differs between the standards. They tighten, relax and discontinue alike.
struct Standard {
    /// Files in tables/. Empty where no source gives the table.
    std::string_view single_table;
    std::string_view double_table;
    std::string_view multiple_table;
    /// What a lot adds to the switching score, if a class accepted it at this stage, from 0, with
    /// so many defectives.
    int (*points)(const Stages& stages, std::size_t stage, int defectives);
    /// From the lots that have been accepted in a row on normal inspection, oldest first.
    ReducedProgress (*toward_reduced)(std::span<const ClassResult> accepted, const Aql& aql);

    [[nodiscard]] std::string_view staged_table(PlanType type) const {
        return type == PlanType::multiple ? multiple_table : double_table;
    }
};

/// Why single sampling serves in place of a type that a standard lacks the table for.
Phrase unsourced_words(PlanType type);

/// Null for a method with no severities. Two names of one standard give the same.
const Standard* standard_of(SamplingMethod method);

} // namespace lcdqc
