#pragma once

#include "station/ui/screens/common/document_screen.hpp"

namespace lcdqc::ui {

/// Everything recorded of one attempt, with what may still set it aside.
class AttemptScreen final : public DocumentScreen {
public:
    /// With `leads_to_lot`, Enter opens its lot.
    AttemptScreen(Station& at, const std::string& lot, std::string attempt, bool from_plant,
                  bool leads_to_lot);

    void entered() override;

private:
    void offer_actions(const LotState& state, const UnitRecord& unit);

    std::string lot_;
    std::string attempt_;
    bool from_plant_;
};

} // namespace lcdqc::ui
