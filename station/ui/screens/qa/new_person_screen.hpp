#pragma once

#include "station/ui/screens/common/form_screen.hpp"

namespace lcdqc::ui {

class NewPersonScreen final : public FormScreen {
public:
    explicit NewPersonScreen(Station& at);

private:
    void submit() override;
};

} // namespace lcdqc::ui
