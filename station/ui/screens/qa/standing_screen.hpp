#pragma once

#include "station/ui/shell/station.hpp"
#include "station/ui/widgets/choice_list.hpp"
#include "station/workflow/supplier_actions.hpp"

namespace lcdqc::ui {

/// How one supplier's module is sampled, and what QA can record about it as it stands.
class StandingScreen final : public Screen {
public:
    StandingScreen(Station& at, std::string supplier, std::shared_ptr<const ModuleSpec> spec);

    void entered() override;

private:
    void show_standing(const Standing& standing);
    void ask(SupplierAction::Kind kind, const Phrase& verb, const Phrase& meaning);
    void ask_for_sampling(const Standing& standing);
    void ask_to_merge();

    std::string supplier_;
    std::shared_ptr<const ModuleSpec> spec_;
    QLabel* scheme_;
    RowsModel<Switching>* classes_;
    ChoiceList* actions_;
};

} // namespace lcdqc::ui
