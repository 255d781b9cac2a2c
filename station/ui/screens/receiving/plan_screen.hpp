#pragma once

#include "station/ui/shell/station.hpp"
#include "station/workflow/receiving.hpp"

namespace lcdqc::ui {

/// The plan that a lot would get, before it is opened.
class PlanScreen final : public Screen {
public:
    PlanScreen(Station& at, LotRequest request, const ProposedLot& proposal, const Phrase& warning);

private:
    void open_the_lot();

    LotRequest request_;
};

} // namespace lcdqc::ui
