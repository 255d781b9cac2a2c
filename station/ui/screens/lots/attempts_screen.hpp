#pragma once

#include "station/ui/shell/station.hpp"
#include "station/ui/widgets/table_model.hpp"

namespace lcdqc::ui {

struct AttemptRow {
    std::string id;
    int number;
    Phrase unit;
    Outcome outcome;
    Phrase reason;
    Phrase set_aside;
    Stamp stamp;
};

/// Every unit and attempt of a lot.
class AttemptsScreen final : public Screen {
public:
    AttemptsScreen(Station& at, std::string lot, bool from_plant);

    void entered() override;

private:
    std::string lot_;
    bool from_plant_;
    RowsModel<AttemptRow>* rows_;
};

} // namespace lcdqc::ui
