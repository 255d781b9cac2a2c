#include "station/ui/screens/qa/nonconformance_screen.hpp"

#include "inspection/text/dates.hpp"
#include "reports/content/nonconformance_report.hpp"
#include "station/ui/screens/common/fields.hpp"
#include "station/ui/screens/common/ruling_screen.hpp"
#include "station/ui/screens/lots/lot_offers.hpp"
#include "station/ui/screens/lots/lot_screen.hpp"
#include "station/workflow/corrective_action.hpp"

namespace lcdqc::ui {

NonconformanceScreen::NonconformanceScreen(Station& at, const std::string& number, bool from_plant)
    : DocumentScreen(at, "nonconformance", say("Nonconformance"), {}, number), number_(number),
      from_plant_(from_plant) {}

void NonconformanceScreen::entered() {
    read(
        from_plant_,
        [number = number_](const RecordSource& source, const Pulse&) {
            const NonconformanceListing record = find_nonconformance(source, number);
            return std::tuple(record, !resumption_refusal(source, record),
                              nonconformance_report(load_lot_defects(source, record.lot),
                                                    photos_in(source), number));
        },
        [this](const auto& found) {
            show_document(std::get<Document>(found));
            offer(std::get<NonconformanceListing>(found), std::get<bool>(found));
        });
}

void NonconformanceScreen::offer(const NonconformanceListing& record, bool can_resume) {
    for (const Qt::Key key : {Qt::Key_F4, Qt::Key_F5, Qt::Key_F6}) {
        remove_action(key);
    }
    lot_ = record.lot;
    if (record.is_open()) {
        set_action(Qt::Key_F4, say("Reply"), [this, record] { ask_for_reply(record); });
        set_action(Qt::Key_F5, say("Reply date"), [this, record] { ask_for_date(record); });
        record.disposal ? set_action(Qt::Key_F6, say("Close it"), [this] { ask_to_close(); })
                        : set_action(Qt::Key_F6, say("Disposition"), [this, lot = record.lot] {
                              open<LotScreen>(lot, from_plant_);
                          });
    } else if (can_resume) {
        set_action(Qt::Key_F6, say("Resume inspection"), [this, record] { ask_to_resume(record); });
    }
}

void NonconformanceScreen::ask(const Question& question, const RulingScreen::Ruling& ruling) {
    open<RulingScreen>(question, Approval::qa, on_held_lot(station, lot_, ruling));
}

void NonconformanceScreen::ask_for_reply(const Nonconformance& record) {
    const LotAction earlier = record.reply.value_or(LotAction{});
    std::vector<Field> fields;
    fields.reserve(all_reply_parts.size() + 1);
    for (const ReplyPart part : all_reply_parts) {
        fields.push_back({name_of(part), title_of(part), Field::Kind::text,
                          earlier.reply.contains(part) ? earlier.reply.at(part) : ""});
    }
    fields.push_back({"reference", say("Supplier's reference"), Field::Kind::text, earlier.reason});
    ask(Question{say("Record the reply"), number_,
                 say("The reply stays due until it has a root cause and a corrective action."),
                 fields},
        [number = number_](Session& session, const Answers& typed) {
            SupplierReply reply;
            for (const ReplyPart part : all_reply_parts) {
                reply[part] = typed.text(name_of(part));
            }
            record_reply(session, number, reply, typed.text("reference"));
            return say("The reply is recorded.");
        });
}

void NonconformanceScreen::ask_for_date(const Nonconformance& record) {
    ask(Question{say("Set the reply date"),
                 number_,
                 say("After a reply, this asks for another."),
                 {{"date", say("Reply due"), Field::Kind::text, record.due, {}, parse_date},
                  {"reason", say("Remark (optional)")}}},
        [number = number_](Session& session, const Answers& typed) {
            set_reply_date(session, number, typed.text("date"), typed.text("reason"));
            return say("The reply is due on {}.", parse_date(typed.text("date")));
        });
}

void NonconformanceScreen::ask_to_close() {
    ask(Question{say("Close the nonconformance"),
                 number_,
                 say("Nothing in it can change afterwards."),
                 {reason_field()}},
        [number = number_](Session& session, const Answers& typed) {
            close_nonconformance(session, number, typed.text("reason"));
            return say("{} is closed.", number);
        });
}

void NonconformanceScreen::ask_to_resume(const NonconformanceListing& record) {
    ask(Question{say("Resume inspection"), say("{} from {}", record.module, record.supplier),
                 say("{} goes on record as the corrective action.", number_)},
        [number = number_](Session& session, const Answers&) {
            resume_inspection(session, number);
            return say("Inspection resumes on tightened.");
        });
}

} // namespace lcdqc::ui
