#pragma once

#include <map>

namespace lcdqc {

/// A set of positions from 1, kept as runs, so that a lot that is worked through in order takes no
/// more room as it goes on.
class PositionSet {
public:
    /// False if it was there already.
    bool insert(int position);
    void erase(int position);

    [[nodiscard]] bool contains(int position) const { return first_missing(position) != position; }
    [[nodiscard]] int first_missing(int from) const;
    [[nodiscard]] int count_up_to(int last) const;

private:
    std::map<int, int> runs_; ///< From a run's first position to its last.
};

} // namespace lcdqc
