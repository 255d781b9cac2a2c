#pragma once

#include "station/ui/shell/station.hpp"
#include "station/ui/widgets/form.hpp"
#include "station/ui/widgets/table_view.hpp"

namespace lcdqc::ui {

/// A line of the history: a lot, or with `unit` an attempt at the serial that was looked for.
struct HistoryRow {
    LotListing lot;
    std::optional<UnitRecord> unit;
};

/// The lots on record, in a table to search, filter and sort.
class HistoryScreen final : public Screen {
public:
    HistoryScreen(Station& at, bool from_plant, std::optional<LotStage> stage = {});

    void entered() override { search(); }
    void typing_began() override { form_->focus("search"); }
    bool steps_on_enter() override;
    [[nodiscard]] bool expects_scans() const override { return true; }

private:
    void search();
    void show_rows(const std::vector<HistoryRow>& rows);
    [[nodiscard]] LotFilter filter() const;

    bool from_plant_;
    Form* form_;
    RowsModel<HistoryRow>* rows_;
    TableView* table_;
    QTimer* typing_;
};

} // namespace lcdqc::ui
