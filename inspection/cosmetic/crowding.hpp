#pragma once

#include "inspection/cosmetic/finding.hpp"

namespace lcdqc {

/// A finding's index and centre.
struct Placed {
    int index;
    Point position;
};

struct PlacedPair {
    int first;
    int second;
    std::int64_t distance_squared; ///< In nm², exact.

    /// Rounded down to 1 µm, so that a distance below a limit never reads as the limit.
    [[nodiscard]] Length distance() const;
};

std::optional<PlacedPair> closest_pair(const std::vector<Placed>& findings);

/// The indexes of the most findings that an upright square holds, its border included.
std::vector<int> densest_square(std::vector<Placed> findings, Length side);

} // namespace lcdqc
