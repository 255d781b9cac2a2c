#include "fixtures/driver/module_fault.hpp"
#include "fixtures/vision/image_file.hpp"
#include "inspection/cosmetic/judge.hpp"
#include "inspection/text/digest.hpp"
#include "inspection/text/printable.hpp"
#include "reports/content/wording.hpp"
#include "station/cli/console.hpp"
#include "station/cli/terminal_operator.hpp"

#include <fmt/core.h>
#include <unistd.h>

namespace lcdqc::cli {
namespace {

class Round {
public:
    Round(Attempt& attempt, GlassLamp& lamp)
        : attempt_(attempt), lamp_(lamp), standard_(attempt.spec().cosmetic) {}

    void run() {
        for (const auto& finding : attempt_.kept().findings) {
            console::line(say(
                "Kept from the last attempt: {}",
                joined({criterion_title(standard_, finding.criterion), finding_details(finding)},
                       ", ")));
        }
        if (attempt_.kept().readings != HandReadings{}) {
            show_readings();
        }
        std::ranges::for_each(attempt_.proposals(), [&](const Finding& each) { offer(each); });
        console::line(
            say("\n{}", joined({term(standard_.viewing), blemish_words(attempt_.run())}, "\n")));
        for (std::size_t stop = 0; stop < all_areas.size();) {
            if (confirmed(all_areas[stop])) {
                ++stop;
            } else if (stop > 0) {
                --stop;
            }
        }
    }

private:
    void enter(const VisualInspection& found, const Words& photos = {}) {
        attempt_.enter(found, photos);
        if (!attempt_.trouble().empty()) {
            console::line(say("  Not stored yet: {}", attempt_.trouble()));
        }
    }

    std::string answer_to(const Phrase& prompt) {
        const auto text = console::ask(prompt, [&] { lamp_.watch(); });
        if (!text || folded(*text) == "q") {
            throw Aborted(say("Stopped by the operator"));
        }
        return *text;
    }

    /// Asks until `take` accepts the answer. An empty answer is left out.
    void ask_optional(const Phrase& prompt, const std::function<void(const std::string&)>& take) {
        for (;;) {
            try {
                if (const std::string text = answer_to(say("  {}:", prompt)); !text.empty()) {
                    take(text);
                }
                return;
            } catch (const InputError& error) {
                console::line(say("  {}", error.message()));
            }
        }
    }

    /// False to go back an area.
    bool confirmed(Area area) {
        const auto criteria = standard_.at(area);
        console::line(say("\n{}:", title_of(area)));
        for (std::size_t at = 0; at < criteria.size(); ++at) {
            console::write(fmt::format("  {:>2} {:<32}{}", at + 1, printable(criteria[at]->name),
                                       at % 2 == 1 || at + 1 == criteria.size() ? "\n" : ""));
        }
        if (area == Area::glass && lamp_.available()) {
            console::line(
                say("l lights the glass with all dots on, then all off, then removes the power."));
        }
        if (area == Area::glass && lamp_.has_camera()) {
            console::line(say("p takes the camera's photo for the last finding."));
        }
        for (;;) {
            const std::string word = folded(answer_to(
                say("A number adds a finding. ok = done here, o = other defect, u = undo, r = "
                    "readings, b = back, q = quit:")));
            if (word == "ok" || word == "b") {
                lamp_.set(GlassLamp::Mode::off);
                return word == "ok";
            }
            if (word == "l" && area == Area::glass) {
                lamp_.set(GlassLamp::after(lamp_.mode()));
                console::line(say("  {}", lamp_.state()));
                continue;
            }
            try {
                act(word, criteria);
            } catch (const InputError& error) {
                console::line(say("  {}", error.message()));
            }
        }
    }

    void act(const std::string& word, const std::vector<const Criterion*>& criteria) {
        if (word == "r") {
            take_readings();
        } else if (word == "p" && lamp_.has_camera()) {
            photograph();
        } else if (word == "o") {
            add_other_defect();
        } else if (word == "u" && !attempt_.found().findings.empty()) {
            VisualInspection found = attempt_.found();
            const Phrase title = criterion_title(standard_, found.findings.back().criterion);
            found.findings.pop_back();
            enter(found);
            console::line(say("  Removed the {}.", title));
        } else if (word.find('.') != std::string::npos) {
            add_finding(standard_.criterion(word));
        } else if (word.find_first_of("0123456789") == 0) {
            add_finding(*criteria[parse_count(word, 1, static_cast<int>(criteria.size())) - 1]);
        } else {
            console::line(word == "u" ? say("  There is nothing to undo.")
                                      : say("  If there is nothing more to add here, type ok."));
        }
    }

    void add_finding(const Criterion& criterion) {
        console::line(
            say("  {}\n  {}.", term(criterion.instruction), joined(criterion.rules(), ". ")));
        Finding finding{criterion.id};
        for (const Flag flag : standard_.flags_for(criterion)) {
            ask_for(finding, name_of(flag));
        }
        for (const Measure measure : standard_.measures_for(criterion)) {
            ask_for(finding, name_of(measure));
        }
        ask_for(finding, "x_mm");
        add_once_complete(finding);
    }

    void offer(const Finding& proposed) {
        console::line(
            say("\nThe camera proposes: {}",
                joined({criterion_title(standard_, proposed.criterion), finding_details(proposed)},
                       ", ")));
        for (const std::size_t before = attempt_.found().findings.size();
             attempt_.found().findings.size() == before;) {
            const std::string word = folded(answer_to(say(
                "Look at it. y = it is there, m = measure it myself, n = it is not, q = quit:")));
            if (word == "n") {
                return;
            }
            if (word == "y" || word == "m") {
                add_once_complete(word == "y" ? proposed
                                              : Finding{.criterion = proposed.criterion,
                                                        .position = proposed.position});
            }
        }
    }

    /// Gives the last finding the camera's picture of the glass.
    void photograph() {
        VisualInspection found = attempt_.found();
        if (found.findings.size() <= attempt_.kept().findings.size()) {
            throw InputError(say("Add the finding first."));
        }
        const auto photo = lamp_.photograph();
        if (photo) {
            const std::string bytes = jpeg_of(photo->image);
            found.findings.back().photo = sha256(bytes);
            enter(found, {bytes});
        }
        console::line(say(
            "  {}", joined({photo ? say("The camera's photo goes with this finding.") : Phrase(),
                            lamp_.state()},
                           " ")));
    }

    void add_once_complete(const Finding& finding) {
        // Only what can be judged is kept, also if the operator quits at a question.
        VisualInspection found = attempt_.found();
        std::vector<Finding>& all = found.findings;
        all.push_back(finding);
        for (;;) {
            try {
                const auto defects = judge(standard_, all);
                enter(found);
                show(defects);
                return;
            } catch (const MissingMeasure& gap) {
                console::line(say("  Finding {}: {}", gap.finding + 1, gap.message()));
                if (!ask_for(all[gap.finding], gap.columns.front())) {
                    console::line(
                        say("  Without it the new finding cannot be judged, and was NOT added."));
                    return;
                }
            }
        }
    }

    void add_other_defect() {
        console::line(say("  {}", term(standard_.criterion(other_defect).instruction)));
        Finding finding{other_defect};
        ask_optional(say("Its class: critical, major or minor"), [&](const auto& text) {
            finding.defect_class = parse_name<DefectClass>(text, say("class"));
        });
        ask_optional(say("What it is"), [&](const auto& text) {
            finding.note = checked_text(text, say("the note"), 1000);
        });
        if (!lacking_from(standard_, finding).empty()) {
            throw InputError(say("It needs a class and words, and was NOT added."));
        }
        VisualInspection found = attempt_.found();
        found.findings.push_back(finding);
        enter(found);
        show(judge(standard_, found.findings));
        ask_optional(say("A photo of it, as a JPEG or PNG file"), [&](const auto& path) {
            const std::string bytes = read_image(path).bytes;
            found.findings.back().photo = sha256(bytes);
            enter(found, {bytes});
        });
    }

    /// Whether the answer added anything.
    bool ask_for(Finding& finding, const std::string& column) {
        const Finding before = finding;
        if (column == "x_mm") {
            ask_optional(
                say("Its centre, as x and y in mm from the viewing area's top left corner"),
                [&](const std::string& text) {
                    const Words parts = split(folded(text), " ");
                    if (parts.size() != 2) {
                        throw InputError(
                            say("Give two numbers with a space between, such as 12.5 4."));
                    }
                    const auto bare = [](const std::string& part) {
                        return part.substr(0, part.find_last_not_of(",;") + 1);
                    };
                    finding.position = {parse_coordinate(bare(parts[0])),
                                        parse_coordinate(parts[1])};
                });
        } else if (column == "judge_as") {
            const Criterion& criterion = standard_.criterion(finding.criterion);
            ask_optional(say("Which does it look like: {}", join(criterion.judge_as, " or ")),
                         [&](const auto& text) {
                             finding.judge_as = CosmeticStandard::likeness(criterion, text);
                         });
        } else if (column.ends_with("_mm") || column.ends_with("_deg")) {
            const auto measure = parse_name<Measure>(column, {});
            ask_optional(say("{}, in {}", symbol_of(measure), unit_of(dimension_of(measure))),
                         [&](const auto& text) {
                             finding.measures[measure] = parse_measure(text, measure);
                         });
        } else {
            ask_optional(say("{}? [y/N]", Condition(column).rule()), [&](const auto& text) {
                if (parse_flag(text)) {
                    finding.flags.insert(parse_name<Flag>(column, {}));
                }
            });
        }
        return finding != before;
    }

    static void show(const std::vector<Defect>& defects) {
        if (defects.empty()) {
            console::line(say("  Within the limits."));
        }
        for (const auto& defect : defects) {
            console::line(say("  {} defect: {}", title_of(defect.defect_class), defect.reason));
        }
    }

    void take_readings() {
        const auto take = [&](const Phrase& prompt, const auto& change) {
            ask_optional(prompt, [&](const std::string& text) {
                VisualInspection found = attempt_.found();
                change(found.readings, text);
                enter(found);
            });
        };
        console::line(say("  Readings from hand instruments. Enter skips one."));
        take(say("Is the light measured on the bare backlight? [y/N]"),
             [](HandReadings& readings, const std::string& text) {
                 readings.bare_backlight = parse_flag(text);
             });
        for (const auto& each : hand_reading_limits(attempt_.spec())) {
            take(say("{} ({})", each.title, each.limit.range()),
                 [&](HandReadings& readings, const std::string& text) {
                     readings.values[each.name] = parse_hand_reading(text, each.limit.dimension);
                 });
        }
        show_readings();
    }

    void show_readings() const {
        Document result;
        result.add(steps_table(judge_hand_readings(attempt_.spec(), attempt_.found().readings)));
        console::write(as_text(result, console::columns(STDERR_FILENO)));
    }

    Attempt& attempt_;
    GlassLamp& lamp_;
    const CosmeticStandard& standard_;
};

} // namespace

bool inspect_at_terminal(Attempt& attempt, GlassLamp& lamp) {
    try {
        Round(attempt, lamp).run();
        return true;
    } catch (const Aborted&) {
        return false;
    }
}

} // namespace lcdqc::cli
