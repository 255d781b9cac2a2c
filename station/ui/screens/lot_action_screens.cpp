#include "db/lots.hpp"
#include "station/ui/screens/lot_view.hpp"
#include "station/workflow/lot_actions.hpp"

namespace lcdqc::ui {
namespace {

template <auto Action>
void with_reason(Session& session, LotState& state, const Answers& typed) {
    Action(session, state, typed.text("reason"));
}

std::vector<MenuEntry> action_entries(const ViewedLot& lot) {
    std::vector<MenuEntry> entries;
    const auto offer = [&](bool applies, const Phrase& title, const Phrase& consequence,
                           const std::vector<Field>& fields, const LotAct& act) {
        if (applies) {
            entries.push_back(
                {title, consequence, [=] { ask_and_act(lot, title, consequence, fields, act); }});
        }
    };
    const LotStatus status = tally_of(*lot.file).status;
    const bool may_change = lot.file->signed_at == 0 && status != LotStatus::cancelled;
    const Field reason{"reason", say("Reason")};
    Field disposition{"disposition", say("Disposition"), Field::Kind::choice, "0"};
    for (std::size_t at = 0; at < Named<Disposition>::names.size(); ++at) {
        disposition.choices.push_back(title_of(static_cast<Disposition>(at)));
    }
    offer(status == LotStatus::held, say("Reject the held lot"),
          say("It counts as rejected in the supplier's history."), {reason},
          with_reason<reject_lot>);
    offer(status == LotStatus::held, say("Release the held lot"),
          say("It is accepted, although its defectives reach the rejection number."), {reason},
          with_reason<release_lot>);
    offer(may_change && status == LotStatus::rejected, say("Decide what happens to a rejected lot"),
          say("The lot stays rejected, whatever you choose."), {disposition, reason},
          [](Session& session, LotState& state, const Answers& typed) {
              dispose_of(session, state, static_cast<Disposition>(typed.index("disposition")),
                         typed.text("reason"));
          });
    offer(may_change && (status == LotStatus::accepted || status == LotStatus::rejected),
          say("Sign the lot off"), say("Nothing in it can change afterwards."),
          {{"reason", say("Remark (optional)")}}, with_reason<sign_off>);
    offer(status == LotStatus::accepted, say("Raise a nonconformance"),
          say("For a defect that is found later. The lot stays accepted."), {reason},
          with_reason<raise_nonconformance>);
    offer(may_change, say("Correct the quantity or the plan"),
          say("Tested units stay. Any stricter plan that is now due applies."),
          {{"quantity", say("Quantity"), Field::Kind::number,
            std::to_string(lot.file->lot.plan.lot_size)},
           reason},
          [](Session& session, LotState& state, const Answers& typed) {
              correct_lot(session, state, LotSize::parse(typed.text("quantity")),
                          typed.text("reason"));
          });
    offer(next_unit(*lot.file).has_value(), say("Waive the backlight measurement"),
          say("The lot may then run on a jig that cannot measure it."), {reason},
          with_reason<waive_backlight>);
    offer(may_change && (status == LotStatus::open || !lot.file->damage.empty()),
          say("Cancel the lot"), say("For an open lot that was opened by mistake."), {reason},
          with_reason<cancel_lot>);
    return entries;
}

} // namespace

void act_on_lot(const ViewedLot& lot, const LotAct& act, const Answers& typed) {
    lot.station.with_session(
        [lot, act, typed, state = static_cast<const LotState&>(*lot.file)](Session& session) {
            LotState changed = state;
            act(session, changed, typed);
            return [lot, file = load_lot_defects(session.db, state.lot.id)] {
                *lot.file = file;
                lot.station.shell.pop_to(lot.depth);
            };
        });
}

void ask_and_act(const ViewedLot& lot, const Phrase& title, const Phrase& consequence,
                 std::vector<Field> fields, const LotAct& act) {
    lot.station.shell.push(form_screen(
        lot.station, {"reason", title, consequence, std::move(fields), say("Record"),
                      [lot, act](Form& form) { act_on_lot(lot, act, form.answers()); }}));
}

void show_lot_actions(const ViewedLot& lot) {
    lot.station.shell.push(
        menu_screen(lot.station, "actions", say("Actions"), [lot] { return action_entries(lot); }));
}

} // namespace lcdqc::ui
