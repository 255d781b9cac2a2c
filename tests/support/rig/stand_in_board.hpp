#pragma once

#include "tests/support/rig/lag.hpp"

#include <array>

namespace lcdqc::test {

/// docs/jigs/reference.cir, quick enough for real time. A test holds its figures to the netlist's.
class StandInBoard {
public:
    static constexpr double idd_shunt = 4.7;       ///< In Ω.
    static constexpr double vdd_limit = 25;        ///< In mA, that the socket can have.
    static constexpr double sink_resistance = 2.2; ///< With the relay, the leads and the pins.
    static constexpr double leak_resistance = 4674;
    /// What an INA226 draws through its own shunt, in mA.
    static double stray_current(double vdd) { return 0.010 * std::tanh(vdd) + vdd / 830; }

    /// `corner` is the netlist's `tol`.
    explicit StandInBoard(double corner) : corner_(corner) {}

    std::array<double, 4> dac{}; ///< In V.
    bool reverse = false;
    Lag rail{microseconds(470), microseconds(1200)};
    Lag v0{microseconds(470), microseconds(470)};
    Lag light{microseconds(470), microseconds(400)};
    Lag limit{microseconds(420), microseconds(20)}; ///< In mA.

    void set_lines(bool logic, bool backlight, bool beat, Duration now);
    /// Lets `span` pass, up to `now`.
    void follow(Duration span, Duration now);
    [[nodiscard]] bool settled(Duration now);
    /// The logic's line is high, but the watchdog has run out.
    [[nodiscard]] bool dropped(Duration now) const { return lines_[0] && !powered(0, now); }

private:
    [[nodiscard]] bool powered(std::size_t half, Duration now) const {
        return lines_.at(half) && now < until_.at(half);
    }
    void aim(Duration now);

    double corner_;
    std::array<bool, 2> lines_{};
    bool beat_ = false;
    std::array<Duration, 2> until_{};
};

} // namespace lcdqc::test
