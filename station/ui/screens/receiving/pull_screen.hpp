#pragma once

#include "inspection/records/class_tally.hpp"
#include "station/ui/shell/station.hpp"
#include "station/ui/widgets/status.hpp"

namespace lcdqc::ui {

/// The units of one stage, to tick off or to print. With `then_test`, Enter goes on to the first.
class PullScreen final : public Screen {
public:
    PullScreen(Station& at, Lot lot, SamplePull pull, bool then_test);

private:
    void show_count();

    Lot lot_;
    SamplePull pull_;
    Chip* count_;
};

} // namespace lcdqc::ui
