#pragma once

#include "inspection/text/phrase.hpp"

#include <cstdint>
#include <optional>

namespace lcdqc {

/// A JSON value to be written. It keeps the JSON library's large header out of its users.
class Json {
public:
    using Member = std::pair<std::string, Json>;

    Json();
    Json(bool truth);
    Json(double number);
    template <std::integral Integer>
    Json(Integer number) : Json(Kind::integer) {
        integer_ = static_cast<std::int64_t>(number);
    }
    Json(std::string text);
    Json(const char* text);
    Json(const Phrase& phrase); ///< In English.
    Json(std::initializer_list<Member> members);
    Json(const Json& other);
    Json(Json&& other) noexcept;
    Json& operator=(const Json& other);
    Json& operator=(Json&& other) noexcept;
    ~Json();

    static Json object();
    static Json list();
    template <typename Items, typename Convert>
    static Json list(const Items& items, Convert convert) {
        Json all = list();
        for (const auto& item : items) {
            all.push(convert(item));
        }
        return all;
    }
    template <typename Items>
    static Json list(const Items& items) {
        return list(items, [](const auto& item) { return item; });
    }
    /// Null if there is no value.
    template <typename Value>
    static Json maybe(const std::optional<Value>& value) {
        return value ? Json(*value) : Json();
    }

    Json& push(Json item);
    Json& set(std::string key, Json value);

    /// On one line if `indent` is negative.
    [[nodiscard]] std::string text(int indent = 2) const;

private:
    friend struct JsonConversion;
    enum class Kind { null, truth, integer, number, text, list, object };
    explicit Json(Kind kind);

    Kind kind_ = Kind::null;
    std::int64_t integer_ = 0;
    double number_ = 0;
    std::string text_;
    std::vector<std::string> keys_;
    std::vector<Json> items_;
};

} // namespace lcdqc
