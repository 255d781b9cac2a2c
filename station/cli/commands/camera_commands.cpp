#include "fixtures/driver/module_fault.hpp"
#include "fixtures/vision/expected_codes.hpp"
#include "fixtures/vision/image_file.hpp"
#include "fixtures/vision/marking.hpp"
#include "fixtures/vision/photograph.hpp"
#include "inspection/text/whole_file.hpp"
#include "reports/content/wording.hpp"
#include "station/cli/commands/groups.hpp"
#include "station/cli/console.hpp"
#include "station/cli/terminal_picture.hpp"
#include "station/workflow/jig_check.hpp"
#include "station/workflow/signals.hpp"
#include "station/workflow/sockets.hpp"

#include <unistd.h>

#include <chrono>
#include <cmath>
#include <filesystem>
#include <thread>

namespace lcdqc::cli {
namespace {

std::string png_path(const Invocation& call) {
    std::string path = call.text("--output");
    if (call.has("--output") && !folded(path).ends_with(".png")) {
        throw InputError(
            say("{}: the picture is written as PNG, so its name must end in .png.", path));
    }
    if (call.has("--output")) {
        const WholeFile trial(path); // Refuses a bad place before the work is done.
    }
    return path;
}

Json corners_json(const std::optional<DotGrid>& grid) {
    return !grid ? Json::array() : json_list(grid->corners(), [](Pixel at) {
        return Json(std::array{std::round(at.x * 100) / 100, std::round(at.y * 100) / 100});
    });
}

Json dots_json(const std::set<Dot>& dots) {
    return json_list(dots, [](Dot dot) { return Json{{"column", dot.column}, {"row", dot.row}}; });
}

Phrase dots_words(const std::set<Dot>& dots) {
    Words names;
    for (const Dot& dot : dots) {
        names.push_back(
            names.size() < 12 ? std::to_string(dot.column) + "." + std::to_string(dot.row) : "…");
    }
    names.resize(std::min<std::size_t>(names.size(), 13));
    return join(names);
}

int judge_glass(Invocation& call) {
    if (call.has("--module") == call.has("--layout")) {
        throw InputError(say("Give either --module or --layout."));
    }
    const auto spec = call.has("--module") ? call.module() : nullptr;
    const DisplayLayout layout =
        spec ? spec->layout
             : at_place("--layout", [&] { return parse_layout(call.text("--layout")); });
    std::optional<Glyph> custom;
    if (call.has("--custom")) {
        custom = at_place("--custom", [&] { return parse_glyph(call.text("--custom")); });
    }
    const CharacterSet rom =
        spec && !call.has("--rom")
            ? spec->characters
            : CharacterSet{.rom = call.choice<RomCode>("--rom").value_or(RomCode::a00)};
    const Expectation expected = at_place(
        "--expect", [&] { return parse_codes(call.text("--expect"), layout, rom, custom); });
    const std::string output = png_path(call);
    if (std::error_code unknown; std::filesystem::equivalent(output, call.text("PHOTO"), unknown)) {
        throw InputError(say("{} is the photograph itself. Give --output another name.", output));
    }
    const Image image = read_image(call.text("PHOTO")).image;
    const PhotoVerdict verdict = judge_photograph(image, expected);
    if (!output.empty()) {
        write_whole_file(
            output,
            png_of(verdict.grid ? marked_frame(image, *verdict.grid, verdict.calls) : image));
    }
    const auto outcome = static_cast<std::size_t>(verdict.outcome);
    Document result;
    result.add(Facts()
                   .add(say("Pixels a dot"),
                        verdict.grid ? fixed_text(verdict.grid->pixels_a_dot(), 1) : "")
                   .add(say("Wrong dots, as column.row"), dots_words(verdict.calls.wrong))
                   .add(say("Unsure dots"), dots_words(verdict.calls.unsure)));
    result.add(Banner{name_of(verdict.outcome), verdict.reason,
                      std::array{Tone::good, Tone::bad, Tone::warning}.at(outcome)});
    call.print(result,
               {{"outcome", name_of(verdict.outcome)},
                {"reason", verdict.reason},
                {"wrong_dots", dots_json(verdict.calls.wrong)},
                {"unsure_dots", dots_json(verdict.calls.unsure)},
                {"corners", corners_json(verdict.grid)},
                {"pixels_a_dot", verdict.grid ? Json(verdict.grid->pixels_a_dot()) : Json()}});
    return std::array{exit_status::done, exit_status::failed, exit_status::jig_or_storage}.at(
        outcome);
}

/// Shows the live picture in a terminal that has colour, above the latest survey.
class LiveView final : public Bystander {
public:
    LiveView(bool watching, bool simulated) : watching_(watching), simulated_(simulated) {}

    void camera_saw(const Image& image, const DotGrid* grid) override {
        const auto now = std::chrono::steady_clock::now();
        if (watching_ && simulated_) {
            std::this_thread::sleep_for(std::chrono::milliseconds(33));
        }
        if (watching_ && console::has_colour(STDERR_FILENO) && now >= next_) {
            next_ = now + std::chrono::milliseconds(200);
            const Image small = fitted(grid != nullptr ? marked_frame(image, *grid) : image,
                                       console::columns(STDERR_FILENO));
            console::write("\x1b[H" + terminal_image(small) + figures_ + "\x1b[J");
        }
    }

    void surveyed(const CameraSurvey& survey) {
        const bool colour = console::has_colour(STDERR_FILENO);
        figures_ = as_text(camera_sheet(survey), console::columns(STDERR_FILENO), colour) +
                   "Ctrl-C ends this.\n";
        console::write(!watching_ ? "" : colour ? "\x1b[2J" : figures_);
    }

private:
    bool watching_;
    bool simulated_;
    std::string figures_;
    std::chrono::steady_clock::time_point next_;
};

int set_up_camera(Invocation& call) {
    const auto spec = call.module();
    const std::string output = png_path(call);
    catch_stop_signals();
    Sockets sockets(call.texts("--jig"), {.camera = true});
    Stand& stand = sockets.only_stand();
    LiveView live(call.has("--watch"), stand.simulated());
    try {
        const CameraSurvey survey =
            survey_camera(*spec, stand.seat(*spec, {}, call.texts("--fault")), live,
                          {&stop_signal()}, [&](const CameraSurvey& latest) {
                              live.surveyed(latest);
                              if (!output.empty()) {
                                  write_whole_file(output, png_of(latest.picture));
                              }
                              return call.has("--watch");
                          });
        const auto& seen = survey.figures;
        Document sheet = camera_sheet(survey);
        sheet.warning = stand.simulated() ? simulated_warning() : Phrase();
        call.print(sheet,
                   {{"usable", survey.usable},
                    {"advice", survey.advice},
                    {"camera", survey.camera},
                    {"width", survey.picture.width},
                    {"height", survey.picture.height},
                    {"exposure_ms", survey.exposure.units()},
                    {"brightness", survey.brightness},
                    {"pixels_a_dot", seen ? Json(seen->pixels_a_dot) : Json()},
                    {"focus", seen ? Json(seen->focus) : Json()},
                    {"glare", seen ? Json(seen->glare) : Json()},
                    {"smallest_spot_mm", seen ? Json(seen->smallest_spot.units()) : Json()},
                    {"corners", corners_json(seen ? std::optional(seen->grid) : std::nullopt)}});
        return survey.usable ? exit_status::done : exit_status::jig_or_storage;
    } catch (const Aborted& stop) {
        call.print(stop.message(),
                   {{"error", stop.message()}, {"exit_status", exit_status::stopped}});
        return exit_status::stopped;
    }
}

} // namespace

Commands camera_commands() {
    return {
        {"jig camera",
         "Show how well the camera sees a good module, and what to change. Stores nothing.",
         {parameter::jig(),
          parameter::module(),
          {"--watch", "", "Go on, with a live picture in the terminal, until Ctrl-C."},
          {"--output", "FILE",
           "Write the camera's frame, with the grid that was found, to a .png file."},
          {"--fault", "F", "On the simulated jig: a fault such as camera:blurred.", repeated}},
         set_up_camera,
         "It powers the module in the socket. Exits 3 if the camera cannot judge it."},
        {"glass",
         "Judge one photograph of a display against the characters that it should show.",
         {{"PHOTO", "", "A JPEG or PNG file, of at most 10 MiB and 50 megapixels.", required},
          parameter::module(Parameter::Use::optional),
          {"--layout", "16x2", "In place of a module: its characters in a line, and its lines."},
          {"--expect", "CODES",
           "Each character's code in hexadecimal, with | between lines. ?? skips one.", required},
          {"--custom", "ROWS", "The eight rows of dots, in hexadecimal, that every ?? shows."},
          {"--rom", "NAME", "A00 or A02. Default: the module's, or A00."},
          {"--output", "FILE",
           "Write the photograph, with its grid and marked dots, to a .png file."}},
         judge_glass,
         "It finds the dots by itself. Exits 0 for PASS, 1 for FAIL and 3 for UNSURE. For "
         "example:\n"
         "  lcdqc glass photo.jpg --layout 8x2 --expect '48 65 6C 6C 6F 20 20 20|57 6F 72 6C 64 ?? "
         "20 20'"}};
}

} // namespace lcdqc::cli
