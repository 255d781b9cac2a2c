#include "inspection/records/position_set.hpp"

#include <algorithm>

namespace lcdqc {

bool PositionSet::insert(int position) {
    if (contains(position)) {
        return false;
    }
    int last = position;
    if (const auto next = runs_.find(position + 1); next != runs_.end()) {
        last = next->second;
        runs_.erase(next);
    }
    (contains(position - 1) ? std::prev(runs_.upper_bound(position))->second : runs_[position]) =
        last;
    return true;
}

void PositionSet::erase(int position) {
    if (!contains(position)) {
        return;
    }
    const auto run = std::prev(runs_.upper_bound(position));
    if (run->second > position) {
        runs_[position + 1] = run->second;
    }
    if (run->first == position) {
        runs_.erase(run);
    } else {
        run->second = position - 1;
    }
}

int PositionSet::first_missing(int from) const {
    const auto next = runs_.upper_bound(from);
    return next == runs_.begin() ? from : std::max(from, std::prev(next)->second + 1);
}

int PositionSet::count_up_to(int last) const {
    int count = 0;
    for (auto run = runs_.begin(); run != runs_.end() && run->first <= last; ++run) {
        count += std::min(run->second, last) - run->first + 1;
    }
    return count;
}

} // namespace lcdqc
