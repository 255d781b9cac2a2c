#include "station/ui/unit/training_screen.hpp"

#include "fixtures/sim/specimen.hpp"
#include "station/ui/screens/common/confirm_screen.hpp"

namespace lcdqc::ui {

TrainingScreen::TrainingScreen(Station& at, const ModuleSpec& spec)
    : ChoiceScreen(at, "training", say("Training faults")), spec_(spec) {
    std::vector<Choice> choices{
        {say("Surprise me"),
         say("From now on, a unit may have a fault. You are told after its verdict."),
         [this] {
             station.training = {.surprises = true};
             leave();
         }},
        {say("Good units"), {}, [this] {
             station.training = {};
             leave();
         }}};
    const bool camera = station.stand().has_camera();
    for (const auto& each : training_faults(spec, camera)) {
        choices.push_back({each.name, {}, [this, each] { hide_fault(each.notation); }});
    }
    list->set(choices);
    set_action(Qt::Key_F2, say("Another fault…"), [this] { ask_for_fault(); });
    set_action(Qt::Key_F3, camera ? say("Without the camera") : say("With the camera"),
               [this, camera] {
                   station.fit_camera(!camera);
                   station.training.faults.clear();
                   leave();
               });
}

void TrainingScreen::hide_fault(const std::string& notation) {
    Specimen trial = typical_specimen(spec_);
    inject(trial, spec_, notation);
    station.stand().require_visible(notation);
    station.training.faults = {notation};
    leave();
}

void TrainingScreen::ask_for_fault() {
    const Words examples = example_faults();
    open<ConfirmScreen>(Question{say("Another fault…"),
                                 spec_.model,
                                 say("The next simulated unit gets this fault."),
                                 {{"fault",
                                   say("Fault"),
                                   Field::Kind::suggested,
                                   "",
                                   {examples.begin(), examples.end()},
                                   checked_by(parse_fault)}}},
                        [this](const Answers& typed) { hide_fault(typed.text("fault")); });
}

} // namespace lcdqc::ui
