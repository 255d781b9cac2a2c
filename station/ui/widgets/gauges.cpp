#include "station/ui/widgets/gauges.hpp"

#include "inspection/records/titles.hpp"
#include "reports/content/wording.hpp"
#include "station/ui/widgets/status.hpp"

namespace lcdqc::ui {
namespace {

constexpr double gauge_width = 440;
constexpr double gauge_pitch = 47;

void add_gauge(Drawing& drawing, const Measurement& reading) {
    using enum Shape::Kind;
    const double y = drawing.height;
    drawing.height += gauge_pitch;
    const Limit& limit = reading.limit;
    const auto low = static_cast<double>(limit.min ? limit.min->value : 0);
    const double high = limit.max ? static_cast<double>(limit.max->value) : low * 2;
    // The limits always fall at the same two places, so that a row of bars reads at a glance.
    const auto x_of = [&](double value) {
        return gauge_width *
               std::clamp(0.15 + 0.7 * (value - low) / std::max(high - low, 1.0), 0.015, 0.985);
    };
    const char* ink =
        ink_of(reading.marginal && reading.outcome == Outcome::pass ? Tone::warning
                                                                    : tone_of(reading.outcome));
    const Phrase value = say("{} {}", reading.value_text(), status_of(reading.outcome).sign);
    drawing.shapes.insert(
        drawing.shapes.end(),
        {{text_from, {{0, y + 8}}, ink_of(Tone::plain), "", 15, measurement_title(reading.name)},
         {text_to,
          {{gauge_width, y + 8}},
          ink,
          "",
          15,
          reading.marginal ? say("{}, marginal", value) : value},
         {box, {{0, y + 18}, {gauge_width, y + 26}}, "", "#f3c9c5"},
         {box,
          {{limit.min ? x_of(low) : 0, y + 18}, {limit.max ? x_of(high) : gauge_width, y + 26}},
          "",
          "#b5dfbf"},
         {dot, {{x_of(static_cast<double>(reading.value)), y + 22}}, "#ffffff", ink, 7}});
    for (const auto& bound : {limit.min, limit.max}) {
        if (bound) {
            drawing.shapes.push_back({text_centred,
                                      {{x_of(static_cast<double>(bound->value)), y + 34}},
                                      ink_of(Tone::faint),
                                      "",
                                      12,
                                      quantity_text(bound->value, limit.dimension)});
        }
    }
}

} // namespace

Drawing gauges_drawing(const std::vector<StepResult>& steps) {
    Drawing drawing{{}, gauge_width};
    for (const auto& step : steps) {
        for (const auto& reading : step.measurements) {
            if (reading.limit.bounded() && !is_vdd_end(step.name)) {
                add_gauge(drawing, reading);
            }
        }
    }
    return drawing;
}

} // namespace lcdqc::ui
