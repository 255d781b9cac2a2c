#pragma once

#include "inspection/text/number.hpp"
#include "inspection/text/phrase.hpp"

#include <compare>

namespace lcdqc {

enum class Dimension {
    length,      ///< mm
    voltage,     ///< V
    current,     ///< mA
    time,        ///< ms
    power,       ///< mW
    temperature, ///< °C
    frequency,   ///< kHz
    luminance,   ///< cd/m²
    wavelength,  ///< nm
    percentage,  ///< %
    angle,       ///< °
    resistance,  ///< Ω
    plain
};

/// The unit whose millionths a value of this dimension counts.
std::string unit_of(Dimension dimension);
Dimension dimension_of(std::string_view unit);

/// Such as "4.4 V".
std::string quantity_text(std::int64_t millionths, Dimension dimension);

/// Reads a number and a unit of the dimension, such as "15 µA". Throws InputError.
std::int64_t parse_quantity(std::string_view text, Dimension dimension);
/// As `parse_quantity`, but a bare number is in the dimension's own unit.
std::int64_t parse_reading(std::string_view text, Dimension dimension);

/// An exact amount: whole millionths of its dimension's unit, which makes nm, µV, nA and ns.
template <Dimension D>
struct Quantity {
    static constexpr Dimension dimension = D;
    std::int64_t millionths = 0;

    /// The nearest quantity to `units` of the dimension's unit.
    static constexpr Quantity of(double units) {
        return {static_cast<std::int64_t>(units * million + (units < 0 ? -0.5 : 0.5))};
    }
    [[nodiscard]] constexpr double units() const {
        return static_cast<double>(millionths) / million;
    }
    operator Phrase() const { return quantity_text(millionths, D); }

    constexpr auto operator<=>(const Quantity&) const = default;
    constexpr Quantity operator+(Quantity other) const { return {millionths + other.millionths}; }
    constexpr Quantity operator-(Quantity other) const { return {millionths - other.millionths}; }
    constexpr Quantity operator-() const { return {-millionths}; }
    constexpr Quantity operator*(std::int64_t factor) const { return {millionths * factor}; }
    constexpr Quantity operator/(std::int64_t divisor) const { return {millionths / divisor}; }
};

using Length = Quantity<Dimension::length>;
using Voltage = Quantity<Dimension::voltage>;
using Current = Quantity<Dimension::current>;
using Duration = Quantity<Dimension::time>;
using Power = Quantity<Dimension::power>;
using Temperature = Quantity<Dimension::temperature>;
using Frequency = Quantity<Dimension::frequency>;
using Luminance = Quantity<Dimension::luminance>;
using Wavelength = Quantity<Dimension::wavelength>;
using Percentage = Quantity<Dimension::percentage>;
using Resistance = Quantity<Dimension::resistance>;
using Plain = Quantity<Dimension::plain>;

constexpr Length millimetres(double n) {
    return Length::of(n);
}
constexpr Voltage volts(double n) {
    return Voltage::of(n);
}
constexpr Current milliamps(double n) {
    return Current::of(n);
}
constexpr Duration milliseconds(double n) {
    return Duration::of(n);
}
constexpr Duration microseconds(double n) {
    return Duration::of(n / 1000);
}
constexpr Temperature celsius(double n) {
    return Temperature::of(n);
}
constexpr Frequency kilohertz(double n) {
    return Frequency::of(n);
}

constexpr Power operator*(Voltage voltage, Current current) {
    return {voltage.millionths * current.millionths / million};
}
constexpr Current operator/(Power power, Voltage voltage) {
    return {power.millionths * million / voltage.millionths};
}
constexpr Voltage operator/(Power power, Current current) {
    return {power.millionths * million / current.millionths};
}

} // namespace lcdqc
