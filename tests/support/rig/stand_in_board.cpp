#include "tests/support/rig/stand_in_board.hpp"

#include <algorithm>

namespace lcdqc::test {

void StandInBoard::set_lines(bool logic, bool backlight, bool beat, Duration now) {
    lines_ = {logic, backlight};
    for (std::size_t half = 0; half < 2; ++half) {
        if (!lines_.at(half)) {
            until_.at(half) = {};
        } else if (beat && !beat_) {
            until_.at(half) = now + milliseconds(990 * (1 + 0.21 * corner_));
        }
    }
    beat_ = beat;
}

void StandInBoard::aim(Duration now) {
    const double offset = 0.007 * corner_;
    const auto gain = [&](double ratio) { return 1 + ratio * (1 + 0.02 * corner_); };
    const auto regulated = [&](double reference, double ratio) {
        return 1.25 * (1 + 0.04 * corner_) + std::max(reference + offset, 0.0) * gain(ratio);
    };
    rail.target = powered(0, now) ? regulated(dac[0], 1.3) : 0;
    v0.target = std::clamp((dac[1] + 0.0045 * corner_) * gain(0.47), 0.0, rail.target);
    light.target = powered(1, now) ? regulated(dac[2], 4.3) : 0;
    const double asked = dac[3] / (1 + 7.5 * (1 - 0.02 * corner_)) + offset - 0.015;
    limit.target =
        powered(1, now) ? std::max(asked, 0.0) * 1000 / (1.1 * (1 - 0.01 * corner_)) * 1.0045 : 0;
}

void StandInBoard::follow(Duration span, Duration now) {
    aim(now);
    for (Lag* each : {&rail, &v0, &light, &limit}) {
        each->follow(span);
    }
}

bool StandInBoard::settled(Duration now) {
    aim(now);
    return rail.settled() && v0.settled() && light.settled() && limit.settled();
}

} // namespace lcdqc::test
