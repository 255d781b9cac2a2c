#include "station/ui/screens/common/document_screen.hpp"

#include "station/ui/screens/common/file_screen.hpp"
#include "station/ui/screens/common/print_screen.hpp"

namespace lcdqc::ui {

DocumentScreen::DocumentScreen(Station& at, const char* name, const Phrase& title,
                               Document document, std::string file_name)
    : Screen(at, name, title), shown_document(std::move(document)),
      view_(new DocumentView(shown_document)), file_name_(std::move(file_name)) {
    body->addWidget(view_);
    setFocusProxy(view_);
    if (!file_name_.empty()) {
        set_action(Qt::Key_F2, say("Print"), [this] { print(); });
        set_action(Qt::Key_F3, say("Save"), [this] {
            open<FileScreen>(FileRequest{say("Save"), endings(), file_name_},
                             [this](const std::string& path) { save_as(path); });
        });
    }
}

void DocumentScreen::show_document(const Document& document) {
    view_->set(shown_document = document);
}

void DocumentScreen::save_as(const std::string& path) {
    fetch(
        [document = shown_document, path, options = station.print_options()](Session& session) {
            write_document(session.db, document, path, options);
            return path;
        },
        [this](const std::string& written) { say_saved(written); });
}

void DocumentScreen::print() {
    open<PrintScreen>(shown_document);
}

void DocumentScreen::say_saved(const std::string& path) {
    notify(say("Wrote {}.", path), Tone::good);
}

} // namespace lcdqc::ui
