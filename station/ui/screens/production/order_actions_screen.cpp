#include "station/ui/screens/production/order_actions_screen.hpp"

#include "station/ui/screens/common/ruling_screen.hpp"
#include "station/ui/screens/lots/lot_screen.hpp"
#include "station/ui/unit/training_screen.hpp"
#include "station/workflow/outgoing.hpp"
#include "station/workflow/production.hpp"

namespace lcdqc::ui {

OrderActionsScreen::OrderActionsScreen(Station& at, const OrderFile& file)
    : ChoiceScreen(at, "order-actions", say("Production order {}", file.order.number)),
      spec_(file.order.spec) {
    const Order& order = file.order;
    std::vector<Choice> choices{
        {say("Gather an outgoing lot"),
         say("{} passed {unit is|units are} in no lot yet.", file.ready),
         [this, order, ready = file.ready] { ask_to_gather(order, ready); }},
        {say("Change the rules"),
         say("Cosmetic round {}. Retests allowed: {}.", file.rules.round_words(),
             file.rules.retests),
         [this, rules = file.rules] { ask_for_rules(rules); }}};
    if (!order.closed) {
        choices.push_back({say("Close the order"), say("It then takes no more units."),
                           [this, order] { ask_to_close(order); }});
    }
    if (station.simulated() && !station.setup.desk) {
        choices.push_back({say("Training faults"), {}, [this] { open<TrainingScreen>(*spec_); }});
    }
    for (const auto& lot : decltype(file.lots)(file.lots.rbegin(), file.lots.rend())) {
        const auto status = parse_name<LotStatus>(lot.status, {});
        choices.push_back({say("Lot {}", lot.id), title_of(status),
                           [this, id = lot.id] { open<LotScreen>(id, false); }});
        if (status == LotStatus::rejected) {
            choices.push_back({say("Resubmit lot {}", lot.id),
                               say("After its rework, less the units that failed in it."),
                               [this, id = lot.id] { ask_to_resubmit(id); }});
        }
    }
    list->set(choices);
}

void OrderActionsScreen::ask_for_lot(
    const Question& question, const std::function<std::string(Session&, const Answers&)>& make) {
    const auto id = std::make_shared<std::string>();
    open<RulingScreen>(
        question, Approval::anyone,
        [make, id](Session& session, const Answers& typed) {
            return say("Lot {}", *id = make(session, typed));
        },
        [this, id] { station.shell.dismiss(this, new LotScreen(station, *id, false)); });
}

void OrderActionsScreen::ask_to_gather(const Order& order, int ready) {
    ask_for_lot({say("Gather an outgoing lot"),
                 title(),
                 say("It takes the units that passed first, and is sampled as a delivery is."),
                 {{"units",
                   say("Quantity"),
                   Field::Kind::number,
                   std::to_string(ready),
                   {},
                   checked_by(LotSize::parse)}}},
                [id = order.id](Session& session, const Answers& typed) {
                    return gather_lot(session, id, LotSize::parse(typed.text("units")).units());
                });
}

void OrderActionsScreen::ask_to_resubmit(const std::string& lot) {
    ask_for_lot(
        {say("Resubmit lot {}", lot), title(),
         say("After its rework, less the units that failed in it.")},
        [lot](Session& session, const Answers&) { return resubmit_outgoing_lot(session, lot); });
}

void OrderActionsScreen::ask_for_rules(const LineRules& rules) {
    open<RulingScreen>(
        Question{say("Change the rules"),
                 rules.module,
                 say("They hold for every order of this module, from the next unit on."),
                 {{"round",
                   say("Cosmetic round on one unit in"),
                   Field::Kind::number,
                   std::to_string(rules.round_every),
                   {},
                   checked_by(parse_round_every)},
                  {"retests",
                   say("Retests allowed"),
                   Field::Kind::number,
                   std::to_string(rules.retests),
                   {},
                   checked_by(parse_retests)}}},
        Approval::qa,
        [module = rules.module](Session& session, const Answers& typed) {
            set_line_rules(session, {Stamp{}, module, parse_round_every(typed.text("round")),
                                     parse_retests(typed.text("retests"))});
            return say("The rules are changed.");
        },
        [this] { leave(say("The rules are changed.")); });
}

void OrderActionsScreen::ask_to_close(const Order& order) {
    open<RulingScreen>(
        Question{say("Close the order"), title(), say("It then takes no more units.")},
        Approval::anyone,
        [id = order.id](Session& session, const Answers&) {
            close_order(session, id);
            return Phrase();
        },
        [this, number = order.number] { leave(say("The order {} is closed.", number)); });
}

} // namespace lcdqc::ui
