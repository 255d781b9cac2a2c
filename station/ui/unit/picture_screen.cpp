#include "station/ui/unit/picture_screen.hpp"

#include "station/ui/widgets/canvas.hpp"
#include "station/ui/widgets/photo_view.hpp"

#include <QBoxLayout>
#include <QKeyEvent>
#include <QLabel>

namespace lcdqc::ui {

PictureScreen::PictureScreen(Station& station, const Phrase& heading, const ModuleSpec& spec,
                             WindowOperator& person)
    : Screen("picture", heading), station_(station), person_(person), plan_(spec),
      page_title_(make_label({}, TextSize::lead)), question_(make_label()),
      spot_(new PhotoView("spot")), expected_(new Canvas) {
    QBoxLayout* card = add_card(body, 1);
    card->setSpacing(px(3));
    card->addWidget(page_title_);
    card->addWidget(question_);
    card->addWidget(spot_, 1);
    spot_->hide();
    // Beside each other if that draws them larger, as it does for four rows.
    const Size& window = spec.mechanics.viewing_area;
    QBoxLayout* pair = window.width < window.height * 3 ? make_row() : make_column();
    card->addLayout(pair, 1);
    const auto add_glass = [&](Canvas* glass, const char* name, const Phrase& caption) {
        QBoxLayout* part = make_column();
        part->setSpacing(0);
        glass->setObjectName(name);
        glass->on_tap = [this](Place place) {
            cursor_ = plan_.nearest(place);
            enter(State::marking);
            toggle_mark();
        };
        if (station.simulated()) {
            QLabel* label = make_label(caption, TextSize::small, Tone::faint);
            label->setAlignment(Qt::AlignCenter);
            part->addWidget(label);
        }
        part->addWidget(glass, 1);
        pair->addLayout(part, 1);
    };
    add_glass(expected_, "expected", say("Expected"));
    if (station.simulated()) {
        simulated_ = new Canvas;
        add_glass(simulated_, "simulated", say("The simulated module's glass"));
    }
    connect(&blink_, &QTimer::timeout, this, [this] {
        blinked_ = !blinked_;
        if (frame_.expected.steady != frame_.expected.blinked ||
            (frame_.simulated && frame_.simulated->steady != frame_.simulated->blinked)) {
            redraw();
        }
    });
    blink_.start(380); // The controller's own rate at 270 kHz.
    pace_.setSingleShot(true);
    connect(&pace_, &QTimer::timeout, this, [this] {
        person_.advanced_by_itself = true;
        person_.answer(frame_.visit, {Answer::Kind::matches});
    });
}

void PictureScreen::show_frame(const FrameOnShow& frame) {
    const bool turned = frame.visit != frame_.visit;
    frame_ = frame;
    if (turned) {
        setProperty("visit", frame.visit);
        marks_ = {};
        cursor_ = {};
        by_character_ = frame.characters;
        notify({});
        set_label(page_title_,
                  frame.doubt ? frame.doubt->words
                              : say("{} (picture {} of {})", frame.title, frame.page_index + 1,
                                    frame.page_count),
                  frame.doubt ? Tone::warning : Tone::plain);
        if (frame.doubt) {
            spot_->set(frame.doubt->picture);
            spot_->show();
            cursor_ = frame.doubt->dots.empty() ? Dot{} : *frame.doubt->dots.begin();
            by_character_ = false;
        }
        const bool runs = !frame.doubt && station_.preferences.auto_advance && !paused_ &&
                          frame.page_index + 1 < frame.page_count;
        enter(runs ? State::advancing : State::asking);
    }
    redraw();
}

void PictureScreen::enter(State state) {
    state_ = state;
    pace_.stop();
    const Phrase question =
        joined({frame_.question,
                frame_.two_forms ? say("(7 [ w ェ ü ÷ have two right forms.)") : Phrase()},
               " ");
    if (state == State::marking) {
        offer_marking();
        return;
    }
    for (const Qt::Key key : {Qt::Key_F3, Qt::Key_F4, Qt::Key_F5, Qt::Key_F6}) {
        remove_action(key);
    }
    if (state == State::advancing) {
        set_label(question_, question);
        remove_action(Qt::Key_F1);
        remove_action(Qt::Key_Return);
        set_action(Qt::Key_F2, say("Stop here"), [this] {
            // The page may already count as matched, while its movement runs out.
            const bool counted = !pace_.isActive();
            paused_ = true;
            enter(counted ? State::confirmed : State::asking);
        });
        pace_.start(static_cast<int>(station_.preferences.pace_ms * station_.setup.time_scale));
        return;
    }
    set_action(Qt::Key_F1, say("Previous picture"), [this] {
        paused_ = true;
        send(Answer::Kind::back);
    });
    if (frame_.page_index == 0 || frame_.doubt) {
        remove_action(Qt::Key_F1);
    }
    set_action(Qt::Key_F2, say("Wrong"), [this] { enter(State::marking); });
    if (state == State::confirmed) {
        set_label(question_, say("Confirmed. Keep watching until it has finished moving."),
                  Tone::good);
        set_action(Qt::Key_Return, say("Yes"), [] {});
        return;
    }
    const bool ends_run = person_.advanced_by_itself && frame_.page_index + 1 == frame_.page_count;
    set_label(question_, ends_run ? say("Was every picture right, this one included?") : question);
    set_action(Qt::Key_Return, say("Yes"), [this] {
        paused_ = false;
        send(Answer::Kind::matches);
        state_ = State::confirmed;
        // Only a moving page stays up long enough for this to be worth saying.
        QTimer::singleShot(150, this, [this, visit = frame_.visit] {
            if (visit == frame_.visit && state_ == State::confirmed && !frame_.doubt) {
                enter(State::confirmed);
            }
        });
    });
}

void PictureScreen::offer_marking() {
    // A page that has been confirmed could turn while it is being marked, so that is taken back.
    person_.answer(frame_.visit, {Answer::Kind::undecided});
    set_label(question_, say("Tap what is wrong, or move to it with the arrow keys."), Tone::bad);
    set_action(Qt::Key_F1, say("It is right"), [this] {
        marks_ = {};
        enter(State::asking);
        redraw();
    });
    remove_action(Qt::Key_F2);
    set_action(Qt::Key_F3, say("Mark here"), [this] { toggle_mark(); });
    set_action(Qt::Key_F4, by_character_ ? say("Mark dots") : say("Mark characters"), [this] {
        by_character_ = !by_character_;
        offer_marking();
    });
    set_action(Qt::Key_F5, say("All wrong"), [this] {
        for (int cell = 0; cell < frame_.expected.steady.layout.cells(); ++cell) {
            marks_.wrong_cells.insert(cell);
        }
        redraw();
    });
    set_action(Qt::Key_F6, marks_.uneven_light ? say("✓ Uneven light") : say("Uneven light"),
               [this] {
                   marks_.uneven_light = !marks_.uneven_light;
                   offer_marking();
               });
    set_action(Qt::Key_Return, say("Record as wrong"), [this] { send(Answer::Kind::differs); });
    redraw();
}

void PictureScreen::send(Answer::Kind kind) {
    Answer answer = kind == Answer::Kind::differs ? marks_ : Answer{};
    answer.kind = kind;
    person_.answer(frame_.visit, answer);
}

void PictureScreen::toggle_mark() {
    const auto toggle = [](auto& marked, const auto& which) {
        if (marked.erase(which) == 0) {
            marked.insert(which);
        }
    };
    by_character_ ? toggle(marks_.wrong_cells, frame_.expected.steady.cell_of(cursor_))
                  : toggle(marks_.wrong_dots, cursor_);
    redraw();
}

void PictureScreen::move_cursor(int across, int down) {
    const DotImage& image = frame_.expected.steady;
    cursor_ = {(cursor_.column + across * (by_character_ ? dots_across : 1) + image.width()) %
                   image.width(),
               (cursor_.row + down * (by_character_ ? dots_down : 1) + image.height()) %
                   image.height()};
    redraw();
}

void PictureScreen::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    if (state_ == State::marking && key >= Qt::Key_Left && key <= Qt::Key_Down) {
        move_cursor(key == Qt::Key_Left    ? -1
                    : key == Qt::Key_Right ? 1
                                           : 0,
                    key == Qt::Key_Up     ? -1
                    : key == Qt::Key_Down ? 1
                                          : 0);
    }
}

void PictureScreen::redraw() {
    const auto phase = [&](const Glass& glass) -> const DotImage& {
        return blinked_ ? glass.blinked : glass.steady;
    };
    const DotImage& image = phase(frame_.expected);
    std::optional<std::pair<Dot, Dot>> cursor;
    if (state_ == State::marking) {
        const Dot corner = image.corner_of(image.cell_of(cursor_));
        cursor = by_character_ ? std::pair(corner, Dot{corner.column + dots_across - 1,
                                                       corner.row + dots_down - 1})
                               : std::pair(cursor_, cursor_);
    }
    if (state_ != State::marking && frame_.doubt && !frame_.doubt->dots.empty()) {
        const auto [top, bottom] = std::ranges::minmax(frame_.doubt->dots, {}, &Dot::row);
        cursor = {{frame_.doubt->dots.begin()->column, top.row},
                  {frame_.doubt->dots.rbegin()->column, bottom.row}};
    }
    expected_->set(plan_.drawn(image, true, marks_, cursor));
    if (simulated_ != nullptr && frame_.simulated) {
        simulated_->set(
            plan_.drawn(phase(*frame_.simulated), frame_.simulated->evenly_lit, marks_));
    }
}

} // namespace lcdqc::ui
