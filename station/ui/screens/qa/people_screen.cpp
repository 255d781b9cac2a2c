#include "station/ui/screens/qa/people_screen.hpp"

#include "station/ui/screens/home/start.hpp"
#include "station/ui/screens/qa/new_person_screen.hpp"
#include "station/ui/screens/qa/person_screen.hpp"
#include "station/ui/widgets/table_view.hpp"
#include "station/workflow/people.hpp"

namespace lcdqc::ui {

PeopleScreen::PeopleScreen(Station& at)
    : Screen(at, "people", say("People")),
      accounts_(new RowsModel<Account>(
          {{say("Name"), 50, [](const Account& each) { return TableCell{each.name}; }},
           {say("Role"), 25,
            [](const Account& each) {
                return TableCell{each.role == Role::qa ? "QA" : say("Operator")};
            }},
           {say("Status"), 25, [](const Account& each) {
                return TableCell{
                    .chip = each.active ? Status{capitalised(say("active")), Tone::good, "✓"}
                                        : Status{capitalised(say("disabled")), Tone::faint, "–"}};
            }}})) {
    auto* table =
        new TableView("people", accounts_, say("No accounts: the station records the name given."));
    add_card(body, 1)->addWidget(table);
    setFocusProxy(table);
    table->on_open = [this](int row) { open<PersonScreen>(accounts_->at(row).name); };
    set_action(Qt::Key_F2, say("Add a person"), [this] { open<NewPersonScreen>(); });
    set_action(Qt::Key_Return, say("Show"), [table] { table->open_current(); });
}

void PeopleScreen::entered() {
    // A new PIN, or a disabled account, ends that person's own session.
    fetch([](Session& session) { return people(session.db); },
          [this](const std::vector<Account>& all) {
              station.view.needs_sign_in ? show_start(station) : accounts_->set(all);
          });
}

} // namespace lcdqc::ui
