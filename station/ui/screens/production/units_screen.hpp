#pragma once

#include "inspection/production/line_tally.hpp"
#include "station/ui/shell/station.hpp"
#include "station/ui/widgets/table_view.hpp"

namespace lcdqc::ui {

/// The units of an order that wait for a repair or a test, newest first. A scan opens any unit.
class UnitsScreen final : public Screen {
public:
    UnitsScreen(Station& at, std::string order, bool from_plant);

    void entered() override;
    bool scanned(const std::string& text) override;

private:
    std::string order_;
    bool from_plant_;
    RowsModel<WaitingUnit>* rows_;
};

} // namespace lcdqc::ui
