#include "station/ui/screens/common/ruling_screen.hpp"

namespace lcdqc::ui {
namespace {

Question with_approval(const Station& station, Question question, Approval approval) {
    if (approval == Approval::anyone || station.view.is_qa) {
        return question;
    }
    Field badge = required_field("approver", say("QA's badge or name"));
    if (approval == Approval::perhaps_qa) {
        badge = {"approver", say("QA's badge or name, if QA must approve")};
    }
    question.fields.insert(question.fields.end(),
                           {badge, {"approver_pin", say("QA's PIN"), Field::Kind::secret}});
    return question;
}

} // namespace

RulingScreen::RulingScreen(Station& at, Question question, Approval approval, Ruling ruling,
                           Next then)
    : ConfirmScreen(at, with_approval(at, std::move(question), approval),
                    [this](const Answers& typed) { record(typed); }),
      ruling_(std::move(ruling)), then_(std::move(then)) {}

void RulingScreen::record(const Answers& typed) {
    form->set_text("approver_pin", "");
    fetch(
        [ruling = ruling_, typed](Session& session) {
            if (typed.text("approver").empty()) {
                return ruling(session, typed);
            }
            Session approver(session.db, Session::Identity{});
            approver.sign_in(typed.text("approver"), typed.text("approver_pin"));
            return say("{} Approved by {}.", ruling(approver, typed), approver.name());
        },
        [this](const Phrase& news) {
            leave(news);
            if (then_) {
                then_();
            }
        });
}

} // namespace lcdqc::ui
