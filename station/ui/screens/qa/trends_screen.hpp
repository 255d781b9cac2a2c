#pragma once

#include "station/ui/screens/common/form_screen.hpp"

namespace lcdqc::ui {

class TrendsScreen final : public FormScreen {
public:
    explicit TrendsScreen(Station& at);

private:
    void submit() override;
};

} // namespace lcdqc::ui
