#include "station/ui/screens/qa/part_numbers_screen.hpp"

#include "station/ui/screens/common/fields.hpp"
#include "station/ui/screens/common/ruling_screen.hpp"
#include "station/workflow/part_numbers.hpp"

namespace lcdqc::ui {

PartNumbersScreen::PartNumbersScreen(Station& at)
    : Screen(at, "part-numbers", say("Part numbers")),
      numbers_(new RowsModel<PartNumber>(
          {{say("Module"), 33, [](const PartNumber& each) { return TableCell{each.module}; }},
           {say("Part number"), 33, [](const PartNumber& each) { return TableCell{each.number}; }},
           {say("Whose"), 34, [](const PartNumber& each) { return TableCell{owner_of(each)}; }}})) {
    auto* table = new TableView("numbers", numbers_, say("No part numbers."));
    add_card(body, 1)->addWidget(table);
    setFocusProxy(table);
    set_action(Qt::Key_F3, say("Remove"), [this, table] {
        if (table->current() >= 0) {
            ask_to_remove(numbers_->at(table->current()));
        }
    });
    set_action(Qt::Key_Return, say("Add a number"), [this] { ask_for_number(); });
}

void PartNumbersScreen::ask_for_number() {
    open<RulingScreen>(
        Question{say("Add a number"),
                 title(),
                 say("It then finds the module in a list, a scan or a search."),
                 {module_field(station, say("Module")),
                  required_field("number", say("Part number"), 100),
                  supplier_field(station, say("Supplier (empty for our own)"), true)}},
        Approval::qa, [modules = station.setup.modules](Session& session, const Answers& typed) {
            add_part_number(
                session, modules,
                {Stamp{}, typed.text("number"), typed.text("module"), typed.text("supplier")});
            return say("{} now names {}.", typed.text("number"), typed.text("module"));
        });
}

void PartNumbersScreen::ask_to_remove(const PartNumber& number) {
    open<RulingScreen>(
        Question{say("Remove"), number.number, say("It will no longer find {}.", number.module)},
        Approval::qa, [number](Session& session, const Answers&) {
            return say("{} is removed.", remove_part_number(session, number.number).number);
        });
}

} // namespace lcdqc::ui
