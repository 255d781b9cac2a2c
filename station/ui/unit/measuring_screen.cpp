#include "station/ui/unit/measuring_screen.hpp"

#include "fixtures/vision/image_file.hpp"

#include <cmath>

namespace lcdqc::ui {
namespace {

constexpr double zoomed_reach = 3.5; // In mm, each way from the place that was tapped.

} // namespace

MeasuringScreen::MeasuringScreen(Station& at, const Phrase& heading, GlassPhoto photo, Length least,
                                 const std::function<void(const Measured&)>& keep)
    : Screen(at, "measure", heading), photo_(std::move(photo)), least_(least),
      view_(new PhotoView("photo")), words_(make_label({}, TextSize::lead)) {
    QBoxLayout* card = add_card(body, 1);
    card->addWidget(words_);
    card->addWidget(view_, 1);
    view_->set(photo_.image);
    view_->on_tap = [this](Pixel place) { tap(place); };
    set_action(Qt::Key_F1, say("Cancel"), [this] { leave(); });
    set_action(Qt::Key_F2, say("Start again"), [this] { start_again(); });
    set_action(Qt::Key_Return, say("Keep"), [this, keep] {
        leave();
        keep(result());
    });
    start_again();
}

void MeasuringScreen::start_again() {
    place_.reset();
    ends_.clear();
    measured_ = {};
    view_->zoom({}, 0);
    view_->mark({});
    set_label(words_, say("Tap the finding, to enlarge it."));
}

void MeasuringScreen::tap(Pixel at) {
    if (!place_) {
        place_ = at;
        measured_.position = photo_.point_at(at);
        view_->zoom(at, zoomed_reach * photo_.pixels_a_mm);
        prompt({});
        return;
    }
    ends_.resize(ends_.size() % 2);
    ends_.push_back(at);
    view_->mark(ends_);
    if (ends_.size() < 2) {
        return;
    }
    const double pixels = std::hypot(ends_[0].x - at.x, ends_[0].y - at.y);
    const Length size{rounded_to(millimetres(pixels / photo_.pixels_a_mm).millionths, 10'000)};
    if (size < least_) {
        prompt(say("The camera cannot size anything under {}. Use a loupe, and type it.", least_));
        return;
    }
    auto& sizes = measured_.sizes;
    sizes.resize(sizes.size() % 2);
    if (sizes.empty()) {
        measured_.position = photo_.point_at({(ends_[0].x + at.x) / 2, (ends_[0].y + at.y) / 2});
    }
    sizes.push_back(size);
    prompt(sizes.size() == 1 ? say("Length {}.", size)
                             : say("Length {}, width {}.", sizes[0], size));
}

Measured MeasuringScreen::result() const {
    Measured result = measured_;
    result.photo =
        jpeg_of(place_ ? photo_.part_round(*place_, millimetres(2 * zoomed_reach)) : photo_.image);
    return result;
}

void MeasuringScreen::prompt(const Phrase& news) {
    const std::size_t done = measured_.sizes.size();
    set_label(words_, joined({news, done == 0   ? say("Tap the two ends of its length.")
                                    : done == 1 ? say("Tap the two ends of its width.")
                                                : Phrase()},
                             " "));
}

} // namespace lcdqc::ui
