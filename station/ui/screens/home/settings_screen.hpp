#pragma once

#include "station/ui/screens/common/form_screen.hpp"

namespace lcdqc::ui {

class SettingsScreen final : public FormScreen {
public:
    explicit SettingsScreen(Station& at);

private:
    void submit() override;
    void ask_to_use(const std::string& path);
    /// Closes the window, which then opens again on that jig and its records.
    void switch_to(const std::string& jig);
};

} // namespace lcdqc::ui
