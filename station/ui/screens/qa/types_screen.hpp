#pragma once

#include "station/ui/screens/common/form_screen.hpp"

namespace lcdqc::ui {

/// Sets the three types of plan side by side, at one supplier's measured quality.
class TypesScreen final : public FormScreen {
public:
    TypesScreen(Station& at, std::string supplier, std::shared_ptr<const ModuleSpec> spec);

private:
    void submit() override;

    std::string supplier_;
    std::shared_ptr<const ModuleSpec> spec_;
};

} // namespace lcdqc::ui
