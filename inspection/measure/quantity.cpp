#include "inspection/measure/quantity.hpp"

#include "inspection/text/errors.hpp"
#include "inspection/text/words.hpp"

#include <cstdlib>

namespace lcdqc {
namespace {

struct UnitSymbol {
    std::string_view symbol;
    Dimension dimension;
    std::int64_t times = 1;
    std::int64_t over = 1;
};

// A dimension's own unit comes first.
constexpr std::array unit_symbols{
    UnitSymbol{"mm", Dimension::length},
    UnitSymbol{"µm", Dimension::length, 1, 1000},
    UnitSymbol{"V", Dimension::voltage},
    UnitSymbol{"mV", Dimension::voltage, 1, 1000},
    UnitSymbol{"mA", Dimension::current},
    UnitSymbol{"µA", Dimension::current, 1, 1000},
    UnitSymbol{"A", Dimension::current, 1000},
    UnitSymbol{"ms", Dimension::time},
    UnitSymbol{"ns", Dimension::time, 1, million},
    UnitSymbol{"µs", Dimension::time, 1, 1000},
    UnitSymbol{"s", Dimension::time, 1000},
    UnitSymbol{"min", Dimension::time, 60'000},
    UnitSymbol{"h", Dimension::time, 3'600'000},
    UnitSymbol{"mW", Dimension::power},
    UnitSymbol{"W", Dimension::power, 1000},
    UnitSymbol{"°C", Dimension::temperature},
    UnitSymbol{"C", Dimension::temperature},
    UnitSymbol{"kHz", Dimension::frequency},
    UnitSymbol{"cd/m²", Dimension::luminance},
    UnitSymbol{"cd/m2", Dimension::luminance},
    UnitSymbol{"nm", Dimension::wavelength},
    UnitSymbol{"%", Dimension::percentage},
    UnitSymbol{"°", Dimension::angle},
    UnitSymbol{"deg", Dimension::angle},
    UnitSymbol{"Ω", Dimension::resistance},
    UnitSymbol{"ohm", Dimension::resistance},
    UnitSymbol{"", Dimension::plain},
};

std::int64_t parse_with_unit(std::string_view text, Dimension dimension, bool may_be_bare) {
    const std::string clean = substituted(substituted(trimmed(text), "−", "-"), "–", "-");
    const auto number_end = clean.find_first_not_of("0123456789.,+-eE");
    if (number_end == 0 || (number_end == std::string::npos && may_be_bare)) {
        return parse_decimal(clean);
    }
    std::string symbol = number_end == std::string::npos ? "" : trimmed(clean.substr(number_end));
    for (const std::string_view micro : {"u", "\u03BC"}) {
        symbol = symbol.starts_with(micro) ? "µ" + symbol.substr(micro.size()) : symbol;
    }
    Words fitting;
    for (const auto& unit : unit_symbols) {
        if (unit.dimension != dimension) {
            continue;
        }
        // Elsewhere the case matters, as in mA and MA.
        if (unit.symbol == (dimension == Dimension::luminance ? folded(symbol) : symbol) ||
            unit.symbol == symbol) {
            const std::int64_t number = parse_decimal(clean.substr(0, number_end));
            if (std::abs(number) > INT64_MAX / 2 / unit.times) {
                throw InputError(say("{} is too large.", clean));
            }
            return rounded_to(number * unit.times, unit.over) / unit.over;
        }
        fitting.emplace_back(unit.symbol);
    }
    if (dimension == Dimension::plain) {
        return parse_decimal(clean);
    }
    throw InputError(symbol.empty()
                         ? say("\"{}\" has no unit. Use one of: {}.", clean, join(fitting))
                         : say("\"{}\" has the wrong unit. Use one of: {}.", clean.substr(0, 100),
                               join(fitting)));
}

} // namespace

std::string unit_of(Dimension dimension) {
    for (const auto& unit : unit_symbols) {
        if (unit.dimension == dimension) {
            return std::string(unit.symbol);
        }
    }
    return {};
}

Dimension dimension_of(std::string_view unit) {
    for (const auto& known : unit_symbols) {
        if (known.symbol == unit) {
            return known.dimension;
        }
    }
    return Dimension::plain;
}

std::string quantity_text(std::int64_t millionths, Dimension dimension) {
    const bool small = millionths != 0 && std::abs(millionths) < million / 10;
    if (small && dimension == Dimension::time && std::abs(millionths) < 10'000) {
        return std::to_string(millionths) + " ns";
    }
    if (small && (dimension == Dimension::time || dimension == Dimension::current)) {
        return decimal_text(millionths * 1000) + (dimension == Dimension::time ? " µs" : " µA");
    }
    const bool attached = dimension == Dimension::plain || dimension == Dimension::angle;
    return decimal_text(millionths) + (attached ? "" : " ") + unit_of(dimension);
}

std::int64_t parse_quantity(std::string_view text, Dimension dimension) {
    return parse_with_unit(text, dimension, false);
}

std::int64_t parse_reading(std::string_view text, Dimension dimension) {
    return parse_with_unit(text, dimension, true);
}

} // namespace lcdqc
