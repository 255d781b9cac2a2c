#pragma once

#include "station/ui/screens/common/form_screen.hpp"

namespace lcdqc::ui {

/// Gives someone a new PIN, or disables their account.
class PersonScreen final : public FormScreen {
public:
    PersonScreen(Station& at, const std::string& name);

private:
    void submit() override;
    void ask_to_disable();

    std::string name_;
};

} // namespace lcdqc::ui
