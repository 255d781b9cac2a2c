#include "station/ui/unit/hand_readings_screen.hpp"

#include "station/ui/screens/common/confirm_screen.hpp"

namespace lcdqc::ui {
namespace {

std::vector<Field> reading_fields(const Round& round) {
    const HandReadings& now = round.found().readings;
    std::vector<Field> fields;
    for (const auto& each : hand_reading_limits(round.spec)) {
        const Dimension dimension = each.limit.dimension;
        fields.push_back(
            {each.name,
             joined({each.title, unit_of(dimension)}, ", "),
             Field::Kind::number,
             now.values.contains(each.name) ? decimal_text(now.values.at(each.name)) : "",
             {},
             checked_by(
                 [dimension](const std::string& text) {
                     return parse_hand_reading(text, dimension);
                 },
                 true)});
    }
    fields.push_back({"bare", say("Light measured on the bare backlight"), Field::Kind::tick,
                      now.bare_backlight ? "yes" : ""});
    return fields;
}

} // namespace

HandReadingsScreen::HandReadingsScreen(Station& at, Round& round)
    : FormScreen(at, "readings", say("{}: {}", round.heading, say("Hand readings")),
                 say("All are optional."), reading_fields(round), say("Keep")),
      round_(round) {
    set_action(Qt::Key_F1, say("Cancel"), [this, at_first = form->answers()] {
        leave_form(*this, has_failure_ && form->answers().fields != at_first.fields);
    });
    form->on_change = [this] { show_hints(); };
    show_hints();
}

void HandReadingsScreen::show_hints() {
    HandReadings trial{{}, form->ticked("bare")};
    std::set<std::string> typed;
    for (const auto& each : hand_reading_limits(round_.spec)) {
        try {
            trial.values[each.name] =
                parse_hand_reading(form->text(each.name), each.limit.dimension);
            typed.insert(each.name);
        } catch (const InputError&) {
            trial.values[each.name] = 0; // Any figure shows which limit would apply.
        }
    }
    has_failure_ = false;
    for (const auto& step : judge_hand_readings(round_.spec, trial)) {
        for (const auto& reading : step.measurements) {
            const bool fails = typed.contains(reading.name) && reading.outcome == Outcome::fail;
            has_failure_ |= fails;
            form->set_hint(reading.name,
                           fails ? say("✗ A defect: it must be {}", reading.limit.range())
                           : reading.limit.bounded() ? say("Judged: {}", reading.limit.range())
                                                     : say("Only recorded, not judged"),
                           fails                     ? Tone::bad
                           : reading.limit.bounded() ? Tone::plain
                                                     : Tone::faint);
        }
    }
}

void HandReadingsScreen::submit() {
    HandReadings typed{{}, form->ticked("bare")};
    for (const auto& each : hand_reading_limits(round_.spec)) {
        if (const std::string text = form->text(each.name); !text.empty()) {
            typed.values[each.name] = parse_hand_reading(text, each.limit.dimension);
        }
    }
    round_.set_readings(typed);
    leave();
}

} // namespace lcdqc::ui
