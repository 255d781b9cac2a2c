#include "station/ui/unit/steps_screen.hpp"

#include "fixtures/steps/unit_test.hpp"
#include "inspection/records/titles.hpp"
#include "reports/content/wording.hpp"
#include "station/ui/widgets/canvas.hpp"
#include "station/ui/widgets/photo_view.hpp"

#include <QBoxLayout>

namespace lcdqc::ui {
namespace {

constexpr double gauge_width = 440;
constexpr double gauge_pitch = 54;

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
    const Phrase value = say("{} {}", reading.value_text(), symbol_of(reading.outcome));
    drawing.shapes.insert(
        drawing.shapes.end(),
        {{text_from, {{0, y + 10}}, ink_of(Tone::plain), "", 15, measurement_title(reading.name)},
         {text_to,
          {{gauge_width, y + 10}},
          ink,
          "",
          15,
          reading.marginal ? say("{}, marginal", value) : value},
         {box, {{0, y + 23}, {gauge_width, y + 33}}, "", "#f3c9c5"},
         {box,
          {{limit.min ? x_of(low) : 0, y + 23}, {limit.max ? x_of(high) : gauge_width, y + 33}},
          "",
          "#b5dfbf"},
         {dot, {{x_of(static_cast<double>(reading.value)), y + 28}}, "#ffffff", ink, 7}});
    for (const auto& bound : {limit.min, limit.max}) {
        if (bound) {
            drawing.shapes.push_back({text_centred,
                                      {{x_of(static_cast<double>(bound->value)), y + 42}},
                                      ink_of(Tone::faint),
                                      "",
                                      12,
                                      quantity_text(bound->value, limit.dimension)});
        }
    }
}

} // namespace

const char* symbol_of(Outcome outcome) {
    return std::array{"✓", "✗", "!", "!", "–", ""}.at(static_cast<std::size_t>(outcome));
}

Drawing gauges_drawing(const std::vector<StepResult>& steps) {
    Drawing drawing{{}, gauge_width};
    for (const auto& step : steps) {
        for (const auto& reading : step.measurements) {
            if (reading.limit.bounded() && !is_vdd_end(step.name)) {
                add_gauge(drawing, reading);
            }
        }
    }
    drawing.height = std::max(drawing.height, 8 * gauge_pitch);
    return drawing;
}

StepsScreen::StepsScreen(const Phrase& heading)
    : Screen("steps", heading), list_(new Canvas), gauges_(new Canvas),
      live_(new PhotoView("live")) {
    add_card(body, 1)->addWidget(list_);
    QBoxLayout* side = add_card(body, 1);
    side->addWidget(gauges_);
    side->addWidget(live_);
    live_->hide();
    redraw();
}

void StepsScreen::started(Step name) {
    running_ = name;
    redraw();
}

void StepsScreen::finished(const StepResult& step) {
    std::erase_if(steps_, [&](const StepResult& earlier) { return earlier.name == step.name; });
    steps_.push_back(step);
    gauges_->set(gauges_drawing(steps_));
    redraw();
}

void StepsScreen::show_frame(const Image& image) {
    live_->set(image);
    gauges_->hide();
    live_->show();
}

void StepsScreen::redraw() {
    const auto rows = static_cast<int>(test_steps().size() + 1) / 2;
    Drawing list{{}, 480, 432};
    const auto share =
        static_cast<double>(steps_.size()) / static_cast<double>(test_steps().size());
    list.shapes = {{Shape::Kind::box, {{0, 2}, {480, 12}}, "", "#dde3ea"},
                   {Shape::Kind::box, {{0, 2}, {480 * std::min(share, 1.0), 12}}, "", "#0b5cad"}};
    int at = 0;
    for (const Step name : test_steps()) {
        const auto done = std::ranges::find(steps_, name, &StepResult::name);
        const bool waiting = done == steps_.end();
        const char* ink = !waiting           ? ink_of(tone_of(done->outcome))
                          : name == running_ ? "#0b5cad"
                                             : "#8792a0";
        const int column = at / rows;
        const Place place{column * 245.0, 34 + at++ % rows * 408.0 / rows};
        list.shapes.push_back({Shape::Kind::text_from,
                               {place},
                               ink,
                               "",
                               16,
                               !waiting           ? symbol_of(done->outcome)
                               : name == running_ ? "▶"
                                                  : "·"});
        list.shapes.push_back(
            {Shape::Kind::text_from, {{place.x + 24, place.y}}, ink, "", 15, title_of(name)});
    }
    list_->set(list);
}

} // namespace lcdqc::ui
