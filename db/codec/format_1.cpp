#include "db/codec/format_1.hpp"

#include <algorithm>

namespace lcdqc {
namespace {

template <typename Enum>
Enum starting_with(const std::string& start) {
    const auto& names = Named<Enum>::names;
    const auto* const found =
        std::ranges::find_if(names, [&](std::string_view name) { return name.starts_with(start); });
    if (found == names.end()) {
        throw std::invalid_argument("unknown value " + start);
    }
    return static_cast<Enum>(found - names.begin());
}

} // namespace

LotResult unpacked_result(std::string_view packed, int defective_units) {
    const Words words = split(packed, " ");
    LotResult result{starting_with<LotStatus>(words.at(0)), words.at(1) == "finished",
                     words.at(2) == "counts"};
    result.overturns = words.back() == "overturns";
    int uncounted = defective_units;
    for (std::size_t at = 3; at < words.size() - (result.overturns ? 1 : 0); ++at) {
        const Words parts = split(words[at], ":");
        const int defectives = std::stoi(parts.at(3));
        result.classes.push_back({starting_with<DefectClass>(parts.at(0)),
                                  starting_with<Severity>(parts.at(1).substr(0, 1)),
                                  starting_with<ClassVerdict>(parts.at(1).substr(1)),
                                  std::stoi(parts.at(2)), defectives, defectives});
        uncounted -= defectives;
    }
    // The units that no class counted lay beyond the sample of their own, so they belong to a class
    // whose sample was not the largest.
    for (auto& each : result.classes) {
        if (each.inspected <
            std::ranges::max(result.classes, {}, &ClassResult::inspected).inspected) {
            each.known += std::max(uncounted, 0);
        }
    }
    return result;
}

AttemptNote note_of_failure(const UnitRecord& failure) {
    return {.stamp = failure.stamp,
            .slot = failure.slot(),
            .serial = failure.serial,
            .run = failure.run};
}

} // namespace lcdqc
