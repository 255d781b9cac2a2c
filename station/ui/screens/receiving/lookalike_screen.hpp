#pragma once

#include "station/ui/screens/common/choice_screen.hpp"
#include "station/workflow/receiving.hpp"

namespace lcdqc::ui {

/// Asks whether a new supplier is really a known one, and hands on the request as it then stands.
class LookalikeScreen final : public ChoiceScreen {
public:
    LookalikeScreen(Station& at, const LotRequest& request, const Lookalike& known,
                    const std::function<void(const LotRequest&)>& settled);
};

} // namespace lcdqc::ui
