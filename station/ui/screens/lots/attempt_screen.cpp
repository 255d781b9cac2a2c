#include "station/ui/screens/lots/attempt_screen.hpp"

#include "reports/content/wording.hpp"
#include "station/ui/screens/common/fields.hpp"
#include "station/ui/screens/common/ruling_screen.hpp"
#include "station/ui/screens/lots/lot_offers.hpp"
#include "station/ui/screens/lots/lot_screen.hpp"
#include "station/workflow/lot_actions.hpp"

namespace lcdqc::ui {

AttemptScreen::AttemptScreen(Station& at, const std::string& lot, std::string attempt,
                             bool from_plant, bool leads_to_lot)
    : DocumentScreen(at, "unit", say("Unit"), {}, lot + "-unit"), lot_(lot),
      attempt_(std::move(attempt)), from_plant_(from_plant) {
    if (leads_to_lot) {
        set_action(Qt::Key_Return, say("Show the lot"),
                   [this] { open<LotScreen>(lot_, from_plant_); });
    }
}

void AttemptScreen::entered() {
    read(
        from_plant_,
        [lot = lot_, id = attempt_](const RecordSource& source, const Pulse&) {
            const LotState state = load_lot_state(source, lot);
            UnitRecord unit;
            each_attempt(source, state, [&](const UnitRecord& each) {
                unit = each;
                return each.stamp.id != id;
            });
            return std::tuple{state, unit, unit_sheet(state, unit, photos_in(source))};
        },
        [this](const auto& found) {
            const auto& [state, unit, sheet] = found;
            show_document(sheet);
            offer_actions(state, unit);
        });
}

void AttemptScreen::offer_actions(const LotState& state, const UnitRecord& unit) {
    remove_action(Qt::Key_F5);
    remove_action(Qt::Key_F6);
    if (!may_set_aside(state, unit)) {
        return;
    }
    const Phrase subject = say("Unit {} of lot {}", unit_name(unit), lot_);
    const RulingScreen::Ruling strike_out = [lot = lot_, id = unit.stamp.id](Session& session,
                                                                             const Answers& typed) {
        LotState now = load_lot_state(session.db, lot);
        void_attempt(session, now, attempt_number(session.db, now, id), typed.text("reason"));
        return say("The attempt is void. Its unit is to be tested again.");
    };
    set_action(Qt::Key_F6, say("Void (QA)"), [this, subject, strike_out] {
        open<RulingScreen>(Question{say("Void (QA)"),
                                    subject,
                                    say("The attempt stays on the record but no longer counts, and "
                                        "its unit is tested again."),
                                    {reason_field()}},
                           Approval::qa, on_held_lot(station, lot_, strike_out));
    });
    if (reseat_refusal(state, unit)) {
        return;
    }
    const RulingScreen::Ruling reseat = [lot = lot_, id = unit.stamp.id](Session& session,
                                                                         const Answers&) {
        LotState now = load_lot_state(session.db, lot);
        reseat_unit(session, now, attempt_number(session.db, now, id));
        return say("The unit's one retest is due. Go on testing the lot.");
    };
    set_action(Qt::Key_F5, say("Reseat and retest"), [this, subject, reseat] {
        open<RulingScreen>(
            Question{say("Reseat and retest"), subject,
                     say("The failure stands until the retest says otherwise. There is only one.")},
            Approval::anyone, on_held_lot(station, lot_, reseat));
    });
}

} // namespace lcdqc::ui
