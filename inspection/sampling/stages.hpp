#pragma once

#include "inspection/text/words.hpp"

#include <optional>

// How a class goes through the stages of its plan. The tally and the risks both follow this.

namespace lcdqc {

/// With `n` units inspected in all: accept with `ac` defectives or fewer, reject with `re` or more.
struct SampleStage {
    int n = 0;
    std::optional<int> ac; ///< Nothing if this stage can reject but not accept.
    int re = 1;
    bool operator==(const SampleStage&) const = default;
};
/// A single plan has one.
using Stages = std::vector<SampleStage>;

enum class PlanType { single, double_sampling, multiple };
template <>
struct Named<PlanType> {
    static constexpr std::array names{"single", "double", "multiple"};
};
inline constexpr std::array all_plan_types{PlanType::single, PlanType::double_sampling,
                                           PlanType::multiple};
/// Such as "double sampling".
Phrase title_of(PlanType type);
PlanType type_of(const Stages& stages);

enum class ClassVerdict {
    open,
    accepted,
    between, ///< Accepted on reduced inspection with more than Ac, which ends reduced inspection.
    rejected
};
template <>
struct Named<ClassVerdict> {
    static constexpr std::array names{"open", "accepted", "between", "rejected"};
};

/// Of a complete stage, counted from 0, with this many defectives so far. Open calls for the next.
ClassVerdict verdict_at(const Stages& stages, std::size_t stage, int defectives);

/// The units that a stage adds to those before it.
int own_size(const Stages& stages, std::size_t stage);
/// Its Ac as the tables print it: "#" if it cannot accept.
std::string ac_text(const SampleStage& stage);
/// What that mark means.
Phrase no_acceptance_words();

/// How many stages so many units fill.
std::size_t stages_filled(const Stages& stages, int units);
/// The end of the first stage that goes beyond `units`, or 0 if none does.
int end_beyond(const Stages& stages, int units);
/// How many defectives among `units` hold a lot: the Re of the last stage that so many units fill,
/// or else of the first.
int holding_number(const Stages& stages, int units);
/// The fewest units on which a lot can be accepted with this many defectives, if it can at all.
std::optional<int> units_to_accept(const Stages& stages, int defectives);

} // namespace lcdqc
