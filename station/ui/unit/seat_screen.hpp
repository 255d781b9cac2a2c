#pragma once

#include "station/ui/shell/station.hpp"
#include "station/ui/unit/prompts.hpp"
#include "station/ui/widgets/form.hpp"
#include "station/ui/widgets/status.hpp"

namespace lcdqc::ui {

/// Asks for the unit to be seated and scanned.
class SeatScreen final : public Screen {
public:
    SeatScreen(Station& at, const Phrase& heading, const ModuleSpec& spec, const SeatPrompt& prompt,
               Choose choose);

    void entered() override;
    bool scanned(const std::string& serial) override;
    [[nodiscard]] bool expects_scans() const override { return true; }
    void start_pressed() override { scanned(form_->text("serial")); }

private:
    void ask_about_loss();

    Phrase which_;
    Choose choose_;
    Chip* training_;
    Form* form_;
};

} // namespace lcdqc::ui
