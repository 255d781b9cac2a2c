#include "inspection/measure/limit.hpp"

#include "inspection/text/words.hpp"

#include <cstdlib>

namespace lcdqc {

Phrase origin_phrase(const std::string& origin) {
    if (origin == house_origin) {
        return say("in-house");
    }
    if (origin == datasheet_origin) {
        return say("the datasheet");
    }
    const bool numbered = !origin.empty() && is_digit(origin[0]);
    return numbered ? say("section {}", origin) : Phrase(origin);
}

std::string Limit::reading_text(std::int64_t value) const {
    std::int64_t step = 1;
    while (std::abs(value) / step >= 100'000) {
        step *= 10;
    }
    const std::int64_t rounded = (value + (value < 0 ? -step : step) / 2) / step * step;
    const auto moves = [&](const std::optional<Bound>& bound) {
        return bound && (rounded <=> bound->value) != (value <=> bound->value);
    };
    return quantity_text(moves(min) || moves(max) ? value : rounded, dimension);
}

Phrase Limit::range() const {
    if (min && max) {
        return say("{} to {}", quantity_text(min->value, dimension),
                   quantity_text(max->value, dimension));
    }
    if (min) {
        return say("at least {}", quantity_text(min->value, dimension));
    }
    return max ? say("at most {}", quantity_text(max->value, dimension)) : say("no limit");
}

Phrase Limit::origins() const {
    if (min && max && min->origin != max->origin) {
        return say("min {}, max {}", origin_phrase(min->origin), origin_phrase(max->origin));
    }
    if (!bounded()) {
        return {};
    }
    const std::string& origin = (min ? min : max)->origin;
    return origin == house_origin ? say("in-house limit") : origin_phrase(origin);
}

} // namespace lcdqc
