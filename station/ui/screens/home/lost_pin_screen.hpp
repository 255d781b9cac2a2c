#pragma once

#include "station/ui/screens/common/form_screen.hpp"

namespace lcdqc::ui {

class LostPinScreen final : public FormScreen {
public:
    explicit LostPinScreen(Station& at);

private:
    void submit() override;
};

} // namespace lcdqc::ui
