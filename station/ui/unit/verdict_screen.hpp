#pragma once

#include "station/ui/shell/station.hpp"
#include "station/ui/unit/prompts.hpp"
#include "station/ui/widgets/photo_view.hpp"

namespace lcdqc::ui {

/// What to do with a unit whose attempt has ended.
Phrase place_for(const UnitRecord& unit);

/// The verdict on a stored unit: why, with a picture of the fault, and the one thing to do with it.
class VerdictScreen final : public Screen {
public:
    VerdictScreen(Station& at, const Phrase& heading, const ModuleSpec& spec,
                  const VerdictPrompt& prompt, Choose choose);

    void entered() override;
    bool scanned(const std::string& serial) override;
    void start_pressed() override { scanned(""); }

private:
    void add_evidence(QBoxLayout* card, const ModuleSpec& spec, const UnitRecord& unit);

    Choose choose_;
    bool starts_next_;
    PhotoView* photo_ = nullptr;
    std::string photo_to_load_;
};

} // namespace lcdqc::ui
