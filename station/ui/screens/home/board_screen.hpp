#pragma once

#include "station/ui/shell/station.hpp"
#include "station/ui/widgets/table_view.hpp"
#include "station/ui/widgets/waiting_work.hpp"
#include "station/workflow/day_board.hpp"

namespace lcdqc::ui {

/// A lot or an order that has units left to test.
struct WorkRow {
    std::string id;
    bool is_order = false;
    std::array<TableCell, 3> cells;
};

/// The first screen: the lots and orders in progress, QA's waiting work, the jig, and today's
/// count.
class BoardScreen final : public Screen {
public:
    explicit BoardScreen(Station& at);

    void entered() override { refresh(Station::Wait::briefly); }
    bool scanned(const std::string& scan) override;

private:
    void add_jig_card(QBoxLayout* side);
    void refresh(Station::Wait wait);
    void show_board(const DayBoard& board);
    void show_jig(const JigStanding& jig);

    RowsModel<WorkRow>* lots_;
    TableView* table_;
    WaitingWork* waiting_;
    Tile* orders_ = nullptr;
    Chip* jig_state_;
    QLabel* jig_words_;
    QLabel* today_;
    std::map<Outcome, Tile*> counts_;
    std::vector<JigPapers> jigs_;
    Phrase jig_trouble_; ///< Why a socket could not be taken hold of.
};

} // namespace lcdqc::ui
