#include "station/ui/screens/receiving/import_screen.hpp"

#include "inspection/text/encoding.hpp"
#include "station/ui/screens/common/document_screen.hpp"
#include "station/ui/screens/common/file_screen.hpp"

namespace lcdqc::ui {

ImportScreen::ImportScreen(Station& at)
    : FormScreen(at, "import-file", say("Import a receiving list"),
                 say("A CSV file with the columns module, supplier, lot and quantity. You see "
                     "what it holds before anything is opened."),
                 {{"encoding",
                   say("Its encoding, if it is not Unicode"),
                   Field::Kind::choice,
                   "0",
                   {say("Recognise it"), "Windows-1252", "GBK", "Big5"}}},
                 say("Choose the file")) {}

void ImportScreen::submit() {
    open<FileScreen>(FileRequest{title(), {".csv", ".tsv", ".txt"}},
                     std::bind_front(&ImportScreen::check, this));
}

void ImportScreen::check(const std::string& path) {
    fetch(
        [path, modules = station.setup.modules,
         encoding =
             form->index("encoding") == 0 ? "" : folded(form->text("encoding"))](Session& session) {
            return check_receiving_list(session.db, modules, path, read_text(path, encoding));
        },
        std::bind_front(&ImportScreen::preview, this));
}

void ImportScreen::preview(const std::vector<ListedLot>& lots) {
    auto* screen = new DocumentScreen(station, "import", title(), receiving_sheet(lots));
    screen->set_action(Qt::Key_Return, say("Open these lots"), [this, lots] { open_lots(lots); });
    station.shell.open(screen);
}

void ImportScreen::open_lots(const std::vector<ListedLot>& lots) {
    fetch(
        [lots](Session& session) {
            std::vector<ListedLot> opened = lots;
            open_listed_lots(session, opened);
            return receiving_sheet(opened);
        },
        [this](const Document& sheet) {
            station.shell.dismiss(this, new DocumentScreen(station, "imported", title(), sheet));
        });
}

} // namespace lcdqc::ui
