#pragma once

#include "station/ui/screens/common/document_screen.hpp"

namespace lcdqc::ui {

/// QA's rules for looking at the pictures, and each inspector's attention checks.
class LookingScreen final : public DocumentScreen {
public:
    explicit LookingScreen(Station& at);

    void entered() override;

private:
    void ask_for_rules();
};

} // namespace lcdqc::ui
