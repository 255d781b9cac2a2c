#pragma once

#include "inspection/measure/quantity.hpp"

#include <cmath>

namespace lcdqc::test {

/// A level that follows its target, with one time constant going up and another going down.
struct Lag {
    Duration rise;
    Duration fall;
    double target = 0;
    double value = 0;

    [[nodiscard]] bool settled() const { return value == target; }
    void follow(Duration span) {
        value = target +
                (value - target) * std::exp(-span.units() / (target > value ? rise : fall).units());
        value = std::abs(value - target) < 2e-4 ? target : value;
    }
};

} // namespace lcdqc::test
