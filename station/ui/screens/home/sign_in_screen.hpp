#pragma once

#include "station/ui/screens/common/form_screen.hpp"

namespace lcdqc::ui {

class SignInScreen final : public FormScreen {
public:
    explicit SignInScreen(Station& at);

private:
    void submit() override;
};

} // namespace lcdqc::ui
