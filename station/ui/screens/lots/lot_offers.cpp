#include "station/ui/screens/lots/lot_offers.hpp"

#include "inspection/defects/defect_list.hpp"
#include "inspection/text/number.hpp"
#include "station/ui/screens/common/fields.hpp"
#include "station/ui/widgets/lot_words.hpp"
#include "station/workflow/forwarding.hpp"
#include "station/workflow/lot_actions.hpp"

namespace lcdqc::ui {
namespace {

using LotAct = Phrase (*)(Session&, LotState&, const Answers&);

Phrase stop_it(Session& session, LotState& state, const Answers& /*typed*/) {
    stop_sample(session, state);
    return stopped_words();
}

Phrase reject_it(Session& session, LotState& state, const Answers& typed) {
    reject_lot(session, state, typed.text("reason"));
    return say("The lot is rejected.");
}

Phrase release_it(Session& session, LotState& state, const Answers& typed) {
    release_lot(session, state, typed.text("reason"));
    return say("The lot is released.");
}

Phrase dispose_of_it(Session& session, LotState& state, const Answers& typed) {
    const auto disposition = static_cast<Disposition>(typed.index("disposition") - 1);
    dispose_of(session, state, disposition, typed.text("reason"));
    return say("The disposition is recorded: {}.", title_of(disposition));
}

Phrase sign_it(Session& session, LotState& state, const Answers& typed) {
    sign_off(session, state, typed.text("reason"));
    return say("The lot is signed off.");
}

Phrase raise_on_it(Session& session, LotState& state, const Answers& typed) {
    const int kind = typed.index("defect");
    const std::string units = typed.text("units");
    raise_nonconformance(session, state, typed.text("reason"),
                         {kind == 0 ? "" : defect_list().at(kind - 1).code,
                          units.empty() ? 0 : parse_count(units, 1, LotSize::most)});
    return say("Nonconformance {} is raised.", state.nonconformance()->target);
}

Phrase correct_it(Session& session, LotState& state, const Answers& typed) {
    correct_lot(session, state, LotSize::parse(typed.text("quantity")), typed.text("reason"));
    return say("The plan is now: {}.", state.lot.plan.summary());
}

Phrase waive_it(Session& session, LotState& state, const Answers& typed) {
    waive_backlight(session, state, typed.text("reason"));
    return say("The backlight measurement is waived.");
}

Phrase take_it_over(Session& session, LotState& state, const Answers& typed) {
    take_over_lot(session, state, typed.text("reason"));
    return say("The lot is now tested at this station.");
}

Phrase cancel_it(Session& session, LotState& state, const Answers& typed) {
    cancel_lot(session, state, typed.text("reason"));
    return say("The lot is cancelled.");
}

/// It starts empty, so that none is recorded without being chosen.
Field disposition_field() {
    Field field = required_field("disposition", say("Disposition"));
    field.kind = Field::Kind::choice;
    field.choices = {Phrase()};
    for (std::size_t at = 0; at < Named<Disposition>::names.size(); ++at) {
        field.choices.push_back(title_of(static_cast<Disposition>(at)));
    }
    return field;
}

Field defect_field() {
    Field field{"defect", say("Defect"), Field::Kind::choice, "0", {Phrase()}};
    for (const auto& kind : defect_list()) {
        field.choices.push_back(kind.title());
    }
    return field;
}

} // namespace

Question stopping_question(const Lot& lot) {
    return {say("Stop the sample"), lot_words(lot),
            say("The lot stays rejected, and the rest of its sample is never tested.")};
}

Phrase stopped_words() {
    return say("The sample is stopped. The lot stays rejected.");
}

RulingScreen::Ruling on_held_lot(const Station& station, const std::string& lot,
                                 const RulingScreen::Ruling& ruling) {
    if (station.setup.plant.empty()) {
        return ruling;
    }
    return [=, plant = station.setup.plant](Session& session, const Answers& typed) {
        try_sync(session.db, plant);
        hold_lot(session.db, plant, lot);
        Phrase news = ruling(session, typed);
        try_sync(session.db, plant);
        return news;
    };
}

std::vector<LotOffer> offers_for(const LotState& state) {
    using enum LotAction::Kind;
    std::vector<LotOffer> offers;
    const auto offer = [&](LotAction::Kind kind, Question question, LotAct act,
                           Approval approval = Approval::qa) {
        question.subject = lot_words(state.lot);
        if (allows(state, kind)) {
            offers.push_back({kind, question, approval,
                              [act, id = state.lot.id](Session& session, const Answers& typed) {
                                  LotState now = load_lot_state(session.db, id);
                                  return act(session, now, typed);
                              }});
        }
    };
    const Field reason = reason_field();
    offer(take_over,
          {say("Take the lot over"),
           {},
           say("The rest of it is tested here, and no longer at station {}.", state.keeper),
           {reason}},
          take_it_over);
    offer(stop, stopping_question(state.lot), stop_it, Approval::anyone);
    offer(reject,
          {say("Reject the held lot"),
           {},
           say("It counts as rejected in the supplier's history."),
           {reason}},
          reject_it);
    offer(release,
          {say("Release the held lot"),
           {},
           tally_of(state).held_as_duplicate
               ? say("It is accepted, although the same delivery has another lot.")
               : say("It is accepted, although its defectives reach the rejection number."),
           {reason}},
          release_it);
    offer(sign_off,
          {say("Sign the lot off"),
           {},
           say("Nothing in it can change afterwards."),
           {{"reason", say("Remark (optional)")}}},
          sign_it);
    offer(dispose,
          {state.disposal() != nullptr ? say("Change the disposition")
                                       : say("Decide the disposition"),
           {},
           say("The lot keeps its verdict, whatever you choose."),
           {disposition_field(), reason}},
          dispose_of_it);
    offer(raise,
          {say("Raise a nonconformance"),
           {},
           say("For a defect that is found in its stock, which is then held. The lot keeps its "
               "verdict."),
           {reason,
            defect_field(),
            {"units", say("Units found defective (optional)"), Field::Kind::number}}},
          raise_on_it);
    offer(correct,
          {say("Correct the quantity or the plan"),
           {},
           say("Tested units stay. Any stricter plan that is now due applies."),
           {{"quantity",
             say("Quantity"),
             Field::Kind::number,
             std::to_string(state.lot.plan.lot_size),
             {},
             checked_by(LotSize::parse)},
            reason}},
          correct_it, Approval::perhaps_qa);
    offer(waive,
          {say("Waive the backlight measurement"),
           {},
           say("The lot may then run on a jig that cannot measure it."),
           {reason}},
          waive_it);
    offer(cancel,
          {say("Cancel the lot"),
           {},
           state.duplicates().empty() ? say("For an open lot that was opened by mistake.")
                                      : say("The delivery's other lot then stands alone."),
           {reason}},
          cancel_it);
    return offers;
}

} // namespace lcdqc::ui
