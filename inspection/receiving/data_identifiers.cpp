#include "inspection/receiving/data_identifiers.hpp"

#include "inspection/text/errors.hpp"

#include <algorithm>
#include <set>

namespace lcdqc {
namespace {

struct Identifier {
    std::string_view code;
    std::optional<LabelField> field;
    /// What its value is where nothing marks the end of it.
    enum class Shape { text, digits, date, country, part } shape = Shape::text;
};

// Those of ECIA's label specification, EIGP 114, and the ones that DigiKey and Mouser add.
constexpr auto identifiers = std::to_array<Identifier>({
    {"1P", LabelField::part, Identifier::Shape::part},
    {"P", LabelField::part, Identifier::Shape::part},
    {"30P", LabelField::part},
    {"Q", LabelField::quantity, Identifier::Shape::digits},
    {"1T", LabelField::lot},
    {"K", LabelField::purchase_order},
    {"9D", LabelField::date_code, Identifier::Shape::date},
    {"10D", LabelField::date_code, Identifier::Shape::date},
    {"S", LabelField::serial},
    {"4L", {}, Identifier::Shape::country},
    {"1K", {}, Identifier::Shape::digits},
    {"4K", {}, Identifier::Shape::digits},
    {"10K", {}, Identifier::Shape::digits},
    {"11K", {}, Identifier::Shape::digits},
    {"14K", {}, Identifier::Shape::digits},
    {"1V", {}},
    {"11Z", {}},
    {"12Z", {}, Identifier::Shape::digits},
    {"13Z", {}, Identifier::Shape::digits},
    {"20Z", {}, Identifier::Shape::digits},
});

/// Tries every way to cut the data into fields, each identifier at most once.
class FieldSplitter {
public:
    FieldSplitter(std::string_view data, const ModuleNames& modules) : modules_(modules) {
        split_from(data, 0);
    }

    std::set<std::vector<LabelItem>> readings;
    int steps_left = 200'000;

private:
    /// A lone letter is part of many a value, but a value seldom holds the likes of 1T or 9D2609.
    static bool hides_a_field(std::string_view value) {
        for (std::size_t at = 1; at < value.size(); ++at) {
            const std::string_view rest = value.substr(at);
            const auto dated = [&](std::string_view code) {
                return rest.starts_with(code) && rest.size() >= code.size() + 4 &&
                       is_digits(rest.substr(code.size(), 4));
            };
            if (rest.starts_with("1T") || dated("9D") || dated("10D") || rest.starts_with("11Z") ||
                (rest.starts_with("4L") && rest.size() >= 4 && is_letter(rest[2]) &&
                 is_letter(rest[3]))) {
                return true;
            }
        }
        return false;
    }

    [[nodiscard]] bool fits(const Identifier& identifier, std::string_view value) const {
        using enum Identifier::Shape;
        switch (identifier.shape) {
        case digits: return is_digits(value);
        case date:
            return is_digits(value) &&
                   (value.size() == 4 || value.size() == 6 || value.size() == 8);
        case country: return value.size() == 2 && std::ranges::all_of(value, is_letter);
        // The maker's own name for it stands behind 1P.
        case part:
            return !modules_.named(value).empty() &&
                   (identifier.code != "P" || keyword(modules_.named(value)) != keyword(value));
        case text: break;
        }
        return !hides_a_field(value);
    }

    void split_from(std::string_view rest, std::uint32_t used) {
        if (rest.empty()) {
            const auto has = [&](LabelField field) {
                return std::ranges::count(items_, field, &LabelItem::first) > 0;
            };
            if (has(LabelField::quantity) &&
                std::ranges::any_of(items_, [&](const LabelItem& item) {
                    return item.first == LabelField::part && !modules_.named(item.second).empty();
                })) {
                readings.insert(items_);
            }
            return;
        }
        for (std::size_t index = 0; index < identifiers.size(); ++index) {
            const Identifier& identifier = identifiers.at(index);
            if ((used >> index & 1U) != 0 || !rest.starts_with(identifier.code)) {
                continue;
            }
            const std::string_view data = rest.substr(identifier.code.size());
            for (std::size_t size = 1;
                 size <= std::min<std::size_t>(data.size(), 100) && --steps_left > 0; ++size) {
                if (fits(identifier, data.substr(0, size))) {
                    const std::size_t before = items_.size();
                    if (identifier.field) {
                        items_.emplace_back(*identifier.field, data.substr(0, size));
                    }
                    split_from(data.substr(size), used | 1U << index);
                    items_.resize(before);
                }
            }
        }
    }

    const ModuleNames& modules_;
    std::vector<LabelItem> items_;
};

} // namespace

std::optional<LabelItem> identified_item(std::string_view field) {
    // An identifier is up to three digits and then one letter.
    const auto letter = field.find_first_not_of("0123456789");
    const auto* found =
        letter == std::string_view::npos
            ? identifiers.end()
            : std::ranges::find(identifiers, field.substr(0, letter + 1), &Identifier::code);
    const std::string value = found == identifiers.end() ? "" : trimmed(field.substr(letter + 1));
    // ECIA has N/T, for "not traceable", stand in place of a lot or a date code.
    if (value.empty() || value == "N/T" || value == "N/A" || !found->field) {
        return std::nullopt;
    }
    return LabelItem{*found->field, value};
}

std::vector<LabelItem> run_together_items(std::string_view data, const ModuleNames& modules) {
    const FieldSplitter splitter(data, modules);
    if (splitter.readings.size() != 1 || splitter.steps_left <= 0) {
        throw InputError(
            say("The scanner left out this label's separators, and without them its fields "
                "cannot be told apart. Set it to send GS, RS and EOT, or scan the single codes."));
    }
    return *splitter.readings.begin();
}

} // namespace lcdqc
