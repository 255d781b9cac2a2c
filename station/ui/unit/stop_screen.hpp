#pragma once

#include "station/ui/unit/round.hpp"
#include "station/ui/widgets/choice_list.hpp"

namespace lcdqc::ui {

/// One stop of the round: what to look for there, and what has been found.
class StopScreen final : public Screen {
public:
    StopScreen(Station& at, Round& round, std::size_t stop);

    void entered() override;
    /// Has the operator confirm or dismiss what the camera saw, from that proposal on.
    void offer_proposals(std::size_t from = 0);

private:
    struct FindingRow {
        std::size_t index;
        TableCell cell;
    };

    void add_criteria();
    void go_to(std::size_t stop);

    Round& round_;
    std::size_t stop_;
    ChoiceList* criteria_;
    QLabel* count_;
    RowsModel<FindingRow>* findings_;
    TableView* table_;
};

} // namespace lcdqc::ui
