#pragma once

#include "inspection/spec/module_spec.hpp"

namespace lcdqc {

/// What a source is told. It holds the regulated quantity, and treats the other as a limit.
struct Drive {
    Regulation regulation = Regulation::voltage;
    Voltage voltage;
    Current current;
    bool operator==(const Drive&) const = default;
};

constexpr Temperature rated_temperature = celsius(25);

/// How to drive one backlight at one ambient temperature without passing a derated rating.
struct BacklightDrives {
    Drive probe;       ///< Too weak to harm a shorted or reversed backlight.
    Drive measurement; ///< The datasheet's test condition, for moments only.
    Drive viewing;     ///< For as long as someone looks: at most 60 % of the maximum current.
    std::optional<Power> power_ceiling;
    Current headroom; ///< From a test current up to the absolute maximum, if the datasheet has one.
    /// A rating keeps the source's limit at the very maximum that is judged, or just above it.
    bool tight = false;
};

/// Throws InputError if the test condition is above a ceiling at this temperature.
BacklightDrives backlight_drives(const BacklightSpec& spec, Temperature ambient);

} // namespace lcdqc
