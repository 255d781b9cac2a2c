#include "reports/data/json.hpp"

#include "inspection/text/printable.hpp"

#include <nlohmann/json.hpp>

namespace lcdqc {

struct JsonConversion {
    static nlohmann::ordered_json of(const Json& value) {
        using enum Json::Kind;
        switch (value.kind_) {
        case null: return nullptr;
        case truth: return value.integer_ != 0;
        case integer: return value.integer_;
        case number: return value.number_;
        case text: return value.text_;
        default: break;
        }
        auto tree = value.kind_ == list ? nlohmann::ordered_json::array()
                                        : nlohmann::ordered_json::object();
        for (std::size_t at = 0; at < value.items_.size(); ++at) {
            (value.kind_ == list ? tree[at] : tree[value.keys_[at]]) = of(value.items_[at]);
        }
        return tree;
    }
};

Json::Json() = default;
Json::Json(Kind kind) : kind_(kind) {}
Json::Json(bool truth) : kind_(Kind::truth), integer_(truth ? 1 : 0) {}
Json::Json(double number) : kind_(Kind::number), number_(number) {}
Json::Json(std::string text) : kind_(Kind::text), text_(std::move(text)) {}
Json::Json(const char* text) : Json(std::string(text)) {}
Json::Json(const Phrase& phrase) : Json(phrase.str()) {}
Json::Json(const Json& other) = default;
Json::Json(Json&& other) noexcept = default;
Json& Json::operator=(const Json& other) = default;
Json& Json::operator=(Json&& other) noexcept = default;
Json::~Json() = default;

Json::Json(std::initializer_list<Member> members) : kind_(Kind::object) {
    for (const auto& [key, value] : members) {
        set(key, value);
    }
}

Json Json::object() {
    return Json(Kind::object);
}

Json Json::list() {
    return Json(Kind::list);
}

Json& Json::push(Json item) {
    items_.push_back(std::move(item));
    return *this;
}

Json& Json::set(std::string key, Json value) {
    keys_.push_back(std::move(key));
    return push(std::move(value));
}

std::string Json::text(int indent) const {
    return printable_json(JsonConversion::of(*this).dump(indent, ' ', false,
                                                         nlohmann::json::error_handler_t::replace));
}

} // namespace lcdqc
