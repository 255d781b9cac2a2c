#pragma once

#include "station/ui/screens/common/form_screen.hpp"

namespace lcdqc::ui {

/// Asks for any supplier and module, one with no lots yet included.
class SupplierScreen final : public FormScreen {
public:
    explicit SupplierScreen(Station& at);

private:
    void submit() override;
};

} // namespace lcdqc::ui
