#pragma once

#include <algorithm>
#include <cmath>

namespace lcdqc::test {

/// The MCP4728 and the INA226 with their datasheets' errors. At a `corner` of 1 each is at the end
/// of its tolerance that reads or drives high, and at -1 low.
struct Converters {
    double corner = 0;

    /// The reference is within 2 %, the gain 1.25 %, the offset 20 mV and the bow 13 codes.
    [[nodiscard]] double dac_volts(int code) const {
        const double along = code / 4095.0;
        const double bow = 13 * 4 * along * (1 - along);
        return std::max(0.0,
                        0.0005 * (code * (1 + 0.0325 * corner) + bow * corner) + 0.02 * corner);
    }
    [[nodiscard]] int shunt_count(double across) const {
        return counted((across * (1 + 0.001 * corner) + 10e-6 * corner) / 2.5e-6, -32768);
    }
    [[nodiscard]] int bus_count(double at_pin) const {
        return counted((at_pin * (1 + 0.001 * corner) + 0.0075 * corner) / 1.25e-3, 0);
    }

private:
    static int counted(double counts, double least) {
        return static_cast<int>(std::clamp(std::round(counts), least, 32767.0));
    }
};

} // namespace lcdqc::test
