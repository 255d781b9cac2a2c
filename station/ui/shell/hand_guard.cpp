#include "station/ui/shell/hand_guard.hpp"

#include <algorithm>
#include <chrono>
#include <cstdlib>

namespace lcdqc::ui {
namespace {

// X11 repeats a held key as a release and a press with one stamp. Qt spots that only if both have
// arrived, which on a busy machine they need not have. No finger lifts and presses this quickly.
constexpr int least_release_ms = 25;
constexpr int double_enter_ms = 150;
// Qt's own limit for a double click. Nobody reads a screen and answers it any sooner.
constexpr int settling_ms = 400;
// Two clocks drift apart by less than a millisecond in this long.
constexpr int drift_ms = 5000;

} // namespace

std::int64_t HandGuard::now() {
    using namespace std::chrono;
    return duration_cast<std::chrono::milliseconds>(steady_clock::now().time_since_epoch()).count();
}

std::int64_t HandGuard::made_at(std::uint64_t stamp, std::int64_t received) {
    // The server's clock has 32 bits, and may start anywhere. The quickest event so far says where.
    const auto lag = static_cast<std::uint32_t>(received - stamp);
    const bool same_clock = lag_ && std::abs(static_cast<std::int32_t>(*lag_)) < 50;
    if (const std::int64_t drift = (received - lag_seen_) / drift_ms; lag_ && !same_clock) {
        *lag_ += static_cast<std::uint32_t>(drift);
        lag_seen_ += drift * drift_ms;
    }
    if (!lag_ || static_cast<std::int32_t>(lag - *lag_) < 0) {
        lag_ = lag;
        lag_seen_ = received;
    }
    return received - (lag - *lag_);
}

bool HandGuard::pressed_afresh(int key, std::int64_t made) {
    const auto [known, first] = released_.try_emplace(key);
    const auto release = known->second;
    known->second.reset();
    return first ||
           (release && std::max<std::int64_t>(made - *release, 0) >= scaled(least_release_ms));
}

void HandGuard::released(int key, std::int64_t made) {
    released_[key] = made;
}

bool HandGuard::doubles_enter(std::int64_t made, bool ends_text) {
    const bool doubles = !ends_text && scan_ended_ && made - *scan_ended_ < scaled(double_enter_ms);
    scan_ended_ = ends_text ? std::optional(made) : std::nullopt;
    return doubles;
}

void HandGuard::delay_enter(int time) {
    enter_delay_ = scaled(time);
    enter_from_.reset();
}

void HandGuard::painted(std::int64_t at) {
    painted_ = painted_.value_or(at);
    enter_from_ = enter_from_.value_or(at);
}

bool HandGuard::had_settled(std::int64_t made) const {
    return painted_ && made >= std::max(*painted_, acted_) + scaled(settling_ms);
}

double HandGuard::enter_readiness(std::int64_t made) const {
    if (enter_delay_ == 0) {
        return 1;
    }
    return std::clamp(static_cast<double>(made - enter_from_.value_or(made)) /
                          static_cast<double>(enter_delay_),
                      0.0, 1.0);
}

std::int64_t HandGuard::scaled(int time) const {
    return static_cast<std::int64_t>(time * time_scale_);
}

} // namespace lcdqc::ui
