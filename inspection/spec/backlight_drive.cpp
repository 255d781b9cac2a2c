#include "inspection/spec/backlight_drive.hpp"

#include "inspection/text/errors.hpp"

#include <algorithm>

namespace lcdqc {
namespace {

template <typename Q>
std::optional<Q> derated(const std::optional<Q>& rating, Q per_degree, Temperature ambient) {
    const std::int64_t excess = std::max(Temperature{}, ambient - rated_temperature).millionths;
    return rating ? std::optional(*rating - per_degree * excess / million) : std::nullopt;
}

template <typename Q>
void require_below(Q needed, const std::optional<Q>& ceiling, Temperature ambient) {
    if (ceiling && needed > *ceiling) {
        throw InputError(say("the backlight test needs up to {}, above the absolute maximum of {} "
                             "at {}.",
                             needed, *ceiling, ambient));
    }
}

} // namespace

BacklightDrives backlight_drives(const BacklightSpec& spec, Temperature ambient) {
    const auto most_current = derated(spec.max_current, spec.current_derating, ambient);
    const auto most_power = derated(spec.max_power, spec.power_derating, ambient);
    require_below(spec.current.high(), most_current, ambient);
    require_below(spec.voltage.high() * spec.current.high(), most_power, ambient);

    Drive test{spec.regulation, spec.voltage.high(), spec.current.high()};
    if (spec.regulation == Regulation::voltage) {
        test.current = most_current.value_or(test.current);
        test.current =
            std::min(test.current, most_power ? *most_power / test.voltage : test.current);
    } else {
        test.voltage = std::min(test.voltage + volts(0.6), spec.voltage_ceiling);
        test.voltage =
            std::min(test.voltage, most_power ? *most_power / test.current : test.voltage);
    }
    const bool clears = spec.regulation == Regulation::voltage
                            ? test.current > spec.current.high() * 102 / 100
                            : test.voltage > spec.voltage.high() * 102 / 100;

    Drive viewing = test;
    viewing.current = most_current ? std::min(test.current, *most_current * 6 / 10) : test.current;
    const Drive probe{Regulation::current,
                      std::min(test.voltage, spec.reverse_voltage.value_or(test.voltage)),
                      std::min(milliamps(2), spec.current.nominal() / 5)};
    return {probe,
            test,
            viewing,
            most_power,
            spec.regulation == Regulation::current
                ? most_current.value_or(test.current) - test.current
                : Current{},
            !clears};
}

} // namespace lcdqc
