#include "inspection/spec/spec_entries.hpp"

#include <algorithm>

namespace lcdqc {
namespace {

Setting keys_in_force(const SpecSource& source) {
    MistakeList unheeded;
    return merged_settings(source, unheeded);
}

/// Any value, as a person would type it.
std::string typed_form(const Setting& value, std::string_view separator = ", ") {
    if (value.is_list()) {
        Words items;
        for (const auto& item : value.items()) {
            items.push_back(typed_form(item));
        }
        return join(items, separator);
    }
    const std::string literal = SettingsDraft::literal(value);
    return literal.starts_with('"') ? value.text() : literal;
}

std::string typed_in(const Setting& table, std::string_view key,
                     std::string_view separator = ", ") {
    const Setting* value = table.is_table() ? table.find(key) : nullptr;
    return value != nullptr ? typed_form(*value, separator) : "";
}

std::string text_literal(const std::string& typed) {
    return typed.empty() ? "" : toml_string(typed);
}

std::string figure_literal(const std::string& typed, const std::string& unit) {
    if (!typed.empty() && !unit.empty() && is_digit(typed.back()) &&
        std::ranges::none_of(typed, is_letter)) {
        return toml_string(typed + " " + unit);
    }
    const bool whole =
        is_digits(typed) && typed.size() < 9 && (typed == "0" || !typed.starts_with('0'));
    return whole && !typed.empty() ? typed : text_literal(typed);
}

Words pieces_of(const std::string& typed, const std::string& mark) {
    Words pieces;
    for (const auto& piece : split(typed, mark)) {
        if (!trimmed(piece).empty()) {
            pieces.push_back(trimmed(piece));
        }
    }
    return pieces;
}

std::string list_literal(const Words& pieces) {
    return pieces.empty() ? "" : toml_list(pieces);
}

/// From keys and their values in TOML. Those with none are left out.
std::string table_literal(const std::vector<std::pair<std::string, std::string>>& values) {
    Words pairs;
    for (const auto& [key, value] : values) {
        if (!value.empty()) {
            pairs.push_back(join({key, value}, " = "));
        }
    }
    return pairs.empty() ? "" : "{ " + join(pairs) + " }";
}

std::string limit_piece(const Setting& limit, const std::string& key) {
    if (!limit.is_table()) {
        return key == "typ" ? typed_form(limit) : "";
    }
    if (const std::string reach = typed_in(limit, "tolerance"); key == "max" && !reach.empty()) {
        return "±" + substituted(substituted(reach, "±", ""), "+/-", "");
    }
    const std::string house = typed_in(limit, "house_" + key);
    return house.empty() ? typed_in(limit, key) : house + "*";
}

std::string with_plus_minus(const std::string& typed) {
    return substituted(substituted(typed, "+/-", "±"), "+-", "±");
}

std::pair<std::string, std::string> limit_end(const std::string& key, const std::string& typed,
                                              const std::string& unit) {
    if (typed.ends_with('*')) {
        return {"house_" + key, figure_literal(trimmed(typed.substr(0, typed.size() - 1)), unit)};
    }
    const std::string figure = with_plus_minus(typed);
    return {figure.starts_with("±") && key == "max" ? "tolerance" : key,
            figure_literal(figure, unit)};
}

constexpr std::string_view per_square = "/cm2";
constexpr std::size_t blanks_in_band = 4;

/// When, how many, what rejects, and whether it counts in the total.
Words band_pieces(const Setting& band) {
    const std::string density = typed_in(band, "allow_per_100mm2");
    return {typed_in(band, "when"),
            density.empty() ? typed_in(band, "allow") : density + std::string(per_square),
            typed_in(band, "reject_if", "; "), typed_in(band, "in_total")};
}

std::string band_literal(const Words& typed, const std::string& label) {
    const std::string allowed = substituted(substituted(folded(typed[1]), " ", ""), "²", "2");
    const bool dense = allowed.ends_with(per_square);
    return table_literal({{"label", text_literal(label)},
                          {"when", text_literal(typed[0])},
                          {dense ? "allow_per_100mm2" : "allow",
                           figure_literal(substituted(allowed, per_square, ""), "")},
                          {"reject_if", list_literal(pieces_of(typed[2], ";"))},
                          {"in_total", typed[3]}});
}

} // namespace

SpecEntries::SpecEntries(const SpecDraft& draft, const SpecSource& source)
    : draft_(draft), in_force_(keys_in_force(source)) {}

SpecBlank SpecEntries::blank(const Words& path, const Phrase& label, const Reader& read) const {
    const auto in = [&](const SettingsDraft& keys) {
        const Setting* found = keys.find(path);
        return found != nullptr ? read(*found) : "";
    };
    SpecBlank made{join(path, "."), label, in(draft_.own)};
    // Each file's notes are its own.
    if (made.name == "notes") {
        return made;
    }
    const Setting* shared = draft_.own.find(path) == nullptr ? in_force_.find(path) : nullptr;
    if (shared != nullptr && shared->is_borrowed() && path.back() == "origin") {
        made.example = say("in-house");
    } else if (shared != nullptr) {
        made.example = read(*shared);
    } else if (!in(draft_.examples).empty()) {
        made.example = say("e.g. {}", in(draft_.examples));
    }
    return made;
}

SpecEntry SpecEntries::text(const Words& path, const Phrase& label) const {
    return {{blank(path, label, [](const Setting& value) { return typed_form(value); })},
            [path](SettingsDraft& keys, const Words& typed) {
                keys.set(path, text_literal(typed[0]));
            }};
}

SpecEntry SpecEntries::figure(const Words& path, const Phrase& label,
                              const std::string& unit) const {
    SpecEntry entry = text(path, unit.empty() ? label : say("{} ({})", label, unit));
    entry.write = [path, unit](SettingsDraft& keys, const Words& typed) {
        keys.set(path, figure_literal(typed[0], unit));
    };
    return entry;
}

SpecEntry SpecEntries::choice(const Words& path, const Phrase& label, Words choices) const {
    SpecEntry entry = text(path, label);
    SpecBlank& only = entry.blanks.front();
    choices.insert(choices.begin(), "");
    if (!contains(choices, only.value)) {
        choices.push_back(only.value);
    }
    only.example = in_force_.find(path) != nullptr ? only.example : Phrase();
    only.choices = choices;
    return entry;
}

SpecEntry SpecEntries::flag(const Words& path, const Phrase& label) const {
    SpecEntry entry = choice(path, label, {"true", "false"});
    entry.write = [path](SettingsDraft& keys, const Words& typed) { keys.set(path, typed[0]); };
    return entry;
}

SpecEntry SpecEntries::list(const Words& path, const Phrase& label, char mark) const {
    return {{blank(path, label,
                   [mark](const Setting& value) {
                       return typed_form(value, std::string{mark, ' '});
                   })},
            [path, mark](SettingsDraft& keys, const Words& typed) {
                // Without any comma, spaces part the words.
                const bool spaced = mark == ',' && typed[0].find(mark) == std::string::npos;
                keys.set(path, list_literal(pieces_of(typed[0], {spaced ? ' ' : mark})));
            }};
}

SpecEntry SpecEntries::size(const Words& path, const Phrase& label) const {
    return {{blank(path, say("{} ({})", label, "mm"),
                   [](const Setting& value) {
                       return substituted(typed_form(value, " × "), " mm", "");
                   })},
            [path](SettingsDraft& keys, const Words& typed) {
                Words sides;
                for (const auto& side : pieces_of(
                         substituted(substituted(folded(typed[0]), "×", "x"), "*", "x"), "x")) {
                    sides.push_back(figure_literal(side, "mm"));
                }
                keys.set(path, sides.empty() ? "" : "[" + join(sides) + "]");
            }};
}

SpecEntry SpecEntries::limit(const Words& path, const Phrase& label,
                             const std::string& unit) const {
    SpecEntry entry;
    for (const auto& [key, title] :
         {std::pair<std::string, Phrase>(
              "min", say("{}: min", unit.empty() ? label : say("{} ({})", label, unit))),
          {"typ", say("typ")},
          {"max", say("max")},
          {"origin", say("Section")}}) {
        entry.blanks.push_back(blank(
            path, title, [own = key](const Setting& value) { return limit_piece(value, own); }));
        entry.blanks.back().name += "." + key;
    }
    entry.write = [path, unit](SettingsDraft& keys, Words typed) {
        if (const Words both = pieces_of(with_plus_minus(typed[1]), "±");
            both.size() == 2 && typed[2].empty()) {
            typed[1] = both[0];
            typed[2] = "±" + both[1];
        }
        keys.set(path, table_literal({limit_end("min", typed[0], unit),
                                      {"typ", figure_literal(typed[1], unit)},
                                      limit_end("max", typed[2], unit),
                                      {"origin", text_literal(typed[3])}}));
    };
    return entry;
}

SpecEntry SpecEntries::part(const std::string& name, const Phrase& label,
                            const Words& parts) const {
    SpecBlank only{.name = name, .label = label, .choices = {""}};
    for (const auto& each : parts) {
        only.choices.push_back(each);
        only.value = std::ranges::count(parts_of(draft_.own), keyword(each), keyword) > 0
                         ? each
                         : only.value;
    }
    return {{only}, [parts](SettingsDraft& keys, const Words& typed) {
                Words use = parts_of(keys);
                std::erase_if(use, [&](const std::string& each) {
                    return std::ranges::count(parts, keyword(each), keyword) > 0;
                });
                use.insert(use.end(), typed[0].empty() ? 0 : 1, typed[0]);
                keys.set({"use"}, list_literal(use));
            }};
}

SpecEntry SpecEntries::bands(const std::string& criterion) const {
    const Words path{"criteria", criterion, "bands"};
    const Setting* given = in_force_.find(path);
    std::vector<Setting> before = given != nullptr ? given->items() : std::vector<Setting>{};
    before.resize(before.size() + 2);
    SpecEntry entry;
    for (const auto& band : before) {
        const std::size_t number = entry.blanks.size() / blanks_in_band + 1;
        const std::string name = join(path, ".") + "." + std::to_string(number) + ".";
        const Words pieces = band_pieces(band);
        entry.blanks.insert(entry.blanks.end(),
                            {{name + "when", say("Band {}: when", number), pieces[0]},
                             {name + "allow", say("Allowed"), pieces[1]},
                             {name + "reject_if", say("Rejects if"), pieces[2]},
                             {name + "in_total",
                              say("Counts in the total"),
                              pieces[3],
                              {},
                              {"", "true", "false"}}});
    }
    entry.write = [path, before](SettingsDraft& keys, const Words& typed) {
        Words bands;
        bool same_sizes = true;
        auto first = typed.begin();
        for (const auto& band : before) {
            const Words own(first, first + blanks_in_band);
            first += blanks_in_band;
            // A label names the sizes between this band's condition and the one before.
            same_sizes = same_sizes && own[0] == typed_in(band, "when");
            if (!join(own, "").empty()) {
                bands.push_back(band_literal(own, same_sizes ? typed_in(band, "label") : ""));
            }
        }
        keys.set(path, "[" + join(bands) + "]");
    };
    return entry;
}

} // namespace lcdqc
