#pragma once

#include "station/ui/screens/common/form_screen.hpp"

namespace lcdqc::ui {

/// Sets the plans for several AQLs and severities, or the three types of plan, side by side.
class PlansScreen final : public FormScreen {
public:
    explicit PlansScreen(Station& at);

private:
    void submit() override;
    void show_types();
    /// Each AQL that was typed is a class.
    [[nodiscard]] SamplingScheme scheme() const;
};

} // namespace lcdqc::ui
