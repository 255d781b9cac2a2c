#pragma once

#include "station/ui/screens/common/form_screen.hpp"
#include "station/ui/unit/round.hpp"

namespace lcdqc::ui {

/// Takes figures from hand instruments. Each says whether it will be judged, and against what.
class HandReadingsScreen final : public FormScreen {
public:
    HandReadingsScreen(Station& at, Round& round);

private:
    void submit() override;
    void show_hints();

    Round& round_;
    bool has_failure_ = false;
};

} // namespace lcdqc::ui
