#include "inspection/spec/table_readers.hpp"

#include <algorithm>

namespace lcdqc {
namespace {

/// The sizes of the glass, of which a datasheet may give any.
struct StatedSizes {
    std::optional<Size> viewing_area;
    std::optional<Size> dot;
    std::optional<Size> dot_pitch;
    std::optional<Size> character;
    std::optional<Size> character_pitch;
};

/// The sizes along one side of the glass.
struct SideSizes {
    Length window;
    Length dot;
    Length pitch;
    Length character_pitch;
};

/// What is not stated takes the proportions of a common module.
SideSizes sizes_along(Length Size::*side, const StatedSizes& stated, int dots, int characters) {
    const auto of = [&](const std::optional<Size>& size) {
        return size ? std::optional((*size).*side) : std::nullopt;
    };
    const auto window = of(stated.viewing_area);
    const auto dot = of(stated.dot);
    const auto character = of(stated.character);
    const auto step = of(stated.character_pitch);
    const Length guess = character && dot ? (*character - *dot) / (dots - 1)
                         : dot            ? *dot * 108 / 100
                         : character      ? *character / dots
                         : step           ? *step / (dots + 1)
                         : window         ? *window / (characters * (dots + 1) + 4)
                                          : millimetres(dots == dots_across ? 0.6 : 0.7);
    SideSizes sizes{.pitch = of(stated.dot_pitch).value_or(guess)};
    sizes.dot = dot.value_or(sizes.pitch * 92 / 100);
    const Length own = sizes.pitch * (dots - 1) + sizes.dot;
    const Length usual = sizes.pitch * (dots + 1);
    const Length room = window && characters > 1 ? (*window - own) / (characters - 1) : usual;
    sizes.character_pitch = step.value_or(std::max(own, std::min(usual, room)));
    sizes.window = window.value_or(sizes.character_pitch * (characters - 1) + own + millimetres(3));
    return sizes;
}

void fill_in(Mechanics& sizes, const StatedSizes& stated, const DisplayLayout& layout) {
    const SideSizes across = sizes_along(&Size::width, stated, dots_across, layout.columns);
    const SideSizes down = sizes_along(&Size::height, stated, dots_down, layout.rows);
    sizes.viewing_area = {across.window, down.window};
    sizes.dot = {across.dot, down.dot};
    sizes.dot_pitch = {across.pitch, down.pitch};
    sizes.character_pitch = {across.character_pitch, down.character_pitch};
    sizes.to_scale = stated.dot_pitch || (stated.character && stated.dot);
}

std::optional<Size> read_size(const Setting* setting) {
    if (setting == nullptr) {
        return std::nullopt;
    }
    if (setting->items().size() != 2) {
        setting->refuse(say("must be a width and a height, such as [\"99 mm\", \"13 mm\"]."));
    }
    const auto side = [&](int at) {
        return setting->items()[at].quantity(millimetres(0.01), millimetres(500));
    };
    return Size{side(0), side(1)};
}

void require_fitting(const Setting& table, const Mechanics& sizes, const DisplayLayout& layout) {
    const auto must_hold = [&](const char* key, const Size& outer, const Size& inner) {
        if (inner.width > outer.width || inner.height > outer.height) {
            table.section(key).refuse(
                say("is too small: it must hold {} × {}.", inner.width, inner.height));
        }
    };
    must_hold(table.find("dot_pitch") != nullptr ? "dot_pitch" : "character_size", sizes.dot_pitch,
              sizes.dot);
    must_hold("character_pitch", sizes.character_pitch,
              {sizes.character().width, layout.rows > 1 ? sizes.character().height : Length{}});
    must_hold("viewing_area", sizes.viewing_area, sizes.active_area(layout));
    if (table.find("viewing_area") != nullptr &&
        (sizes.viewing_area.width > sizes.outline().width ||
         sizes.viewing_area.height > sizes.outline().height)) {
        table["viewing_area"].refuse(say("is larger than the module."));
    }
}

} // namespace

Mechanics sketched_mechanics(const DisplayLayout& layout) {
    Mechanics sizes;
    fill_in(sizes, {}, layout);
    return sizes;
}

void read_mechanics(const Setting& table, ModuleSpec& spec) {
    Mechanics sizes;
    StatedSizes stated;
    check_each({[&] {
                    table.only({"width", "height", "depth", "viewing_area", "dot", "dot_pitch",
                                "character_size", "character_pitch"});
                },
                [&] { read_range(sizes.width, table, "width", 500); },
                [&] { read_range(sizes.height, table, "height", 500); },
                [&] { read_range(sizes.depth, table, "depth", 500); },
                [&] { stated.viewing_area = read_size(table.find("viewing_area")); },
                [&] { stated.dot = read_size(table.find("dot")); },
                [&] { stated.dot_pitch = read_size(table.find("dot_pitch")); },
                [&] { stated.character = read_size(table.find("character_size")); },
                [&] { stated.character_pitch = read_size(table.find("character_pitch")); }});
    fill_in(sizes, stated, spec.layout);
    require_fitting(table, sizes, spec.layout);
    Words sketched;
    std::ranges::copy_if(Words{"viewing_area", "dot", "character_pitch"},
                         std::back_inserter(sketched),
                         [&](const std::string& key) { return table.find(key) == nullptr; });
    if (!sketched.empty()) {
        spec.assumptions.push_back(say("These sizes are in-house sketches: {}", join(sketched)));
    }
    if (!sizes.to_scale) {
        spec.assumptions.push_back(
            say("The pitch of the dots is not given, so a camera proposes and measures no spots"));
    }
    sizes.is_sketched =
        !stated.viewing_area || table.find("width") == nullptr || table.find("height") == nullptr;
    spec.mechanics = sizes;
}

} // namespace lcdqc
