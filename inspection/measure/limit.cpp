#include "inspection/measure/limit.hpp"

namespace lcdqc {

Phrase origin_phrase(const std::string& origin) {
    if (origin == house_origin) {
        return say("house");
    }
    const bool numbered = !origin.empty() && origin[0] >= '0' && origin[0] <= '9';
    return numbered ? say("section {}", origin) : Phrase(origin);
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
    return bounded() ? origin_phrase((min ? min : max)->origin) : Phrase();
}

} // namespace lcdqc
