#include "station/ui/screens/reliability/qualifications_screen.hpp"

#include "inspection/spec/catalogue.hpp"
#include "inspection/text/local_time.hpp"
#include "station/ui/screens/common/fields.hpp"
#include "station/ui/screens/common/ruling_screen.hpp"
#include "station/ui/screens/reliability/qualification_screen.hpp"
#include "station/ui/widgets/lot_words.hpp"
#include "station/ui/widgets/table_view.hpp"
#include "station/workflow/module_library.hpp"
#include "station/workflow/qualifying.hpp"

namespace lcdqc::ui {

QualificationsScreen::QualificationsScreen(Station& at)
    : Screen(at, "qualifications", say("Reliability tests")),
      rows_(new RowsModel<Qualification>(
          {{say("Opened"), 25,
            [](const Qualification& each) {
                return TableCell{local_time(each.entries.front().stamp.at), each.id()};
            }},
           {say("Supplier and module"), 55,
            [](const Qualification& each) {
                return TableCell{each.entries.front().supplier, each.spec->model};
            }},
           {say("Result"), 20, [](const Qualification& each) {
                return TableCell{
                    .chip =
                        each.status() == "open"
                            ? status_of(LotStage::testing)
                            : status_of(each.status() == "passed" ? Outcome::pass : Outcome::fail)};
            }}})) {
    auto* table = new TableView("qualifications", rows_, say("None."));
    add_card(body, 1)->addWidget(table);
    setFocusProxy(table);
    table->on_open = [this](int row) { open<QualificationScreen>(rows_->at(row).id()); };
    set_action(Qt::Key_F2, say("Start a qualification"), [this] { ask_to_start(); });
    set_action(Qt::Key_Return, say("Show"), [table] { table->open_current(); });
}

void QualificationsScreen::entered() {
    fetch([](Session& session) { return load_qualifications(session.db); },
          [this](const std::vector<Qualification>& all) {
              rows_->set({all.rbegin(), all.rend()});
          });
}

void QualificationsScreen::ask_to_start() {
    open<RulingScreen>(
        Question{say("Start a qualification"),
                 title(),
                 say("Its units are kept apart, and never count toward a lot."),
                 {module_field(station, say("Module")), supplier_field(station, say("Supplier"))}},
        Approval::qa, [folder = station.setup.modules](Session& session, const Answers& typed) {
            return say("Qualification {} is started.",
                       start_qualification(
                           session, catalogue_of(session.db, folder).find(typed.text("module")),
                           typed.text("supplier")));
        });
}

} // namespace lcdqc::ui
