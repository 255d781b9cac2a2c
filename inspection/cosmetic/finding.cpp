#include "inspection/cosmetic/finding.hpp"

#include "inspection/text/errors.hpp"

namespace lcdqc {
namespace {

// Also keeps squared distances, in nm², within 64 bits.
constexpr Length largest_length = millimetres(1000);

} // namespace

Phrase title_of(DefectClass defect_class) {
    switch (defect_class) {
    case DefectClass::critical: return say("Critical");
    case DefectClass::major: return say("Major");
    case DefectClass::minor: break;
    }
    return say("Minor");
}

std::string symbol_of(Measure measure) {
    constexpr std::array symbols{"L", "W", "X", "Y", "Z", "D", "θ", "A", "B"};
    return symbols.at(static_cast<std::size_t>(measure));
}

Dimension dimension_of(Measure measure) {
    return measure == Measure::angle ? Dimension::angle : Dimension::length;
}

std::int64_t parse_measure(std::string_view text, Measure measure) {
    const Dimension dimension = dimension_of(measure);
    const std::int64_t value = parse_reading(text, dimension);
    const std::int64_t most = measure == Measure::angle ? 180 * million : largest_length.millionths;
    if (value < 0 || value > most) {
        throw InputError(say("{} is outside the possible 0 to {}.", trimmed(text),
                             quantity_text(most, dimension)));
    }
    return value;
}

Length parse_coordinate(std::string_view text) {
    const Length value{parse_reading(text, Dimension::length)};
    if (value < -largest_length || value > largest_length) {
        throw InputError(
            say("{} is more than {} from the viewing area.", trimmed(text), largest_length));
    }
    return value;
}

} // namespace lcdqc
