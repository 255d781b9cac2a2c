#pragma once

#include "inspection/measure/quantity.hpp"
#include "tests/support/converters.hpp"
#include "tests/support/rig/wire.hpp"

#include <functional>
#include <map>
#include <optional>

namespace lcdqc::test {

/// An I²C bus as i2c-dev offers it, with INA226s and an MCP4728 on it.
class StandInI2c {
public:
    struct MonitorPins {
        double shunt = 0; ///< In V.
        double bus = 0;
    };

    Converters converters;
    std::map<int, std::function<MonitorPins()>> monitors; ///< By address.
    /// Told a channel's output, in V. Without it there is no DAC.
    std::function<void(int, double)> dac_changed;
    int held_by_driver = 0; ///< An address.

    /// Returns 0 or an errno.
    int ioctl(int connection, IoctlMessage& message, Duration now);

private:
    /// A result appears only when its conversion has had all its time.
    struct Monitor {
        std::array<int, 2> results{};
        std::array<int, 2> coming{};
        std::optional<Duration> ready_at;
        bool ready = false;
    };

    void talk_to_monitor(int address, I2cTransfer& transfer, Duration now);
    void talk_to_dac(I2cTransfer& transfer);

    std::map<int, int> addresses_;
    std::map<int, Monitor> states_;
    std::array<int, 4> dac_words_{};
};

} // namespace lcdqc::test
