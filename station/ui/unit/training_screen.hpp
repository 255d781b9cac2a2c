#pragma once

#include "station/ui/screens/common/choice_screen.hpp"

namespace lcdqc::ui {

/// Hides a fault in the next simulated unit.
class TrainingScreen final : public ChoiceScreen {
public:
    TrainingScreen(Station& at, const ModuleSpec& spec);

private:
    void hide_fault(const std::string& notation);
    void ask_for_fault();

    const ModuleSpec& spec_;
};

} // namespace lcdqc::ui
