#include "inspection/cosmetic/crowding.hpp"

#include <algorithm>
#include <cmath>

namespace lcdqc {

Length PlacedPair::distance() const {
    return {static_cast<std::int64_t>(std::sqrt(static_cast<double>(distance_squared))) / 1000 *
            1000};
}

std::optional<PlacedPair> closest_pair(const std::vector<Placed>& findings) {
    std::optional<PlacedPair> closest;
    for (auto a = findings.begin(); a != findings.end(); ++a) {
        for (auto b = a + 1; b != findings.end(); ++b) {
            const std::int64_t dx = (a->position.x - b->position.x).millionths;
            const std::int64_t dy = (a->position.y - b->position.y).millionths;
            if (!closest || dx * dx + dy * dy < closest->distance_squared) {
                closest = {a->index, b->index, dx * dx + dy * dy};
            }
        }
    }
    return closest;
}

std::vector<int> densest_square(std::vector<Placed> findings, Length side) {
    std::ranges::sort(findings, {}, [](const Placed& each) { return each.position.y; });
    std::vector<int> best;
    // Some densest square has a finding on its left edge and one on its top edge.
    for (const auto& leftmost : findings) {
        std::vector<Placed> strip;
        std::ranges::copy_if(findings, std::back_inserter(strip), [&](const Placed& each) {
            const Length across = each.position.x - leftmost.position.x;
            return across >= Length{} && across <= side;
        });
        for (std::size_t top = 0, end = 0; top < strip.size(); ++top) {
            while (end < strip.size() && strip[end].position.y - strip[top].position.y <= side) {
                ++end;
            }
            if (end - top > best.size()) {
                best.clear();
                for (std::size_t at = top; at < end; ++at) {
                    best.push_back(strip[at].index);
                }
            }
        }
    }
    std::ranges::sort(best);
    return best;
}

} // namespace lcdqc
