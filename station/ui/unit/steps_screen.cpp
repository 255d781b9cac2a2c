#include "station/ui/unit/steps_screen.hpp"

#include "station/ui/widgets/gauges.hpp"
#include "station/ui/widgets/status.hpp"

namespace lcdqc::ui {

StepsScreen::StepsScreen(Station& at, const Phrase& heading)
    : Screen(at, "steps", heading), list_(new Canvas), gauges_(new Canvas),
      live_(new PhotoView("live")) {
    add_card(body, 1)->addWidget(list_);
    QBoxLayout* side = add_card(body, 1);
    side->addWidget(gauges_);
    side->addWidget(live_);
    live_->hide();
    clear_actions();
    redraw();
}

void StepsScreen::started(Step name) {
    running_ = name;
    redraw();
}

void StepsScreen::finished(const StepResult& step) {
    std::erase_if(steps_, [&](const StepResult& earlier) { return earlier.name == step.name; });
    steps_.push_back(step);
    Drawing gauges = gauges_drawing(steps_);
    gauges.height = std::max(gauges.height, gauges.width); // So that the first bars stay in place.
    gauges_->set(gauges);
    redraw();
}

void StepsScreen::show_frame(const Image& image) {
    live_->set(image);
    gauges_->hide();
    live_->show();
}

void StepsScreen::redraw() {
    using enum Shape::Kind;
    const auto rows = static_cast<int>(test_steps().size() + 1) / 2;
    const auto share =
        static_cast<double>(steps_.size()) / static_cast<double>(test_steps().size());
    Drawing list{{},
                 480,
                 432,
                 {{box, {{0, 2}, {480, 10}}, "", colour::rule},
                  {box, {{0, 2}, {480 * std::min(share, 1.0), 10}}, "", colour::accent}}};
    int at = 0;
    for (const Step name : test_steps()) {
        const auto done = std::ranges::find(steps_, name, &StepResult::name);
        const Status status = done != steps_.end() ? status_of(done->outcome)
                              : name == running_   ? Status{{}, Tone::plain, "▶"}
                                                   : Status{{}, Tone::faint};
        const int column = at / rows;
        const Place place{column * 245.0 + 9, 34 + at++ % rows * 408.0 / rows};
        list.shapes.insert(
            list.shapes.end(),
            {{dot,
              {place},
              "",
              *status.sign == 0 ? colour::rule : strong_colour(status.tone).name().toStdString(),
              9},
             {text_centred, {place}, "#ffffff", "", 12, status.sign},
             {text_from,
              {{place.x + 16, place.y}},
              ink_of(status.tone == Tone::good ? Tone::plain : status.tone),
              "",
              15,
              title_of(name)}});
    }
    list_->set(list);
}

} // namespace lcdqc::ui
