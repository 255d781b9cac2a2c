#include "station/ui/unit/unit_screens.hpp"

#include "fixtures/sim/specimen.hpp"
#include "inspection/records/titles.hpp"
#include "inspection/text/errors.hpp"
#include "reports/content/wording.hpp"
#include "station/ui/screens/plain_screens.hpp"
#include "station/ui/unit/steps_screen.hpp"
#include "station/ui/widgets/canvas.hpp"
#include "station/ui/widgets/module_drawings.hpp"
#include "station/ui/widgets/photo_view.hpp"

#include <QBoxLayout>
#include <QLabel>
#include <QProgressBar>

namespace lcdqc::ui {
namespace {

void offer_training_faults(Station& station, const ModuleSpec& spec) {
    const auto choose = [&station, &spec](const std::string& fault) {
        if (!fault.empty()) {
            Specimen trial = typical_specimen(spec);
            inject(trial, spec, fault);
            station.stand().require_visible(fault);
        }
        station.training_faults = fault.empty() ? Words{} : Words{fault};
    };
    const bool by_voltage = spec.backlight.regulation == Regulation::voltage;
    const std::string beyond =
        by_voltage ? "if:" + decimal_text((spec.backlight.current.high() * 105 / 100).millionths)
                   : "vf:" + decimal_text((spec.backlight.voltage.high() * 103 / 100).millionths);
    std::vector<std::pair<Phrase, std::string>> faults{
        {say("A good unit"), ""},
        {say("A dead dot"), "dot:7.3=off"},
        {say("A wrong character"), "glyph:B1"},
        {say("The wrong ROM"), "rom:A02"},
        {say("A missing row of dots"), "row:3=open"},
        {say("A dead LED"), "led:6"},
        {say("A backlight beyond its limit"), beyond},
        {say("Poor contact"), "open:DB5"},
        {say("Two lines shorted"), "bridge:DB2+DB3"},
        {say("An empty socket"), "module:absent"}};
    if (station.stand().has_camera()) {
        faults.insert(faults.end(), {{say("A weak dot"), "weak:7.3=50"},
                                     {say("A spot on the glass"), "spot:white:39.7=0.6"},
                                     {say("Dirt in the camera's way"), "camera:speck"},
                                     {say("A blurred camera"), "camera:blurred"}});
    }
    station.shell.push(menu_screen(
        station, "training", say("Training: what is wrong with the next unit?"),
        [&station, faults, choose] {
            const int depth = station.shell.depth() - 1;
            std::vector<MenuEntry> entries;
            entries.reserve(faults.size() + 2);
            for (const auto& each : faults) {
                entries.push_back({each.first, {}, [&station, choose, depth, fault = each.second] {
                                       choose(fault);
                                       station.shell.pop_to(depth);
                                   }});
            }
            const bool camera = station.stand().has_camera();
            entries.push_back(
                {camera ? say("Take the simulated camera away") : say("Fit the simulated camera"),
                 {},
                 [&station, camera, depth] {
                     station.stand().fit_camera(!camera);
                     station.training_faults.clear();
                     station.shell.pop_to(depth);
                 }});
            entries.push_back({say("Another fault…"), {}, [&station, choose, depth] {
                                   const Words examples = example_faults();
                                   station.shell.push(
                                       form_screen(station, {"fault",
                                                             say("Another fault…"),
                                                             {},
                                                             {{"fault",
                                                               say("Fault"),
                                                               Field::Kind::suggested,
                                                               "",
                                                               {examples.begin(), examples.end()}}},
                                                             say("Keep"),
                                                             [&station, choose, depth](Form& form) {
                                                                 choose(form.text("fault"));
                                                                 station.shell.pop_to(depth);
                                                             }}));
                               }});
            return entries;
        }));
}

/// A tick in a circle, a cross in a square, or an exclamation mark in a triangle.
Drawing verdict_sign(Outcome outcome) {
    using enum Shape::Kind;
    const char* ink = outcome == Outcome::error
                          ? "#b87400"
                          : ink_of(outcome == Outcome::aborted ? Tone::faint : tone_of(outcome));
    const Shape ground = outcome == Outcome::pass ? Shape{dot, {{50, 50}}, "", ink, 48}
                         : outcome == Outcome::fail
                             ? Shape{box, {{4, 4}, {96, 96}}, "", ink}
                             : Shape{line, {{50, 2}, {100, 94}, {0, 94}}, "", ink};
    return {{},
            100,
            100,
            {ground,
             {text_centred,
              {{50, is_verdict(outcome) ? 50.0 : 62.0}},
              "#ffffff",
              "",
              60,
              symbol_of(outcome)}}};
}

Phrase bin_for(const UnitRecord& unit) {
    switch (unit.outcome) {
    case Outcome::pass: return say("Put it in the PASS bin.");
    case Outcome::fail:
        return say(
            "Put it in the REJECT bin, marked {}.",
            title_of(std::ranges::min(unit.defects, {}, &Defect::defect_class).defect_class));
    default:
        if (!unit.has_evidence() && unit.outcome == Outcome::error) {
            return say("This is not the module's fault. Keep it, and test it again.");
        }
        return unit.run.outcome == Outcome::fail
                   ? say("Its failure in the jig stands. Keep it, and finish its visual "
                         "inspection.")
               : unit.has_evidence()
                   ? say("What was entered for it stands. Keep it, and test it again.")
                   : say("It does not count. Keep it, and test it again.");
    }
}

Drawing units_grid(const LotPanel& lot) {
    constexpr int across = 8;
    Drawing grid{{}, across * 34.0, 5 * 34.0};
    for (int at = 0; at < std::ssize(lot.units); ++at) {
        const bool done = is_verdict(lot.units[at]);
        const Tone tone = done ? tone_of(lot.units[at]) : Tone::faint;
        const int row = at / across;
        const Place corner{at % across * 34.0, row * 34.0};
        grid.shapes.push_back({Shape::Kind::box,
                               {corner, {corner.x + 31, corner.y + 31}},
                               "",
                               done ? ink_of(tone) : wash_of(Tone::plain)});
        grid.shapes.push_back(
            {Shape::Kind::text_centred,
             {{corner.x + 15.5, corner.y + 15.5}},
             done ? "#ffffff" : ink_of(tone),
             "",
             done ? 18.0 : 11.0,
             done ? Phrase(symbol_of(lot.units[at])) : Phrase(lot.first_position + at)});
    }
    return grid;
}

} // namespace

Screen* seat_screen(Station& station, const Phrase& heading, const Phrase& which,
                    const ModuleSpec& spec, const std::function<void(const std::string&)>& start) {
    auto* screen = new Screen("seat", heading);
    QBoxLayout* card = add_scrolling_card(screen->body, 68);
    card->addWidget(make_label(which, TextSize::lead));
    card->addWidget(make_label(say("Seat the {}. Its backlight is A on pin {} and K on pin {}.",
                                   spec.model, spec.pin_of("A"), spec.pin_of("K"))));
    auto* connector = new Canvas(connector_drawing(spec), 1.2);
    connector->setMinimumHeight(px(96));
    card->addWidget(connector, 1);
    QLabel* training = make_label({}, TextSize::small);
    card->addWidget(training);
    auto* form =
        new Form({{"serial", say("Then scan its serial. If it has none, just press Enter.")}});
    card->addWidget(form);

    screen->on_front = [&station, screen, form, training] {
        form->focus_first();
        set_label(training,
                  station.training_faults.empty()
                      ? Phrase()
                      : say("Training: this unit has the fault {}.", join(station.training_faults)),
                  Tone::warning);
        if (station.stand().has_camera()) {
            screen->remove_action(Qt::Key_F3);
            return;
        }
        screen->set_action(Qt::Key_F3,
                           station.preferences.auto_advance ? say("Auto-advance: on")
                                                            : say("Auto-advance: off"),
                           [&station, screen] {
                               station.preferences.auto_advance = !station.preferences.auto_advance;
                               station.save_preferences();
                               screen->on_front();
                           });
    };
    screen->on_scan = start;
    if (station.simulated()) {
        screen->set_action(Qt::Key_F4, say("Training faults"),
                           [&station, &spec] { offer_training_faults(station, spec); });
    }
    screen->set_action(Qt::Key_Return, say("Start the test"),
                       [form, start] { start(form->text("serial")); });
    return screen;
}

Screen* verdict_screen(const Phrase& heading, const UnitRecord& unit, const Phrase& next) {
    auto* screen = new Screen("verdict", heading);
    const Tone tone = tone_of(unit.outcome);
    QBoxLayout* card = add_scrolling_card(screen->body, 68);
    card->parentWidget()->setStyleSheet(QString("#card { background: %1 }").arg(wash_of(tone)));
    QBoxLayout* top = make_row();
    auto* sign = new Canvas(verdict_sign(unit.outcome));
    sign->setFixedSize(px(120), px(120));
    QLabel* word =
        make_label(unit.outcome == Outcome::error ? say("JIG ERROR") : title_of(unit.outcome),
                   TextSize::huge, tone);
    word->setObjectName("word");
    top->addWidget(sign);
    top->addSpacing(px(12));
    top->addWidget(word, 1);
    card->addLayout(top);
    card->addWidget(make_label(bin_for(unit), TextSize::lead));
    card->addWidget(make_label(unit.reason()));
    if (const auto& pictures = unit.run.pictures;
        unit.run.outcome == Outcome::fail && !pictures.empty() && !pictures.front().bytes.empty()) {
        auto* evidence = new PhotoView("evidence");
        evidence->set(pictures.front().bytes);
        evidence->setMinimumHeight(px(110));
        card->addWidget(evidence, 100);
    }
    std::vector<Phrase> untested;
    for (const auto& step : unit.steps()) {
        untested.push_back(step.outcome == Outcome::not_tested && is_verdict(unit.outcome)
                               ? title_of(step.name)
                               : Phrase());
    }
    card->addStretch();
    if (const Phrase list = joined(untested); !list.empty()) {
        card->addWidget(make_label(say("Not tested: {}", list), TextSize::small, Tone::faint));
    }
    card->addWidget(make_label(next, TextSize::lead));
    return screen;
}

void add_tally(Screen* screen, const LotPanel& lot) {
    const Tally& tally = lot.tally;
    QBoxLayout* card = add_card(screen->body, 32);
    card->setSpacing(px(4));
    card->addWidget(make_label(say("{} · {}", lot.receipt.supplier, lot.receipt.lot_number),
                               TextSize::small, Tone::faint));
    card->addWidget(
        make_label(say("Lot: {}", title_of(tally.status)), TextSize::lead,
                   tally.status == LotStatus::open ? Tone::plain : tone_of(tally.status)));
    for (const auto& each : tally.classes) {
        const SinglePlan& plan = each.plan.single;
        card->addWidget(make_label(
            each.known > each.defectives
                ? say("{}: {} defective, {} in all", title_of(each.plan.defect_class),
                      each.defectives, each.known)
                : say("{}: {} defective", title_of(each.plan.defect_class), each.defectives),
            TextSize::body, each.verdict == ClassVerdict::rejected ? Tone::bad : Tone::plain));
        card->addWidget(
            make_label(say("{} of {} · Ac {} · Re {}", each.inspected, plan.n, plan.ac, plan.re),
                       TextSize::small, Tone::faint));
        auto* bar = new QProgressBar;
        bar->setTextVisible(false);
        bar->setRange(0, plan.n);
        bar->setValue(each.inspected);
        card->addWidget(bar);
    }
    card->addWidget(new Canvas(units_grid(lot)), 1);
}

Screen* unstored_screen(const Phrase& trouble, const std::function<void(bool)>& answer) {
    auto* screen = new Screen("unstored", say("Not stored"));
    QBoxLayout* card = add_card(screen->body, 1);
    card->addWidget(make_label(say("The result could not be stored, so there is no verdict yet."),
                               TextSize::lead, Tone::warning));
    card->addWidget(make_label(trouble));
    card->addWidget(make_label(say("The result is kept for as long as this screen is up. Keep the "
                                   "unit apart, mend the cause, and try again.")));
    card->addStretch();
    screen->set_action(Qt::Key_Return, say("Try again"), [answer] { answer(true); });
    screen->set_action(Qt::Key_F8, say("Give up this result"), [screen, answer] {
        screen->notify(say("The unit will have to be tested again. Press F9 if you are sure."));
        screen->set_action(Qt::Key_F9, say("I am sure"), [answer] { answer(false); });
    });
    return screen;
}

} // namespace lcdqc::ui
