#include "reports/document/chart.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace lcdqc {
namespace {

constexpr double left_margin = 56;
constexpr double right_margin = 20;
constexpr double top_margin = 30;
constexpr double bottom_margin = 38;
constexpr double label_height = 10.5;
constexpr const char* grid_ink = "#dfe3e9";
constexpr const char* bar_fill = "#6f9bd1";

std::vector<std::pair<double, std::string>> ticks_of(const Axis& axis, int most) {
    const double least_step =
        std::max((axis.to - axis.from) / most, axis.whole_numbers ? 1.0 : 1e-9);
    const double power = std::floor(std::log10(least_step));
    double step = std::pow(10.0, power);
    step *= least_step / step > 5 ? 10 : least_step / step > 2 ? 5 : least_step / step > 1 ? 2 : 1;
    const int decimals = std::max(0, -static_cast<int>(std::floor(std::log10(step) + 1e-9)));
    std::vector<std::pair<double, std::string>> ticks;
    for (auto at = std::llround(std::ceil(axis.from / step - 1e-9));
         static_cast<double>(at) * step <= axis.to + step * 1e-9; ++at) {
        const double value = static_cast<double>(at) * step;
        ticks.emplace_back(value, fixed_text(value, decimals));
    }
    return ticks;
}

} // namespace

Chart::Chart(Phrase caption, Axis across, Axis up, double height)
    : drawing{std::move(caption), Drawing::page_width, height}, across_(std::move(across)),
      up_(std::move(up)) {
    for (Axis* axis : {&across_, &up_}) {
        axis->to = axis->to > axis->from ? axis->to : axis->from + 1;
    }
    using enum Shape::Kind;
    const char* faint = ink_of(Tone::faint);
    for (const auto& [value, text] : ticks_of(up_, 6)) {
        const Place start = placed({across_.from, value});
        drawing.shapes.push_back(
            {Shape::Kind::line, {start, placed({across_.to, value})}, grid_ink});
        label(text_to, {start.x - 6, start.y}, text, faint);
    }
    for (const auto& [value, text] : ticks_of(across_, 12)) {
        const Place foot = placed({value, up_.from});
        drawing.shapes.push_back({Shape::Kind::line, {foot, {foot.x, foot.y + 4}}, faint});
        label(text_centred, {foot.x, foot.y + 13}, text, faint);
    }
    drawing.shapes.push_back({Shape::Kind::line,
                              {placed({across_.from, up_.from}), placed({across_.to, up_.from})},
                              faint});
    label(text_centred, {(drawing.width + left_margin) / 2, height - 8}, across_.title, faint);
    label(text_from, {4, 8}, up_.title, faint);
}

const char* Chart::colour(std::size_t index) {
    constexpr std::array colours{"#0b5cad", "#c25400", "#00795c", "#9c3d8f", "#6b5b00", "#30363d"};
    return colours.at(index % colours.size());
}

Place Chart::placed(Place point) const {
    const auto share = [](const Axis& axis, double value) {
        return std::clamp((value - axis.from) / (axis.to - axis.from), 0.0, 1.0);
    };
    return {left_margin + share(across_, point.x) * (drawing.width - left_margin - right_margin),
            top_margin + (1 - share(up_, point.y)) * (drawing.height - top_margin - bottom_margin)};
}

void Chart::label(Shape::Kind kind, Place at, const Phrase& text, const char* ink) {
    drawing.shapes.push_back({kind, {at}, ink, "", label_height, text});
}

void Chart::line(const std::vector<Place>& points, const char* ink, bool dashed) {
    Shape shape{dashed ? Shape::Kind::dashes : Shape::Kind::line, {}, ink, "", dashed ? 1.1 : 1.7};
    for (const auto& point : points) {
        shape.points.push_back(placed(point));
    }
    if (!points.empty()) {
        drawing.shapes.push_back(shape);
    }
}

void Chart::dot(Place at, const char* ink, double radius) {
    drawing.shapes.push_back({Shape::Kind::dot, {placed(at)}, "", ink, radius});
}

void Chart::bar(double from, double to, double height) {
    drawing.shapes.push_back(
        {Shape::Kind::box, {placed({from, height}), placed({to, up_.from})}, "#ffffff", bar_fill});
}

void Chart::limit_across(double at, const Phrase& text, const char* ink) {
    line({{at, up_.from}, {at, up_.to}}, ink, true);
    label(Shape::Kind::text_centred, {placed({at, 0}).x, top_margin - 8}, text, ink);
}

void Chart::limit_up(double at, const Phrase& text, const char* ink) {
    line({{across_.from, at}, {across_.to, at}}, ink, true);
    label(Shape::Kind::text_to, {drawing.width - right_margin, placed({0, at}).y - 8}, text, ink);
}

void Chart::key(const Phrase& text, const char* ink, bool dashed) {
    const double y = top_margin + 10 + 15 * keys_++;
    const double x = drawing.width - right_margin;
    drawing.shapes.push_back(
        {dashed ? Shape::Kind::dashes : Shape::Kind::line, {{x - 26, y}, {x, y}}, ink, "", 1.7});
    label(Shape::Kind::text_to, {x - 32, y}, text, ink);
}

Drawing pareto_chart(const Phrase& caption, std::vector<std::pair<Phrase, int>> counts) {
    constexpr std::size_t most_bars = 15;
    constexpr double pitch = 21;
    constexpr double names_width = 236;
    std::ranges::stable_sort(counts, std::greater(), [](const auto& each) { return each.second; });
    while (counts.size() > most_bars) {
        counts[most_bars - 1] = {say("all others"),
                                 counts[most_bars - 1].second + counts.back().second};
        counts.pop_back();
    }
    int total = 0;
    for (const auto& [name, count] : counts) {
        total += count;
    }
    // Bars and line share one scale, on which all the units together are 100 %.
    constexpr double scale_width = 400;
    const double foot = pitch * static_cast<double>(counts.size()) + 4;
    const auto x_of = [&](double share) { return names_width + scale_width * share; };
    const char* faint = ink_of(Tone::faint);
    Drawing drawing{caption, Drawing::page_width, foot + 18};
    for (int percent = 0; percent <= 100; percent += 20) {
        const double x = x_of(percent / 100.0);
        drawing.shapes.push_back({Shape::Kind::line, {{x, 0}, {x, foot}}, grid_ink});
        drawing.shapes.push_back({Shape::Kind::text_centred,
                                  {{x, foot + 9}},
                                  faint,
                                  "",
                                  label_height,
                                  std::to_string(percent) + " %"});
    }
    drawing.shapes.push_back({Shape::Kind::text_to,
                              {{Drawing::page_width, foot + 9}},
                              Chart::colour(1),
                              "",
                              label_height,
                              say("Cumulative")});
    Shape cumulative{Shape::Kind::line, {}, Chart::colour(1), "", 1.7};
    double y = pitch / 2 + 2;
    int running = 0;
    for (const auto& [name, count] : counts) {
        running += count;
        const char* ink = ink_of(Tone::plain);
        cumulative.points.push_back({x_of(1.0 * running / total), y});
        drawing.shapes.insert(
            drawing.shapes.end(),
            {{Shape::Kind::text_to, {{names_width - 44, y}}, ink, "", label_height, name},
             {Shape::Kind::text_to, {{names_width - 6, y}}, ink, "", label_height, count},
             {Shape::Kind::box,
              {{names_width, y - 8}, {x_of(1.0 * count / total), y + 8}},
              "",
              bar_fill},
             {Shape::Kind::dot, {cumulative.points.back()}, "", Chart::colour(1), 3},
             {Shape::Kind::text_to,
              {{Drawing::page_width, y}},
              Chart::colour(1),
              "",
              label_height,
              std::to_string((running * std::int64_t{200} / total + 1) / 2) + " %"}});
        y += pitch;
    }
    if (!counts.empty()) {
        drawing.shapes.push_back(cumulative);
    }
    return drawing;
}

} // namespace lcdqc
