#pragma once

#include "inspection/production/line_tally.hpp"
#include "station/ui/screens/common/choice_screen.hpp"
#include "station/ui/screens/common/confirm_screen.hpp"

namespace lcdqc::ui {

/// What is done with an order now and then: outgoing lots, QA's rules, and closing it.
class OrderActionsScreen final : public ChoiceScreen {
public:
    OrderActionsScreen(Station& at, const OrderFile& file);

private:
    void ask_to_gather(const Order& order, int ready);
    void ask_to_resubmit(const std::string& lot);
    void ask_for_rules(const LineRules& rules);
    void ask_to_close(const Order& order);
    /// Asks, opens the lot that `make` returns, and shows it in this screen's place.
    void ask_for_lot(const Question& question,
                     const std::function<std::string(Session&, const Answers&)>& make);

    std::shared_ptr<const ModuleSpec> spec_;
};

} // namespace lcdqc::ui
