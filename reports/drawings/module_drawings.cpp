#include "reports/drawings/module_drawings.hpp"

#include "reports/drawings/glass_plan.hpp"

#include <algorithm>
#include <cmath>

namespace lcdqc {
namespace {

constexpr const char* board_green = "#3f8f5f";

} // namespace

OutlinePlan::OutlinePlan(const ModuleSpec& spec, Area area)
    : spec_(spec), back_(area == Area::board), zoom_(600 / spec.mechanics.outline().width.units()),
      size_{600, zoom_ * spec.mechanics.outline().height.units()},
      origin_{(size_.x - zoom_ * spec.mechanics.viewing_area.width.units()) / 2,
              (size_.y - zoom_ * spec.mechanics.viewing_area.height.units()) / 2} {}

Place OutlinePlan::place_of(Point point) const {
    const double x = origin_.x + zoom_ * point.x.units();
    return {back_ ? size_.x - x : x, origin_.y + zoom_ * point.y.units()};
}

Point OutlinePlan::point_at(Place place) const {
    const auto tenths = [&](double units) {
        return millimetres(std::round(units / zoom_ * 10) / 10);
    };
    return {tenths((back_ ? size_.x - place.x : place.x) - origin_.x), tenths(place.y - origin_.y)};
}

Drawing OutlinePlan::front() const {
    const Mechanics& sizes = spec_.mechanics;
    const Place corner = place_of({sizes.viewing_area.width, sizes.viewing_area.height});
    const double frame = std::min({origin_.x, origin_.y, zoom_ * 8}) * 0.6;
    const GlassColours colours = colours_of(spec_.glass);
    Drawing outline{{},
                    size_.x,
                    size_.y,
                    {filled_box({0, 0}, size_, board_green),
                     filled_box({origin_.x - frame, origin_.y - frame},
                                {corner.x + frame, corner.y + frame}, "#4a5058"),
                     filled_box(origin_, corner, colours.ground)}};
    const Size active = sizes.active_area(spec_.layout);
    const Size cell = sizes.character();
    for (int at = 0; at < spec_.layout.cells(); ++at) {
        const Point from{(sizes.viewing_area.width - active.width) / 2 +
                             sizes.character_pitch.width * (at % spec_.layout.columns),
                         (sizes.viewing_area.height - active.height) / 2 +
                             sizes.character_pitch.height * (at / spec_.layout.columns)};
        outline.shapes.push_back(filled_box(
            place_of(from), place_of({from.x + cell.width, from.y + cell.height}), colours.off));
    }
    return outline;
}

// No spec says where the parts sit, so the chips and the row of pins are only a sketch.
Drawing OutlinePlan::back() const {
    using enum Shape::Kind;
    const Size& window = spec_.mechanics.viewing_area;
    const Place first = place_of({});
    const Place last = place_of({window.width, window.height});
    const double chip = std::min(size_.y / 6, zoom_ * 6);
    Drawing board{{},
                  size_.x,
                  size_.y,
                  {filled_box({0, 0}, size_, board_green),
                   {dashes, {first, {last.x, first.y}, last, {first.x, last.y}, first}, "#bfe3cc"},
                   {dot, {{size_.x * 0.38, size_.y / 2}}, "", "#22262b", chip},
                   {dot, {{size_.x * 0.64, size_.y / 2}}, "", "#22262b", chip * 0.8}}};
    for (int pin = 0; pin < std::ssize(spec_.pins); ++pin) {
        board.shapes.push_back(
            {dot, {{size_.x - zoom_ * (8 + 2.54 * pin), zoom_ * 2.5}}, "", "#d9b44a", zoom_ * 0.9});
    }
    return board;
}

Drawing OutlinePlan::drawn(const std::vector<Finding>& others,
                           const std::vector<Point>& chosen) const {
    Drawing outline = back_ ? back() : front();
    for (const auto& finding : others) {
        if (finding.position &&
            (finding.criterion != other_defect &&
             spec_.cosmetic.criterion(finding.criterion).area == Area::board) == back_) {
            outline.shapes.push_back(
                {Shape::Kind::dot, {place_of(*finding.position)}, "#000000", "#ffffff", 4.5});
        }
    }
    for (const Point& point : chosen) {
        outline.shapes.push_back({Shape::Kind::dot, {place_of(point)}, "#ffffff", mark_ink, 7});
    }
    return outline;
}

Drawing OutlinePlan::with_controller_marked() const {
    Drawing board = back();
    const Shape chip = board.shapes.at(2);
    board.shapes.insert(board.shapes.end(),
                        {{Shape::Kind::dot, chip.points, "#ffffff", mark_ink, chip.size},
                         {Shape::Kind::text_centred, chip.points, "#ffffff", "", chip.size, "✗"},
                         {Shape::Kind::text_centred,
                          {{chip.points[0].x, chip.points[0].y + chip.size + 14}},
                          "#ffffff",
                          "",
                          16,
                          say("Controller")}});
    return board;
}

Drawing font_drawing(const ModuleSpec& spec, const Font& font) {
    constexpr double margin = 24;
    constexpr double across = 43;
    constexpr double down = 47;
    Drawing table{say("Each character as it was read. Its code is its column and then its row."),
                  Drawing::page_width, margin + 16 * down};
    const char* ink = ink_of(Tone::faint);
    for (int digit = 0; digit < 16; ++digit) {
        const std::string name = hex(digit).substr(1);
        table.shapes.push_back(
            {Shape::Kind::text_centred, {{margin + across * digit + 13, 10}}, ink, "", 13, name});
        table.shapes.push_back(
            {Shape::Kind::text_centred, {{10, margin + down * digit + 21}}, ink, "", 13, name});
    }
    const GlassPlan plan(spec);
    for (const auto& [code, glyph] : font) {
        const int column = code / 16;
        const Place corner{margin + across * column, margin + down * (code % 16)};
        table.shapes.push_back(filled_box({corner.x - 5, corner.y - 2},
                                          {corner.x + 31, corner.y + 44},
                                          colours_of(spec.glass).ground));
        plan.add_glyph(table, glyph, corner, 5.2);
    }
    return table;
}

Drawing connector_drawing(const ModuleSpec& spec, const Words& faulty) {
    constexpr double pitch = 40;
    const double width = pitch * static_cast<double>(spec.pins.size()) + 16;
    Drawing row{{}, width, 108, {filled_box({0, 22}, {width, 72}, board_green)}};
    for (int at = 0; at < std::ssize(spec.pins); ++at) {
        const std::string& signal = spec.pins[at];
        const bool picked = contains(faulty.empty() ? spec.backlight_signals() : faulty, signal);
        const bool positive = signal == "A" || (signal != "K" && !contains(spec.pins, "A"));
        const double x = 8 + pitch * (at + 0.5);
        const char* ink = !picked                       ? ink_of(Tone::faint)
                          : !positive && faulty.empty() ? "#111111"
                                                        : "#c62828";
        row.shapes.push_back({Shape::Kind::text_centred, {{x, 10}}, ink, "", 14, at + 1});
        row.shapes.push_back({Shape::Kind::dot,
                              {{x, 47}},
                              "#ffffff",
                              picked ? ink : "#d9b44a",
                              picked ? 17.0 : 10.0});
        row.shapes.push_back({Shape::Kind::text_centred,
                              {{x, picked ? 90.0 : 86.0}},
                              ink,
                              "",
                              picked && signal.size() == 1 ? 24.0 : 13.0,
                              signal});
        if (picked) {
            row.shapes.push_back({Shape::Kind::text_centred,
                                  {{x, 47}},
                                  "#ffffff",
                                  "",
                                  24,
                                  !faulty.empty() ? "✗"
                                  : positive      ? "+"
                                                  : "−"});
        }
    }
    return row;
}

} // namespace lcdqc
