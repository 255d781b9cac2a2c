#include "reports/drawings/glass_plan.hpp"

#include <algorithm>
#include <cmath>

namespace lcdqc {
namespace {

constexpr double drawing_width = 1000;
constexpr double bezel = 12;
constexpr double loupe_pitch = 48;
constexpr const char* cursor_ink = "#ff3df0";

} // namespace

GlassColours colours_of(GlassColour glass) {
    return std::array<GlassColours, 8>{{{"#1c3fd4", "#1633b5", "#f2f6ff"},
                                        {"#a9cc38", "#9dbf31", "#1d2b12"},
                                        {"#cdd5d0", "#bfc8c2", "#1a2438"},
                                        {"#eceeea", "#dde0db", "#14161a"},
                                        {"#1d1b33", "#2b2946", "#f2f4ff"},
                                        {"#b9beb5", "#abb0a7", "#22251f"},
                                        {"#2f3138", "#3c3e46", "#e8ece6"},
                                        {"#0b0c0f", "#1c1d22", "#ffffff"}}}
        .at(static_cast<std::size_t>(glass));
}

Drawing lit_in(Drawing glass, LightColour colour) {
    if (colour != LightColour::single) {
        const std::array washes{"", "#78ff2010", "#7810e030", "#782050ff"};
        glass.shapes.push_back(filled_box({bezel, bezel},
                                          {glass.width - bezel, glass.height - bezel},
                                          washes.at(static_cast<std::size_t>(colour))));
    }
    return glass;
}

Shape filled_box(Place from, Place to, const char* fill) {
    return {Shape::Kind::box, {from, to}, "", fill};
}

GlassPlan::GlassPlan(const ModuleSpec& spec)
    : spec_(spec), zoom_((drawing_width - 2 * bezel) / spec.mechanics.viewing_area.width.units()) {
    const Mechanics& sizes = spec.mechanics;
    const Size active = sizes.active_area(spec.layout);
    first_ = {bezel + zoom_ *
                          (sizes.viewing_area.width.units() - active.width.units() +
                           sizes.dot.width.units()) /
                          2,
              bezel + zoom_ *
                          (sizes.viewing_area.height.units() - active.height.units() +
                           sizes.dot.height.units()) /
                          2};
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
        glass.shapes.push_back(
            ring(cursor->first, cursor->second, Shape::Kind::dashes, cursor_ink));
    }
    return glass;
}

void GlassPlan::add_glyph(Drawing& drawing, const Glyph& glyph, Place corner, double pitch) const {
    const GlassColours colours = colours_of(spec_.glass);
    drawing.shapes.push_back(filled_box(
        corner, {corner.x + pitch * dots_across, corner.y + pitch * dots_down}, colours.ground));
    for (int row = 0; row < dots_down; ++row) {
        for (int column = 0; column < dots_across; ++column) {
            const Place from{corner.x + pitch * (column + 0.06), corner.y + pitch * (row + 0.06)};
            drawing.shapes.push_back(
                filled_box(from, {from.x + pitch * 0.88, from.y + pitch * 0.88},
                           (glyph.at(row) & (16 >> column)) != 0 ? colours.on : colours.off));
        }
    }
}

Drawing GlassPlan::loupe(const DotImage& image, int cell, const Answer& marks,
                         std::optional<Dot> cursor) const {
    Drawing large{{}, loupe_pitch * dots_across, loupe_pitch * dots_down};
    add_glyph(large, image.cells[cell], {0, 0}, loupe_pitch);
    const Dot corner = image.corner_of(cell);
    const auto outline = [&](Dot first, Dot last, Shape::Kind kind, const char* ink) {
        const Place from{loupe_pitch * (first.column - corner.column) + 3,
                         loupe_pitch * (first.row - corner.row) + 3};
        const Place to{loupe_pitch * (last.column - corner.column + 1) - 3,
                       loupe_pitch * (last.row - corner.row + 1) - 3};
        large.shapes.push_back(
            {kind, {from, {to.x, from.y}, to, {from.x, to.y}, from}, ink, "", 6});
        return Place{(from.x + to.x) / 2, (from.y + to.y) / 2};
    };
    for (const Dot& dot : marks.wrong_dots) {
        if (image.cell_of(dot) == cell) {
            const Place centre = outline(dot, dot, Shape::Kind::line, mark_ink);
            large.shapes.push_back({Shape::Kind::text_centred, {centre}, mark_ink, "", 34, "✗"});
        }
    }
    if (marks.wrong_cells.contains(cell)) {
        outline(corner, {corner.column + dots_across - 1, corner.row + dots_down - 1},
                Shape::Kind::line, mark_ink);
    }
    if (cursor) {
        outline(*cursor, *cursor, Shape::Kind::dashes, cursor_ink);
    }
    return large;
}

Dot GlassPlan::dot_in_loupe(Dot corner, Place place) {
    return {corner.column + std::min(static_cast<int>(place.x / loupe_pitch), dots_across - 1),
            corner.row + std::min(static_cast<int>(place.y / loupe_pitch), dots_down - 1)};
}

} // namespace lcdqc
