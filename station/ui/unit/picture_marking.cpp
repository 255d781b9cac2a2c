#include "inspection/text/errors.hpp"
#include "station/ui/unit/picture_screen.hpp"

#include <QKeyEvent>

#include <utility>

// How the operator marks what is wrong in a picture, and fails the unit for it.

namespace lcdqc::ui {
namespace {

template <typename Spot>
void toggle_in(std::set<Spot>& marked, const Spot& which) {
    if (marked.erase(which) == 0) {
        marked.insert(which);
    }
}

/// Whether the dots are just those in which a character's two right forms differ.
bool is_other_form(const Frame& frame, const Answer& marks) {
    if (!frame.also_right || marks.wrong_dots.empty() || !marks.wrong_cells.empty() ||
        marks.uneven_light) {
        return false;
    }
    DotImage seen = frame.expected.steady;
    std::ranges::for_each(marks.wrong_dots, [&](Dot dot) { seen.set(dot, !seen.on(dot)); });
    return std::ranges::all_of(marks.wrong_dots, [&](Dot dot) {
        return seen.cells[seen.cell_of(dot)] == frame.also_right->steady.cells[seen.cell_of(dot)];
    });
}

} // namespace

void PictureScreen::mark() {
    if (state_ != State::marking) {
        station.shell.ask_anew();
    }
    state_ = State::marking;
    pace_.stop();
    paused_ = true;
    // A page that has been confirmed could turn while it is being marked, so that is taken back.
    send(Answer::Kind::undecided);
    set_label(question_,
              say("Tap a character to enlarge it. Then tap its wrong dots, or mark it whole."));
    offer_marking();
}

void PictureScreen::offer_marking() {
    notify({});
    clear_actions();
    set_action(Qt::Key_F1, say("It is right"), [this] {
        marks_ = {};
        station.shell.ask_anew();
        ask();
    });
    set_action(Qt::Key_F2, say("Mark the character"), [this] { toggle_character(); });
    set_action(Qt::Key_F3, by_dot_ ? say("Mark the dot") : say("Move by dots"),
               [this] { std::exchange(by_dot_, true) ? toggle_dot(cursor_) : offer_marking(); });
    set_commit(say("Fail the unit"), has_marks() ? std::function([this] { fail(); }) : nullptr);
    set_action(Qt::Key_F5, say("All wrong"), [this] {
        for (int cell = 0; cell < frame_.frame.expected.steady.layout.cells(); ++cell) {
            marks_.wrong_cells.insert(cell);
        }
        offer_marking();
    });
    set_action(Qt::Key_F6, marks_.uneven_light ? say("✓ Uneven light") : say("Uneven light"),
               [this] {
                   marks_.uneven_light = !marks_.uneven_light;
                   offer_marking();
               });
    redraw();
}

bool PictureScreen::steps_on_enter() {
    if (state_ == State::marking) {
        notify(has_marks() ? say("Press F4 to fail the unit, or F1 if the picture is right.")
                           : say("Nothing is marked. Press F1 if the picture is right."),
               Tone::plain);
    }
    return state_ == State::marking;
}

void PictureScreen::toggle_dot(Dot dot) {
    cursor_ = dot;
    toggle_in(marks_.wrong_dots, dot);
    offer_marking();
}

void PictureScreen::toggle_character() {
    toggle_in(marks_.wrong_cells, frame_.frame.expected.steady.cell_of(cursor_));
    offer_marking();
}

bool PictureScreen::has_marks() const {
    return !marks_.wrong_dots.empty() || !marks_.wrong_cells.empty() || marks_.uneven_light;
}

void PictureScreen::fail() {
    if (is_other_form(frame_.frame, marks_)) {
        throw InputError(say("That is the character's other right form. It is no fault."));
    }
    send(Answer::Kind::differs);
}

void PictureScreen::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    if (state_ != State::marking || key < Qt::Key_Left || key > Qt::Key_Down) {
        return;
    }
    const DotImage& image = frame_.frame.expected.steady;
    const int across = std::array{-1, 0, 1, 0}.at(key - Qt::Key_Left) * (by_dot_ ? 1 : dots_across);
    const int down = std::array{0, -1, 0, 1}.at(key - Qt::Key_Left) * (by_dot_ ? 1 : dots_down);
    cursor_ = {(cursor_.column + across + image.width()) % image.width(),
               (cursor_.row + down + image.height()) % image.height()};
    redraw();
}

} // namespace lcdqc::ui
