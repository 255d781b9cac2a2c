#pragma once

#include "station/ui/screens/common/choice_screen.hpp"

namespace lcdqc::ui {

/// What QA sets up once, and seldom changes.
class SetUpScreen final : public ChoiceScreen {
public:
    explicit SetUpScreen(Station& at);
};

} // namespace lcdqc::ui
