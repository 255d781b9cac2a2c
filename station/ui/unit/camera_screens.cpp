#include "station/ui/unit/camera_screens.hpp"

#include "fixtures/vision/image_file.hpp"
#include "station/ui/widgets/canvas.hpp"
#include "station/ui/widgets/photo_view.hpp"
#include "station/workflow/jig_check.hpp"

#include <QBoxLayout>
#include <QLabel>

#include <cmath>

namespace lcdqc::ui {
namespace {

constexpr double zoomed_reach = 3.5; // In mm, each way from the place that was tapped.

/// The state of a measuring screen.
class Ruler {
public:
    Ruler(GlassPhoto photo, Length least, PhotoView* view, QLabel* words)
        : photo_(std::move(photo)), least_(least), view_(view), words_(words) {
        view_->set(photo_.image);
        start_again();
    }

    void start_again() {
        place_.reset();
        ends_.clear();
        measured_ = {};
        view_->zoom({}, 0);
        view_->mark({});
        set_label(words_, say("Tap the finding, to enlarge it."));
    }

    void tap(Pixel at) {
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
            prompt(
                say("The camera cannot size anything under {}. Use a loupe, and type it.", least_));
            return;
        }
        auto& sizes = measured_.sizes;
        sizes.resize(sizes.size() % 2);
        if (sizes.empty()) {
            measured_.position =
                photo_.point_at({(ends_[0].x + at.x) / 2, (ends_[0].y + at.y) / 2});
        }
        sizes.push_back(size);
        prompt(sizes.size() == 1 ? say("Length {}.", size)
                                 : say("Length {}, width {}.", sizes[0], size));
    }

    /// The photo is of the part that was enlarged, if one was.
    [[nodiscard]] Measured result() const {
        Measured result = measured_;
        result.photo = jpeg_of(place_ ? photo_.part_round(*place_, millimetres(2 * zoomed_reach))
                                      : photo_.image);
        return result;
    }

private:
    void prompt(const Phrase& news) {
        const std::size_t done = measured_.sizes.size();
        set_label(words_, joined({news, done == 0   ? say("Tap the two ends of its length.")
                                        : done == 1 ? say("Tap the two ends of its width.")
                                                    : Phrase()},
                                 " "));
    }

    GlassPhoto photo_;
    Length least_;
    PhotoView* view_;
    QLabel* words_;
    std::optional<Pixel> place_;
    std::vector<Pixel> ends_;
    Measured measured_;
};

} // namespace

CameraSetupScreen::CameraSetupScreen(const Phrase& heading)
    : Screen("camera-setup", heading), live_(new PhotoView("live")), side_(make_column()),
      sheet_(make_document_view({.blocks = {Paragraph{say("Looking for the dots…")}}})) {
    add_card(body, 62)->addWidget(live_);
    body->addLayout(side_, 38);
    side_->addWidget(sheet_);
}

void CameraSetupScreen::show_frame(const Image& image) {
    live_->set(image);
}

void CameraSetupScreen::show_survey(const CameraSurvey& survey) {
    delete std::exchange(sheet_, make_document_view(camera_sheet(survey)));
    side_->addWidget(sheet_);
    live_->set(survey.picture);
    setProperty("usable", survey.usable);
}

Screen* measuring_screen(Station& station, const Phrase& heading, const GlassPhoto& photo,
                         Length least, const std::function<void(const Measured&)>& keep) {
    auto* screen = new Screen("measure", heading);
    QBoxLayout* card = add_card(screen->body, 1);
    QLabel* words = make_label({}, TextSize::lead);
    auto* view = new PhotoView("photo");
    card->addWidget(words);
    card->addWidget(view, 1);
    const auto ruler = std::make_shared<Ruler>(photo, least, view, words);
    view->on_tap = [ruler](Pixel at) { ruler->tap(at); };
    screen->set_action(Qt::Key_F1, say("Cancel"), [&station] { station.shell.pop(); });
    screen->set_action(Qt::Key_F2, say("Start again"), [ruler] { ruler->start_again(); });
    screen->set_action(Qt::Key_Return, say("Keep"), [&station, ruler, keep] {
        const Measured result = ruler->result();
        station.shell.pop();
        keep(result);
    });
    return screen;
}

} // namespace lcdqc::ui
