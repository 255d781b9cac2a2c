#pragma once

#include "inspection/measure/quantity.hpp"

#include <optional>

namespace lcdqc {

/// The origin of a limit that no datasheet gives.
constexpr std::string_view house_origin = "house";
/// That of one which the datasheet gives, where the spec does not say in which section.
constexpr std::string_view datasheet_origin = "datasheet";

/// One end of a limit. A value on it is inside.
struct Bound {
    std::int64_t value = 0;
    std::string origin; ///< The datasheet's section, or `house`.
    bool operator==(const Bound&) const = default;
};

template <typename Q>
Bound house_bound(Q value) {
    return {value.millionths, std::string(house_origin)};
}

struct Limit {
    Dimension dimension = Dimension::plain;
    std::optional<Bound> min;
    std::optional<Bound> max;
    std::optional<std::int64_t> typical; ///< For information: never a limit.

    [[nodiscard]] bool bounded() const { return min || max; }
    /// Whether `value` is inside by `margin` or more.
    [[nodiscard]] bool admits(std::int64_t value, std::int64_t margin = 0) const {
        return (!min || value >= min->value + margin) && (!max || value <= max->value - margin);
    }
    /// A reading to five figures, or in full if that would put it on or across a bound.
    [[nodiscard]] std::string reading_text(std::int64_t value) const;
    /// Such as "4 to 4.4 V" or "at most 15 mA".
    [[nodiscard]] Phrase range() const;
    /// Such as "section 3-3-2" or "min in-house, max section 3-3-2".
    [[nodiscard]] Phrase origins() const;
    bool operator==(const Limit&) const = default;
};

/// "in-house", or "section 3-2".
Phrase origin_phrase(const std::string& origin);

/// A limit whose dimension the compiler knows.
template <typename Q>
struct Range : Limit {
    Range() { dimension = Q::dimension; }
    explicit Range(const Limit& limit) : Limit(limit) { dimension = Q::dimension; }

    /// The typical value, or else the middle of the range, or else its one bound.
    [[nodiscard]] Q nominal() const {
        if (typical || !bounded()) {
            return {typical.value_or(0)};
        }
        return {((min ? min : max)->value + (max ? max : min)->value) / 2};
    }
    [[nodiscard]] Q low() const { return min ? Q{min->value} : nominal(); }
    [[nodiscard]] Q high() const { return max ? Q{max->value} : nominal(); }
};

} // namespace lcdqc
