#pragma once

#include "station/ui/screens/common/form_screen.hpp"

namespace lcdqc::ui {

/// Sets the plans for several AQLs and severities side by side.
class PlansScreen final : public FormScreen {
public:
    explicit PlansScreen(Station& at);

private:
    void submit() override;
};

} // namespace lcdqc::ui
