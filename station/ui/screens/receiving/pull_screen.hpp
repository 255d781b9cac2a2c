#pragma once

#include "station/ui/shell/station.hpp"
#include "station/ui/widgets/status.hpp"

namespace lcdqc::ui {

/// The units to pull, to tick off or to print. With `then_test`, Enter goes on to the first unit.
class PullScreen final : public Screen {
public:
    PullScreen(Station& at, Lot lot, bool then_test);

private:
    void show_count();

    Lot lot_;
    Chip* count_;
};

} // namespace lcdqc::ui
