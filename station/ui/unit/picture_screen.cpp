#include "station/ui/unit/picture_screen.hpp"

#include "fixtures/steps/glass_diagnosis.hpp"
#include "station/ui/widgets/two_forms.hpp"

namespace lcdqc::ui {

PictureScreen::PictureScreen(Station& at, const Phrase& heading, const ModuleSpec& spec,
                             WindowOperator& person)
    : Screen(at, "picture", heading), person_(person), plan_(spec),
      page_title_(make_label({}, TextSize::lead)),
      page_number_(make_label({}, TextSize::small, Tone::faint)), question_(make_label()),
      spot_(new PhotoView("spot")), forms_(new Canvas), loupe_place_(make_heading({})),
      loupe_(new Canvas) {
    QBoxLayout* card = add_card(body, 1);
    card->setSpacing(px(4));
    QBoxLayout* top = make_row();
    page_number_->setWordWrap(false);
    page_number_->setMinimumWidth(0);
    top->addWidget(page_title_, 1);
    top->addWidget(page_number_);
    card->addLayout(top);
    card->addWidget(question_);
    // Beside each other if that draws them larger, as it does for four rows.
    const Size& window = spec.mechanics.viewing_area;
    QBoxLayout* pair = window.width < window.height * 3 ? make_row() : make_column();
    QBoxLayout* views = make_row();
    views->addWidget(spot_, 1);
    views->addLayout(pair, 2);
    card->addLayout(views, 1);
    expected_ = add_glass(pair, "expected", say("Expected"));
    simulated_ = station.simulated()
                     ? add_glass(pair, "simulated", say("The simulated module's glass"))
                     : nullptr;
    forms_->setObjectName("forms");
    forms_->setFixedHeight(px(80));
    card->addWidget(forms_);

    QBoxLayout* side = add_card(body, 0);
    loupe_card_ = side->parentWidget();
    loupe_card_->setFixedWidth(px(262));
    side->setSpacing(px(4));
    side->addWidget(loupe_place_);
    side->addWidget(loupe_, 1);
    loupe_->setObjectName("loupe");
    loupe_->on_tap = [this](Place place) {
        const DotImage& image = frame_.frame.expected.steady;
        toggle_dot(GlassPlan::dot_in_loupe(image.corner_of(image.cell_of(cursor_)), place));
    };

    connect(&blink_, &QTimer::timeout, this, [this] {
        blinked_ = !blinked_;
        const auto blinks = [](const Glass& glass) { return glass.steady != glass.blinked; };
        if (blinks(frame_.frame.expected) || (frame_.simulated && blinks(*frame_.simulated))) {
            redraw();
        }
    });
    blink_.start(380); // The controller's own rate at 270 kHz.
    pace_.setSingleShot(true);
    connect(&pace_, &QTimer::timeout, this, [this] {
        person_.advanced_by_itself = true;
        send(Answer::Kind::matches);
    });
}

Canvas* PictureScreen::add_glass(QBoxLayout* into, const char* name, const Phrase& caption) {
    QBoxLayout* part = make_column();
    part->setSpacing(0);
    auto* glass = new Canvas;
    glass->setObjectName(name);
    glass->on_tap = [this](Place place) {
        if (state_ != State::told) {
            cursor_ = plan_.nearest(place);
            by_dot_ = false;
            mark();
        }
    };
    if (station.simulated()) {
        QLabel* label = make_heading(caption);
        label->setAlignment(Qt::AlignCenter);
        part->addWidget(label);
    }
    part->addWidget(glass, 1);
    into->addLayout(part, 1);
    return glass;
}

void PictureScreen::show_frame(const FrameOnShow& frame) {
    const bool turned = frame.visit != frame_.visit;
    frame_ = frame;
    if (turned) {
        turn_page();
    }
    redraw();
}

void PictureScreen::turn_page() {
    setProperty("visit", frame_.visit);
    marks_ = {};
    const auto& doubt = frame_.doubt;
    by_dot_ = doubt && !doubt->dots.empty();
    cursor_ = by_dot_ ? *doubt->dots.begin() : Dot{};
    notify({});
    set_label(page_title_, doubt ? doubt->words : frame_.title,
              doubt ? Tone::warning : Tone::plain);
    set_label(page_number_,
              doubt ? Phrase() : say("Picture {} of {}", frame_.page_index + 1, frame_.page_count),
              Tone::faint);
    spot_->setVisible(doubt.has_value());
    if (doubt) {
        spot_->set(doubt->picture);
    }
    const bool two_forms = frame_.frame.also_right.has_value();
    forms_->setVisible(two_forms);
    forms_->setAccessibleDescription(two_forms ? shown(say("Either form is right")) : QString());
    forms_->set(both_forms(plan_, frame_.frame));
    station.shell.ask_anew(frame_.least_ms);
    if (frame_.reveal) {
        tell_of_check();
    } else if (!doubt && station.preferences.auto_advance && !paused_ &&
               frame_.page_index + 1 < frame_.page_count) {
        advance();
    } else {
        ask();
    }
}

void PictureScreen::ask() {
    state_ = State::asking;
    pace_.stop();
    const bool ends_run = person_.advanced_by_itself && frame_.page_index + 1 == frame_.page_count;
    set_label(question_,
              ends_run ? say("Was every picture right, this one included?") : frame_.question);
    clear_actions();
    if (frame_.page_index > 0 && !frame_.doubt) {
        set_action(Qt::Key_F1, say("Previous picture"), [this] {
            paused_ = true;
            send(Answer::Kind::back);
        });
    }
    set_action(Qt::Key_F2, say("Wrong"), [this] { mark(); });
    set_action(Qt::Key_Return, say("Yes"), [this] {
        paused_ = false;
        send(Answer::Kind::matches);
    });
    redraw();
}

void PictureScreen::advance() {
    state_ = State::advancing;
    set_label(question_, frame_.question);
    clear_actions();
    set_stop(Qt::Key_F2, say("Stop here"), [this] {
        paused_ = true;
        send(Answer::Kind::undecided);
        ask();
    });
    pace_.start(static_cast<int>(std::max(station.preferences.pace_ms, frame_.least_ms) *
                                 station.setup.time_scale));
}

void PictureScreen::tell_of_check() {
    state_ = State::told;
    pace_.stop();
    const Reveal reveal = frame_.reveal.value();
    paused_ = paused_ || reveal.missed;
    marks_.wrong_cells = {reveal.cell};
    set_label(page_title_, say("That was an attention check"));
    set_label(
        question_,
        say("The ringed character was drawn wrongly on purpose. The module is not at fault."));
    notify(reveal.missed
               ? say("You missed it. That goes on your record, and the pictures start again.")
               : say("You stopped at it. The true picture comes next."),
           reveal.missed ? Tone::warning : Tone::good);
    clear_actions();
    set_action(Qt::Key_Return, say("Go on"), [this] { send(Answer::Kind::matches); });
}

void PictureScreen::send(Answer::Kind kind) {
    Answer answer = kind == Answer::Kind::differs ? marks_ : Answer{};
    answer.kind = kind;
    person_.answer(frame_.visit, answer);
}

void PictureScreen::redraw() {
    const auto phase = [&](const Glass& glass) -> const DotImage& {
        return blinked_ ? glass.blinked : glass.steady;
    };
    const DotImage& image = phase(frame_.frame.expected);
    std::optional<std::pair<Dot, Dot>> cursor;
    loupe_card_->setVisible(state_ == State::marking);
    if (state_ == State::marking) {
        const int cell = image.cell_of(cursor_);
        const Dot corner = image.corner_of(cell);
        cursor = {corner, {corner.column + dots_across - 1, corner.row + dots_down - 1}};
        set_label(loupe_place_, capitalised(cell_place(image.layout, cell)), Tone::faint);
        loupe_->set(
            plan_.loupe(image, cell, marks_, by_dot_ ? std::optional(cursor_) : std::nullopt));
    } else if (frame_.doubt && !frame_.doubt->dots.empty()) {
        const auto [top, bottom] = std::ranges::minmax(frame_.doubt->dots, {}, &Dot::row);
        cursor = {{frame_.doubt->dots.begin()->column, top.row},
                  {frame_.doubt->dots.rbegin()->column, bottom.row}};
    }
    Drawing expected = plan_.drawn(image, true, marks_, cursor);
    flag_two_forms(plan_, expected, frame_.frame);
    expected_->set(lit_in(expected, frame_.frame.light));
    if (simulated_ != nullptr && frame_.simulated) {
        simulated_->set(
            lit_in(plan_.drawn(phase(*frame_.simulated), frame_.simulated->evenly_lit, marks_),
                   frame_.frame.light == LightColour::single ? LightColour::single
                                                             : frame_.simulated->colour));
    }
}

} // namespace lcdqc::ui
