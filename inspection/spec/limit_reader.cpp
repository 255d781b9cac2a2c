#include "inspection/spec/spec_reader.hpp"
#include "inspection/text/setting.hpp"

namespace lcdqc {

Limit read_limit(const Setting& setting, Dimension dimension, int most) {
    setting.only({"min", "typ", "max", "house_min", "house_max", "origin"});
    const auto amount = [&](const Setting& value) {
        return value.amount(dimension, 0, most * million);
    };
    const auto bound = [&](const std::string& key) -> std::optional<Bound> {
        const Setting* house = setting.find("house_" + key);
        const Setting* given = setting.find(key);
        if (house != nullptr && given != nullptr) {
            setting.refuse(say("has both {} and house_{0}. Keep one.", key));
        }
        if (house != nullptr) {
            return Bound{amount(*house), std::string(house_origin)};
        }
        if (given != nullptr) {
            return Bound{amount(*given), setting["origin"].parsed([](const auto& text) {
                             return required_text(text, say("the origin"));
                         })};
        }
        return std::nullopt;
    };
    Limit limit{dimension, bound("min"), bound("max")};
    if (limit.min && limit.max && limit.min->value > limit.max->value) {
        setting.refuse(say("has a minimum of {}, above its maximum of {}. Correct one of them.",
                           quantity_text(limit.min->value, dimension),
                           quantity_text(limit.max->value, dimension)));
    }
    if (const Setting* typical = setting.find("typ")) {
        limit.typical = amount(*typical);
        if (!limit.admits(*limit.typical)) {
            typical->refuse(say("is {}, but the limit is {}.",
                                quantity_text(*limit.typical, dimension), limit.range()));
        }
    }
    if (!limit.bounded() && !limit.typical) {
        setting.refuse(say("needs a min, a typ or a max."));
    }
    return limit;
}

void require_both_bounds(const Setting& setting, const Limit& limit) {
    if (!limit.min || !limit.max) {
        setting.refuse(say("needs a minimum and a maximum, or a faulty module could pass. Where "
                           "the datasheet gives none, set house_min or house_max."));
    }
}

} // namespace lcdqc
