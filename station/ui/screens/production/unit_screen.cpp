#include "station/ui/screens/production/unit_screen.hpp"

#include "db/orders.hpp"
#include "reports/content/unit_papers.hpp"
#include "station/ui/screens/common/ruling_screen.hpp"
#include "station/ui/screens/production/labels_screen.hpp"
#include "station/workflow/production.hpp"

namespace lcdqc::ui {

namespace {

/// It starts empty, so that none is recorded without being chosen.
Field cause_field(bool required) {
    Field field = required ? required_field("cause", say("Cause")) : Field{"cause", say("Cause")};
    field.kind = Field::Kind::choice;
    field.choices = {Phrase()};
    for (std::size_t at = 0; at < Named<RepairCause>::names.size(); ++at) {
        field.choices.push_back(title_of(static_cast<RepairCause>(at)));
    }
    return field;
}

} // namespace

UnitScreen::UnitScreen(Station& at, std::string order, std::string serial, bool from_plant)
    : DocumentScreen(at, "unit", say("Unit"), {}, "unit-" + keyword(serial)),
      order_(std::move(order)), serial_(std::move(serial)), from_plant_(from_plant) {}

void UnitScreen::entered() {
    read(
        from_plant_,
        [order = order_, serial = serial_](const RecordSource& source, const Pulse&) {
            const UnitStory story = load_story(source, find_life(source, serial, order));
            return std::pair(story, story.life.stage == UnitStage::failed &&
                                            story.last_failure() != nullptr
                                        ? repair_ticket(story, photos_in(source))
                                        : life_sheet(story));
        },
        [this](const auto& found) { show_unit(found.first, found.second); });
}

void UnitScreen::show_unit(const UnitStory& story, const Document& sheet) {
    const UnitLife& life = story.life;
    show_document(sheet);
    set_title(sheet.title);
    remove_action(Qt::Key_F6);
    remove_action(Qt::Key_Return);
    if (story.order.position_issued(life.serial) > 0) {
        set_action(Qt::Key_F5, say("Label"), [this, order = story.order, serial = life.serial] {
            open<LabelsScreen>(order, Words{serial});
        });
    }
    if (!from_plant_ && life.scrap_refusal().empty()) {
        set_action(Qt::Key_F6, say("Scrap it"),
                   [this, life] { ask_to_record(life, Repair::Kind::scrap); });
    }
    if (!from_plant_ && life.stage == UnitStage::failed &&
        life.repair_refusal(story.rules).empty()) {
        set_action(Qt::Key_Return, say("Record the repair"),
                   [this, life] { ask_to_record(life, Repair::Kind::repair); });
    }
}

void UnitScreen::ask_to_record(const UnitLife& life, Repair::Kind kind) {
    const bool repairs = kind == Repair::Kind::repair;
    open<RulingScreen>(
        Question{repairs ? say("Record the repair") : say("Scrap it"),
                 life.serial,
                 repairs ? say("It can then be tested again.")
                         : say("It can never be tested or shipped afterwards."),
                 {cause_field(repairs), {"note", say("What was found, and what was done?")}}},
        Approval::anyone,
        [blank = Repair{{}, life.order, life.position, life.serial, kind}](Session& session,
                                                                           const Answers& typed) {
            Repair repair = blank;
            if (const int cause = typed.index("cause"); cause > 0) {
                repair.cause = static_cast<RepairCause>(cause - 1);
            }
            repair.note = typed.text("note");
            return say("{}: {}", repair.serial,
                       title_of(record_repair(session, repair).life.stage));
        });
}

} // namespace lcdqc::ui
