#pragma once

#include "station/ui/shell/station.hpp"
#include "station/ui/widgets/choice_list.hpp"

namespace lcdqc::ui {

/// A screen that is one list to choose from.
class ChoiceScreen : public Screen {
protected:
    ChoiceScreen(Station& at, const char* name, const Phrase& title, const Phrase& question = {});

    ChoiceList* list;
};

} // namespace lcdqc::ui
