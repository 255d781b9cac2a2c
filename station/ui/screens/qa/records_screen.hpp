#pragma once

#include "station/ui/screens/common/choice_screen.hpp"

namespace lcdqc::ui {

/// What can be done with the records as a whole.
class RecordsScreen final : public ChoiceScreen {
public:
    explicit RecordsScreen(Station& at);

    void entered() override;

private:
    void verify();
    void back_up_to(const std::string& path);
    void show_units_since_check();
};

} // namespace lcdqc::ui
