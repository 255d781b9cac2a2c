#pragma once

#include "station/ui/screens/common/form_screen.hpp"

namespace lcdqc::ui {

/// Asks for a printer and the number of copies, and prints. Pages and labels each remember their
/// printer.
class PrintScreen final : public FormScreen {
public:
    struct Labels {
        std::vector<Drawing> all;
        double width_mm;
    };
    using Matter = std::variant<Document, Labels>;

    PrintScreen(Station& at, Matter matter);

private:
    void submit() override;

    Matter matter_;
};

} // namespace lcdqc::ui
