#include "station/ui/widgets/module_drawings.hpp"

#include <algorithm>
#include <cmath>

namespace lcdqc::ui {
namespace {

constexpr double drawing_width = 1000;
constexpr double bezel = 12;
constexpr const char* mark_ink = "#ff2a1a";

struct GlassColours {
    const char* ground;
    const char* off;
    const char* on;
};

GlassColours colours_of(GlassColour glass) {
    return std::array<GlassColours, 3>{{{"#1c3fd4", "#1633b5", "#f2f6ff"},
                                        {"#a9cc38", "#9dbf31", "#1d2b12"},
                                        {"#cdd5d0", "#bfc8c2", "#1a2438"}}}
        .at(static_cast<std::size_t>(glass));
}

/// From the first dot's corner to the last dot's far corner, in mm.
Place active_area(const ModuleSpec& spec) {
    const Mechanics& sizes = spec.mechanics;
    return {(sizes.character_pitch.width * (spec.layout.columns - 1) + sizes.dot_pitch.width * 4 +
             sizes.dot.width)
                .units(),
            (sizes.character_pitch.height * (spec.layout.rows - 1) + sizes.dot_pitch.height * 7 +
             sizes.dot.height)
                .units()};
}

Shape filled_box(Place from, Place to, const char* fill) {
    return {Shape::Kind::box, {from, to}, "", fill};
}

} // namespace

GlassPlan::GlassPlan(const ModuleSpec& spec)
    : spec_(spec), zoom_((drawing_width - 2 * bezel) / spec.mechanics.viewing_area.width.units()) {
    const Mechanics& sizes = spec.mechanics;
    const Place active = active_area(spec);
    first_ = {
        bezel + zoom_ * (sizes.viewing_area.width.units() - active.x + sizes.dot.width.units()) / 2,
        bezel +
            zoom_ * (sizes.viewing_area.height.units() - active.y + sizes.dot.height.units()) / 2};
}

Place GlassPlan::centre_of(Dot dot) const {
    const Mechanics& sizes = spec_.mechanics;
    return {first_.x + zoom_ * (sizes.character_pitch.width * (dot.column / dots_across) +
                                sizes.dot_pitch.width * (dot.column % dots_across))
                                   .units(),
            first_.y + zoom_ * (sizes.character_pitch.height * (dot.row / dots_down) +
                                sizes.dot_pitch.height * (dot.row % dots_down))
                                   .units()};
}

Dot GlassPlan::nearest(Place place) const {
    Dot best;
    for (Dot dot; dot.column < spec_.layout.columns * dots_across; ++dot.column) {
        best.column = std::abs(centre_of(dot).x - place.x) < std::abs(centre_of(best).x - place.x)
                          ? dot.column
                          : best.column;
    }
    for (Dot dot; dot.row < spec_.layout.rows * dots_down; ++dot.row) {
        best.row = std::abs(centre_of(dot).y - place.y) < std::abs(centre_of(best).y - place.y)
                       ? dot.row
                       : best.row;
    }
    return best;
}

Shape GlassPlan::ring(Dot first, Dot last, Shape::Kind kind, const char* ink) const {
    const double reach = zoom_ * spec_.mechanics.dot_pitch.width.units() * 0.75;
    const Place from{centre_of(first).x - reach, centre_of(first).y - reach};
    const Place to{centre_of(last).x + reach, centre_of(last).y + reach};
    return {kind, {from, {to.x, from.y}, to, {from.x, to.y}, from}, ink, "", 3.5};
}

Drawing GlassPlan::drawn(const DotImage& image, bool evenly_lit, const Answer& marks,
                         const std::optional<std::pair<Dot, Dot>>& cursor) const {
    const GlassColours colours = colours_of(spec_.glass);
    const double height = zoom_ * spec_.mechanics.viewing_area.height.units() + 2 * bezel;
    Drawing glass{
        {},
        drawing_width,
        height,
        {filled_box({0, 0}, {drawing_width, height}, "#22262b"),
         filled_box({bezel, bezel}, {drawing_width - bezel, height - bezel}, colours.ground)}};
    const Place half{zoom_ * spec_.mechanics.dot.width.units() / 2,
                     zoom_ * spec_.mechanics.dot.height.units() / 2};
    for (int at = 0; at < image.width() * image.height(); ++at) {
        const Dot dot{at % image.width(), at / image.width()};
        const Place centre = centre_of(dot);
        glass.shapes.push_back(filled_box({centre.x - half.x, centre.y - half.y},
                                          {centre.x + half.x, centre.y + half.y},
                                          image.on(dot) ? colours.on : colours.off));
    }
    if (!evenly_lit) {
        glass.shapes.push_back(filled_box({drawing_width * 0.7, bezel},
                                          {drawing_width - bezel, height - bezel}, "#70000000"));
    }
    for (const int cell : marks.wrong_cells) {
        const Dot corner = image.corner_of(cell);
        glass.shapes.push_back(ring(corner,
                                    {corner.column + dots_across - 1, corner.row + dots_down - 1},
                                    Shape::Kind::line, mark_ink));
    }
    for (const Dot& dot : marks.wrong_dots) {
        glass.shapes.push_back(ring(dot, dot, Shape::Kind::line, mark_ink));
    }
    if (cursor) {
        glass.shapes.push_back(ring(cursor->first, cursor->second, Shape::Kind::dashes, "#ff9500"));
    }
    return glass;
}

OutlinePlan::OutlinePlan(const ModuleSpec& spec)
    : spec_(spec), zoom_(600 / spec.mechanics.width.nominal().units()),
      size_{600, zoom_ * spec.mechanics.height.nominal().units()},
      origin_{(size_.x - zoom_ * spec.mechanics.viewing_area.width.units()) / 2,
              (size_.y - zoom_ * spec.mechanics.viewing_area.height.units()) / 2} {}

Place OutlinePlan::place_of(Point point) const {
    return {origin_.x + zoom_ * point.x.units(), origin_.y + zoom_ * point.y.units()};
}

Point OutlinePlan::point_at(Place place) const {
    const auto tenths = [&](double units) {
        return millimetres(std::round(units / zoom_ * 10) / 10);
    };
    return {tenths(place.x - origin_.x), tenths(place.y - origin_.y)};
}

Drawing OutlinePlan::drawn(const std::vector<Finding>& others,
                           const std::optional<Point>& chosen) const {
    const Mechanics& sizes = spec_.mechanics;
    const Place corner = place_of({sizes.viewing_area.width, sizes.viewing_area.height});
    const double frame = std::min({origin_.x, origin_.y, zoom_ * 8}) * 0.6;
    const GlassColours colours = colours_of(spec_.glass);
    Drawing outline{{},
                    size_.x,
                    size_.y,
                    {filled_box({0, 0}, size_, "#3f8f5f"),
                     filled_box({origin_.x - frame, origin_.y - frame},
                                {corner.x + frame, corner.y + frame}, "#4a5058"),
                     filled_box(origin_, corner, colours.ground)}};
    const Place active = active_area(spec_);
    const Size cell{sizes.dot_pitch.width * 4 + sizes.dot.width,
                    sizes.dot_pitch.height * 7 + sizes.dot.height};
    for (int at = 0; at < spec_.layout.cells(); ++at) {
        const Point from{(sizes.viewing_area.width - millimetres(active.x)) / 2 +
                             sizes.character_pitch.width * (at % spec_.layout.columns),
                         (sizes.viewing_area.height - millimetres(active.y)) / 2 +
                             sizes.character_pitch.height * (at / spec_.layout.columns)};
        outline.shapes.push_back(filled_box(
            place_of(from), place_of({from.x + cell.width, from.y + cell.height}), colours.off));
    }
    for (const auto& finding : others) {
        if (finding.position) {
            outline.shapes.push_back(
                {Shape::Kind::dot, {place_of(*finding.position)}, "#000000", "#ffffff", 4.5});
        }
    }
    if (chosen) {
        outline.shapes.push_back({Shape::Kind::dot, {place_of(*chosen)}, "#ffffff", mark_ink, 7});
    }
    return outline;
}

Drawing connector_drawing(const ModuleSpec& spec) {
    constexpr double pitch = 40;
    const double width = pitch * static_cast<double>(spec.pins.size()) + 16;
    Drawing row{{}, width, 108, {filled_box({0, 22}, {width, 72}, "#3f8f5f")}};
    for (int at = 0; at < std::ssize(spec.pins); ++at) {
        const std::string& signal = spec.pins[at];
        const bool backlight = signal == "A" || signal == "K";
        const double x = 8 + pitch * (at + 0.5);
        const char* ink = signal == "A"   ? "#c62828"
                          : signal == "K" ? "#111111"
                                          : ink_of(Tone::faint);
        row.shapes.push_back({Shape::Kind::text_centred, {{x, 10}}, ink, "", 14, at + 1});
        row.shapes.push_back({Shape::Kind::dot,
                              {{x, 47}},
                              "#ffffff",
                              backlight ? ink : "#d9b44a",
                              backlight ? 17.0 : 10.0});
        row.shapes.push_back({Shape::Kind::text_centred,
                              {{x, backlight ? 90.0 : 86.0}},
                              ink,
                              "",
                              backlight ? 24.0 : 13.0,
                              signal});
        if (backlight) {
            row.shapes.push_back({Shape::Kind::text_centred,
                                  {{x, 47}},
                                  "#ffffff",
                                  "",
                                  24,
                                  signal == "A" ? "+" : "−"});
        }
    }
    return row;
}

} // namespace lcdqc::ui
