#include "inspection/spec/table_readers.hpp"

namespace lcdqc {
namespace {

/// Such as "±0.5 mm", or "5 %" of the typical value.
void apply_tolerance(const Setting& tolerance, const std::string& origin, Limit& limit) {
    if (!limit.typical || limit.bounded()) {
        tolerance.refuse(say("goes with typ, and takes the place of min and max."));
    }
    const std::int64_t typical = limit.typical.value();
    const std::int64_t reach = tolerance.parsed([&](const std::string& text) {
        const std::string amount = trimmed(substituted(substituted(text, "±", ""), "+/-", ""));
        const bool share = amount.ends_with('%') && limit.dimension != Dimension::percentage;
        const std::int64_t value =
            parse_quantity(amount, share ? Dimension::percentage : limit.dimension);
        if (value < 0 || value > (share ? 100 * million : std::abs(typical))) {
            throw InputError(say("it must be {} to {}.", 0, "100 %"));
        }
        return share ? std::abs(typical) / 100 * value / million : value;
    });
    limit.min = {typical - reach, origin};
    limit.max = {typical + reach, origin};
}

} // namespace

std::string origin_in(const Setting& table, std::string_view otherwise) {
    if (table.is_borrowed()) {
        return std::string(house_origin);
    }
    const Setting* given = table.find("origin");
    const std::string own = given == nullptr || given->is_borrowed() ? "" : trimmed(given->text());
    return own.empty() ? std::string(otherwise) : own;
}

void disown_mixture(const Setting& table, const Words& keys, std::string& origin,
                    ModuleSpec& spec) {
    Words borrowed;
    for (const auto& key : keys) {
        if (const Setting* given = table.is_table() ? table.find(key) : nullptr;
            given != nullptr && given->is_borrowed()) {
            borrowed.push_back(key);
        }
    }
    if (!borrowed.empty() && origin != house_origin) {
        origin = house_origin;
        spec.assumptions.push_back(
            say("{} is shown as in-house, since it borrows: {}", table.key(), join(borrowed)));
    }
}

Limit read_limit(const Setting& setting, Dimension dimension, int most, int least) {
    const auto amount = [&](const Setting& value) {
        return value.amount(dimension, least * million, most * million);
    };
    if (!setting.is_table()) {
        return {.dimension = dimension, .typical = amount(setting)};
    }
    const auto bound = [&](const std::string& key) -> std::optional<Bound> {
        const Setting* house = setting.find("house_" + key);
        const Setting* given = setting.find(key);
        if (house != nullptr && given != nullptr) {
            setting.refuse(say("has both {} and house_{0}. Keep one.", key));
        }
        if (house != nullptr) {
            return Bound{amount(*house), std::string(house_origin)};
        }
        return given != nullptr ? std::optional(Bound{amount(*given), origin_in(setting)})
                                : std::nullopt;
    };
    Limit limit{dimension};
    const Setting* typical = setting.find("typ");
    check_each(
        {[&] {
             setting.only({"min", "typ", "max", "tolerance", "house_min", "house_max", "origin"});
         },
         [&] { limit.min = bound("min"); }, [&] { limit.max = bound("max"); },
         [&] {
             limit.typical = typical != nullptr ? std::optional(amount(*typical)) : std::nullopt;
         }});
    if (const Setting* tolerance = setting.find("tolerance")) {
        apply_tolerance(*tolerance, origin_in(setting), limit);
    }
    if (limit.min && limit.max && limit.min->value > limit.max->value) {
        setting.refuse(say("has a minimum of {}, above its maximum of {}. Correct one of them.",
                           quantity_text(limit.min->value, dimension),
                           quantity_text(limit.max->value, dimension)));
    }
    if (limit.typical && !limit.admits(*limit.typical)) {
        setting["typ"].refuse(say("is {}, but the limit is {}. Correct one of them.",
                                  quantity_text(*limit.typical, dimension), limit.range()));
    }
    if (!limit.bounded() && !limit.typical) {
        setting.refuse(say("needs a min, a typ or a max."));
    }
    return limit;
}

void complete_limit(Limit& limit, Bound low, Bound high, const Phrase& title, ModuleSpec& spec) {
    Limit added{limit.dimension};
    // A default never shuts out a figure that the spec does give.
    if (!limit.min) {
        low.value =
            std::min({low.value, limit.typical.value_or(low.value), limit.max.value_or(low).value});
        limit.min = added.min = low;
    }
    if (!limit.max) {
        high.value =
            std::max({high.value, limit.typical.value_or(high.value), limit.min.value().value});
        limit.max = added.max = high;
    }
    if (added.bounded()) {
        spec.assumptions.push_back(say("{}: the in-house default is {}", title, added.range()));
    }
}

} // namespace lcdqc
