#pragma once

#include "station/ui/screens/common/form_screen.hpp"

namespace lcdqc::ui {

/// Records the units' stay in the chamber, beside what the spec requires.
class ChamberScreen final : public FormScreen {
public:
    ChamberScreen(Station& at, std::string qualification, const ModuleSpec& spec,
                  ReliabilityTest test);

private:
    void submit() override;
    void show_stay();

    std::string qualification_;
    ReliabilityTest test_;
};

} // namespace lcdqc::ui
