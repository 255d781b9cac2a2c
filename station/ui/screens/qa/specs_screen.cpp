#include "station/ui/screens/qa/specs_screen.hpp"

#include "reports/content/spec_sheet.hpp"
#include "station/ui/screens/common/document_screen.hpp"
#include "station/ui/screens/common/fields.hpp"
#include "station/ui/screens/common/file_screen.hpp"
#include "station/ui/screens/common/ruling_screen.hpp"
#include "station/ui/screens/qa/spec_editor_screen.hpp"
#include "station/workflow/module_library.hpp"

namespace lcdqc::ui {

SpecsScreen::SpecsScreen(Station& at)
    : Screen(at, "specs", say("Module specs")),
      specs_(new RowsModel<Catalogue::Entry>(
          {{say("Module"), 30, [](const Catalogue::Entry& each) { return TableCell{each.model}; }},
           {say("Origin"), 70, [](const Catalogue::Entry& each) {
                return TableCell{!each.path.empty() ? Phrase(each.path)
                                 : each.approved    ? say("The plant")
                                                    : say("Built in")};
            }}})) {
    auto* table = new TableView("specs", specs_);
    add_card(body, 1)->addWidget(table);
    setFocusProxy(table);
    table->on_open = [this](int row) {
        const auto spec = chosen_module(station, specs_->at(row).model);
        fetch(
            [spec](Session& session) {
                Document sheet = spec_sheet(*spec);
                add_revisions(sheet, spec_history(session.db, spec->model));
                return sheet;
            },
            [this, spec](const Document& sheet) {
                open<DocumentScreen>("spec", title(), sheet, keyword(spec->model));
            });
    };
    table->on_highlight = [this](int row) {
        const Catalogue::Entry entry = specs_->at(row);
        set_action(Qt::Key_F5, say("New from this"), [this, entry] {
            open<SpecEditorScreen>(SpecDraft::starting_from(*chosen_module(station, entry.model)));
        });
        set_action(Qt::Key_F6, say("Revise"), [this, entry] {
            open<SpecEditorScreen>(SpecDraft::revising(*chosen_module(station, entry.model)));
        });
        entry.path.empty() && !entry.approved
            ? remove_action(Qt::Key_F3)
            : set_action(Qt::Key_F3, say("Remove"), [this, entry] { ask_to_remove(entry.model); });
    };
    set_action(Qt::Key_F2, say("Add from a file"), [this] {
        open<FileScreen>(FileRequest{say("Add from a file"), {".toml"}},
                         std::bind_front(&SpecsScreen::ask_to_add, this));
    });
    set_action(Qt::Key_Return, say("Show"), [table] { table->open_current(); });
}

void SpecsScreen::entered() {
    specs_->set(station.catalogue().entries());
}

void SpecsScreen::ask_to_add(const std::string& path) {
    open<RulingScreen>(Question{say("Approve the spec"), check_spec(path).faultless().model,
                                say("New lots of this module will open on {}.", path)},
                       Approval::qa,
                       [path, folder = station.setup.modules](Session& session, const Answers&) {
                           return say("Added as {}.", install_module(session, path, folder));
                       });
}

void SpecsScreen::ask_to_remove(const std::string& model) {
    open<RulingScreen>(
        Question{say("Remove"), model,
                 say("New lots can no longer open on the spec that was added for this model.")},
        Approval::qa, [model, folder = station.setup.modules](Session& session, const Answers&) {
            remove_module(session, model, folder);
            return say("Removed {}.", model);
        });
}

} // namespace lcdqc::ui
