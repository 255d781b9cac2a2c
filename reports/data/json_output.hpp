#pragma once

#include "inspection/text/phrase.hpp"
#include "inspection/text/printable.hpp"

#include <nlohmann/json.hpp>

#include <cmath>
#include <optional>

namespace lcdqc {

using Json = nlohmann::ordered_json;

/// The library finds this by its name. A phrase is written in English.
inline void to_json(Json& json, const Phrase& phrase) {
    json = phrase.str();
}

template <typename Items, typename Convert>
Json json_list(const Items& items, Convert convert) {
    Json all = Json::array();
    for (const auto& item : items) {
        all.push_back(convert(item));
    }
    return all;
}

/// To eight decimals, so that the last bits of a computation do not show.
inline double tidy(double value) {
    return std::round(value * 1e8) / 1e8;
}

template <typename Value>
Json or_null(const std::optional<Value>& value) {
    return value ? Json(*value) : Json();
}

/// The object with `more` keys, which replace any that it has.
inline Json extended(Json object, const Json& more) {
    object.update(more);
    return object;
}

/// Safe for a terminal, whatever bytes its strings hold. On one line if `indent` is negative.
inline std::string json_text(const Json& json, int indent = 2) {
    return printable_json(json.dump(indent, ' ', false, Json::error_handler_t::replace));
}

} // namespace lcdqc
