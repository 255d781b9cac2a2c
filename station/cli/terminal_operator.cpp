#include "station/cli/terminal_operator.hpp"

#include "fixtures/driver/module_fault.hpp"
#include "fixtures/real/turns.hpp"
#include "fixtures/sim/simulated_module.hpp"
#include "inspection/records/titles.hpp"
#include "inspection/text/whole_file.hpp"
#include "reports/content/line_report.hpp"
#include "reports/content/lot_report.hpp"
#include "reports/content/pull_list.hpp"
#include "reports/content/spec_sheet.hpp"
#include "reports/content/wording.hpp"
#include "station/cli/console.hpp"
#include "station/cli/terminal_picture.hpp"
#include "station/workflow/order_job.hpp"
#include "station/workflow/places.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <filesystem>
#include <utility>

namespace lcdqc::cli {
namespace {

void stop_if_input_ended() {
    if (console::ended()) {
        console::write("\n");
        throw Aborted(say("Stopped by the operator"));
    }
}

const Phrase picture_prompt =
    say("y = yes, n = no (n 2.5: line 2, character 5), b = back, q = quit:");

Phrase doubt_words(const Showing& showing) {
    std::vector<Phrase> lines{say("\n{}: {}", showing.page.title, showing.doubt->words)};
    Words dots;
    for (const Dot& dot : showing.doubt->dots) {
        dots.push_back(std::to_string(dot.column) + "." + std::to_string(dot.row));
    }
    if (!dots.empty() && dots.size() <= 12) {
        lines.push_back(say("The dots, as column.row from 0: {}", join(dots)));
    }
    try {
        const std::string path = places::data("unsure.jpg");
        std::filesystem::create_directories(std::filesystem::path(path).parent_path());
        write_whole_file(path, showing.doubt->picture);
        lines.push_back(say("What the camera saw is in {}", path));
    } catch (const std::exception&) {
        // The operator has the glass itself to go by.
    }
    return joined(lines, "\n");
}

} // namespace

Phrase verdict_line(const UnitRecord& unit) {
    return joined({say("Unit {}: {}", unit_name(unit), title_of(unit.outcome)), remarks_on(unit)},
                  ". ");
}

bool TerminalOperator::attends(Duration patience) {
    if (turns_ == nullptr || has_terminal_) {
        return true;
    }
    has_terminal_ = turns_->take({stand_.name(), "terminal"});
    if (!has_terminal_) {
        ::usleep(static_cast<useconds_t>(patience.millionths / 1000));
        return false;
    }
    // What was typed or scanned before this socket asked was not meant for it.
    console::discard_typed();
    console::line(say("\n######## Socket {} ########", stand_.name()));
    return true;
}

void TerminalOperator::take_terminal() {
    while (!attends(milliseconds(10))) {
    }
}

void TerminalOperator::dismiss() {
    has_terminal_ = just_seated_ = false;
    if (turns_ != nullptr) {
        turns_->give_up({stand_.name(), "terminal"});
    }
}

void TerminalOperator::leaves_socket(const Phrase& trouble) {
    if (!trouble.empty()) {
        take_terminal();
        console::line(trouble);
    }
    dismiss();
}

std::optional<std::string> TerminalOperator::await_scan(const ModuleSpec& spec,
                                                        const char* prompt) {
    console::line(seating_words(spec));
    console::write(prompt);
    just_seated_ = true;
    const console::TabEndsLine scanning;
    while (!console::ended()) {
        if (const auto text = console::poll_line(milliseconds(30))) {
            console::write(console::interactive() ? "" : "\n");
            return folded(*text) == "q" ? std::nullopt : text;
        }
        if (stand_.start_pressed()) {
            console::write("\n");
            return "";
        }
    }
    console::write("\n");
    return std::nullopt;
}

Seating TerminalOperator::seat_in_order(const OrderProgress& progress, const std::string& again) {
    take_terminal();
    console::line(say("\n== Order {}: {} good{} ==", progress.order.number,
                      good_words(progress.order, progress.figures.good),
                      stand_.simulated() ? say(" (SIMULATED)") : Phrase()));
    if (!again.empty()) {
        console::line(say("{} has no verdict yet. With no scan, it is tested again.", again));
    }
    const auto scan =
        await_scan(*progress.order.spec, progress.order.scanned_only
                                             ? "Scan its serial (q = quit): "
                                             : "Scan its serial (Enter = issue one, q = quit): ");
    return scan ? Seating{Seating::Kind::seated, *scan} : Seating{};
}

Seating TerminalOperator::seat(const LotState& state, const Attempt& attempt) {
    take_terminal();
    const UnitTask& task = attempt.task();
    if (task.opens_pull) {
        const SamplePull pull = tally_of(state).pull;
        console::line(say("\n{}\nUnits to pull: {}", pull.words(), draw_words(state.lot, pull)));
    }
    console::line(say("\n== {} {} of {}: {}{} ==", task.sorting ? say("Sort: unit") : say("Unit"),
                      task.done + 1, task.total,
                      state.lot.serials
                          ? packing_place(state.lot, task.lot_unit)
                          : say("{}, in packing order", packing_place(state.lot, task.lot_unit)),
                      stand_.simulated() ? say(" (SIMULATED)") : Phrase()));
    if (attempt.earlier()) {
        console::line(earlier_words(*attempt.earlier(), task.retest));
    }
    const auto scan =
        await_scan(attempt.spec(),
                   "Scan or type its serial (Enter = none, lost = dropped or missing, q = quit): ");
    if (scan && folded(*scan) == "lost") {
        const auto reason = console::ask(say("What happened to it?"));
        return reason ? Seating{Seating::Kind::lost, *reason} : Seating{};
    }
    return scan ? Seating{Seating::Kind::seated, *scan} : Seating{};
}

void TerminalOperator::step_started(Step /*name*/) {
    if (just_seated_) {
        dismiss();
    }
}

void TerminalOperator::step_finished(const StepResult& step) {
    page_ = -1;
    if (turns_ != nullptr && !has_terminal_) {
        return;
    }
    std::vector<Phrase> remarks;
    remarks.reserve(step.measurements.size() + 1);
    for (const auto& reading : step.measurements) {
        remarks.push_back(reading.limit.bounded() ? reading_words(reading) : Phrase());
    }
    remarks.push_back(step.detail);
    const char* mark = step.outcome == Outcome::pass   ? "ok"
                       : step.outcome == Outcome::fail ? "!!"
                                                       : "--";
    console::line(trimmed(
        fmt::format("{} {:<24}{}", mark, title_of(step.name).str(), joined(remarks).str())));
}

void TerminalOperator::show(const Showing& showing) {
    const bool is_new = showing.page_index != page_;
    page_ = showing.page_index;
    all_frames_seen_ = (all_frames_seen_ && !is_new) || showing.doubt != nullptr ||
                       showing.frame_index + 1 == std::ssize(showing.page.frames);
    matched_ = matched_ && !is_new;
    blinked_ = is_new || !blinked_;
    layout_ = showing.frame().expected.steady.layout;

    const auto drawn = [&](const Glass& glass, const std::string& label) {
        return terminal_picture(blinked_ ? glass.blinked : glass.steady, label,
                                console::columns(STDERR_FILENO));
    };
    Words lines = drawn(showing.frame().expected, "expected");
    if (const Frame& frame = showing.frame(); frame.also_right) {
        const Words other = drawn(*frame.also_right, "also right");
        lines.insert(lines.end(), other.begin(), other.end());
    }
    if (const SimulatedModule* module = stand_.simulated_module()) {
        const Glass glass = module->glass();
        const Words seen = drawn(
            glass,
            std::string(glass.evenly_lit ? "simulated glass" : "simulated glass, unevenly lit") +
                (glass.colour == LightColour::single ? "" : ", " + name_of(glass.colour)));
        lines.insert(lines.end(), seen.begin(), seen.end());
    }
    if (is_new) {
        console::line(showing.doubt != nullptr ? doubt_words(showing)
                                               : say("\nPicture {} of {}: {}", page_ + 1,
                                                     showing.page_count, showing.page.title));
        console::write(join(lines, "\n") + "\n");
        console::line(showing.question());
        console::write(picture_prompt.str() + " ");
    } else if (::isatty(STDERR_FILENO) != 0) {
        // Redraws above the prompt, and leaves the cursor and anything typed where they are.
        console::write(fmt::format("\x1b"
                                   "7\r\x1b[{}A{}\x1b"
                                   "8",
                                   lines.size() + 1, join(lines, "\n")));
    }
}

std::optional<Answer> TerminalOperator::await_answer(Duration patience) {
    if (matched_ && stand_.simulated()) {
        return std::nullopt; // The simulated glass is only what is drawn here, and has been seen.
    }
    if (!all_frames_seen_ || matched_) {
        // What is typed waits in the terminal until the whole movement has been shown.
        ::usleep(static_cast<useconds_t>(patience.millionths / 1000));
        return std::nullopt;
    }
    const auto text = console::poll_line(patience);
    if (!text) {
        stop_if_input_ended();
        return std::nullopt;
    }
    console::write(console::interactive() ? "" : "\n");
    auto answer = read_answer(folded(*text));
    // After a match the frame runs out its time. Anything else needs the page and prompt afresh.
    all_frames_seen_ = false;
    matched_ = answer && answer->kind == Answer::Kind::matches;
    page_ = matched_ ? page_ : -1;
    return answer;
}

std::optional<Answer> TerminalOperator::read_answer(const std::string& text) {
    if (text == "q") {
        throw Aborted(say("Stopped by the operator"));
    }
    if (text == "y" || text == "yes" || text == "b") {
        return Answer{text == "b" ? Answer::Kind::back : Answer::Kind::matches};
    }
    const Words words = split(text, " ");
    if (words[0] != "n" && words[0] != "no") {
        warn(say("\"{}\" is not one of the answers.", text));
        return std::nullopt;
    }
    Answer answer;
    try {
        for (std::size_t at = 1; at < words.size(); ++at) {
            const Words place = split(words[at], ".");
            answer.wrong_cells.insert(
                (place.size() > 1 ? parse_count(place[0], 1, layout_.rows) - 1 : 0) *
                    layout_.columns +
                parse_count(place.back(), 1, layout_.columns) - 1);
        }
    } catch (const InputError& error) {
        warn(error.message());
        return std::nullopt;
    }
    return answer;
}

void TerminalOperator::ask_reading(const Phrase& what, Dimension dimension) {
    dimension_ = dimension;
    console::write(say("Read the meter. {}, in {}: ", what, unit_of(dimension)).str());
}

std::optional<std::int64_t> TerminalOperator::await_reading(Duration patience) {
    const auto text = console::poll_line(patience);
    if (!text) {
        stop_if_input_ended();
        return std::nullopt;
    }
    try {
        return parse_reading(*text, dimension_);
    } catch (const InputError& error) {
        console::write(error.message().str() + " Again: ");
        return std::nullopt;
    }
}

bool TerminalOperator::inspect(Attempt& attempt, GlassLamp& lamp) {
    return inspect_at_terminal(attempt, lamp);
}

bool TerminalOperator::vouches_for_module() {
    return console::confirm(
               say("Nothing in the socket shows any sign of life. Is a module properly "
                   "seated in it?"))
        .value_or(false);
}

void TerminalOperator::stored(const LotState& state, const UnitRecord& unit) {
    show_verdict(unit, unit.sorting ? Phrase() : tally_of(state).reason);
}

void TerminalOperator::stored_in_order(const OrderProgress& /*progress*/, const UnitRecord& unit) {
    show_verdict(unit, unit.outcome == Outcome::fail
                           ? say("Send it to repair. For its ticket: lcdqc production ticket {}",
                                 unit.serial)
                           : Phrase());
}

void TerminalOperator::show_verdict(const UnitRecord& unit, const Phrase& detail) {
    take_terminal();
    Document verdict;
    verdict.add(Banner{verdict_line(unit), detail, tone_of(unit.outcome)});
    console::write("\n" + as_text(verdict, console::columns(STDERR_FILENO),
                                  console::has_colour(STDERR_FILENO)));
}

void TerminalOperator::warn(const Phrase& warning) {
    console::line(
        say("Warning: {}", joined({turns_ != nullptr ? stand_.name() : "", warning}, ": ")));
}

bool TerminalOperator::retries_storing(const Phrase& error) {
    console::line(error);
    return console::confirm(say("The result is not stored yet. Try again?")).value_or(false);
}

bool TerminalOperator::repeats(const UnitRecord& unit) {
    return unit.outcome == Outcome::error &&
           console::confirm(say("That was the jig, not the module. Test this unit again?"))
               .value_or(false);
}

bool TerminalOperator::answers_again(const Phrase& refusal) {
    warn(refusal);
    return true;
}

bool TerminalOperator::reseats(const JigRun& failure) {
    console::line(say("Found in the jig: {}.", failure.diagnosis));
    return console::confirm(say("This may be poor contact. Reseat the unit, then answer y to test "
                                "it once more, or n to let the failure stand."))
        .value_or(false);
}

bool TerminalOperator::finishes_sample(const Tally& tally) {
    take_terminal();
    return console::confirm(
               say("The lot is rejected. {}. Test the rest of the sample all the same?",
                   tally.reason))
        .value_or(true);
}

} // namespace lcdqc::cli
