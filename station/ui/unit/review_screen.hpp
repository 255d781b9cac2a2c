#pragma once

#include "station/ui/unit/round.hpp"
#include "station/ui/widgets/canvas.hpp"
#include "station/ui/widgets/document_view.hpp"

namespace lcdqc::ui {

/// All that was found on a unit, before it is confirmed.
class ReviewScreen final : public Screen {
public:
    ReviewScreen(Station& at, Round& round);

    void entered() override;
    bool steps_on_enter() override;

private:
    Round& round_;
    Notice* summary_;
    DocumentView* details_;
    Canvas* gauges_;
    bool fails_by_hand_ = false; ///< What the operator entered is all that fails it.
};

} // namespace lcdqc::ui
