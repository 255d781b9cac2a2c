#include "station/ui/screens/qa/font_screen.hpp"

#include "fixtures/driver/module_fault.hpp"
#include "fixtures/steps/font_lesson.hpp"
#include "inspection/text/encoding.hpp"
#include "reports/content/spec_sheet.hpp"
#include "station/ui/screens/common/document_screen.hpp"
#include "station/ui/screens/common/file_screen.hpp"
#include "station/ui/unit/jig_session.hpp"
#include "station/workflow/session.hpp"

namespace lcdqc::ui {

FontScreen::FontScreen(Station& at, std::shared_ptr<const ModuleSpec> spec, Taken taken)
    : ChoiceScreen(at, "font", say("Font")), spec_(std::move(spec)), taken_(std::move(taken)) {
    std::vector<Choice> choices;
    if (!station.setup.desk) {
        choices.push_back({say("Learn it with the camera"),
                           say("From a unit that is known to be good. It takes QA."),
                           [this] { learn(); }});
    }
    choices.push_back(
        {say("Take it from a file"), {}, [this] {
             open<FileScreen>(
                 FileRequest{say("Font file"), {".csv"}}, [this](const std::string& path) {
                     look_over(QFileInfo(QString::fromStdString(path)).fileName().toStdString(),
                               read_text(path));
                 });
         }});
    list->set(choices);
}

void FontScreen::learn() {
    station.fit_camera(true);
    work_at_jig(
        station,
        [this, spec = spec_](Session& session, Stand& stand, WindowOperator& person) -> Next {
            // A unit is about to be powered by figures that nobody has approved.
            static_cast<void>(session.author(Role::qa));
            person.turn_to(say("Font"), spec);
            try {
                if (!person.agrees(say("Seat a {} that is known to be good.", spec->model),
                                   say("Done"))) {
                    return {};
                }
                const Font font = learn_font(*spec, stand.seat(*spec), person, {&person.stopped});
                return std::bind_front(&FontScreen::look_over, this,
                                       keyword(spec->model) + "-font.csv",
                                       font_text(font, stand.simulated()));
            } catch (const Aborted&) {
                return {};
            }
        });
}

void FontScreen::look_over(const std::string& name, const std::string& text) {
    auto* sheet = new DocumentScreen(station, "font-sheet", say("Font"),
                                     font_sheet(*spec_, read_font(name, text)), "font");
    sheet->set_action(Qt::Key_F5, say("Use this font"), [this, name, text] {
        const auto take = std::bind_front(taken_, name, text);
        leave(say("The font is approved with the spec."));
        take();
    });
    station.shell.back_to(this, sheet);
    if (is_simulated_font(text)) {
        sheet->notify(say("This font is a simulated unit's. No real jig will take it."),
                      Tone::warning);
    }
}

} // namespace lcdqc::ui
