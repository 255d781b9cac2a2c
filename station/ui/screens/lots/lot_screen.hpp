#pragma once

#include "station/ui/shell/station.hpp"
#include "station/ui/widgets/choice_list.hpp"
#include "station/ui/widgets/document_view.hpp"
#include "station/ui/widgets/tally_panel.hpp"

namespace lcdqc::ui {

/// A lot: its state and its next action first, and then its facts. One from the plant can be read,
/// and only its own station changes it.
class LotScreen final : public Screen {
public:
    LotScreen(Station& at, std::string id, bool from_plant);

    void entered() override;

private:
    void read_lot();
    void show_lot(const LotFile& file);
    void offer_actions(const LotFile& file);
    void show_paper(LotPaper paper);

    std::string id_;
    bool from_plant_;
    Chip* result_;
    Chip* stage_;
    QLabel* subject_;
    QLabel* reason_;
    ChoiceList* actions_;
    TallyPanel* tally_;
    DocumentView* facts_;
};

} // namespace lcdqc::ui
