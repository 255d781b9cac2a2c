#pragma once

#include "station/ui/shell/station.hpp"
#include "station/ui/widgets/document_view.hpp"

namespace lcdqc::ui {

/// Shows a document. With `file_name`, it can be printed, and saved as PDF or HTML.
class DocumentScreen : public Screen {
public:
    DocumentScreen(Station& at, const char* name, const Phrase& title, Document document,
                   std::string file_name = {});

protected:
    [[nodiscard]] virtual Words endings() const { return {".pdf", ".html"}; }
    virtual void save_as(const std::string& path);
    virtual void print();
    void say_saved(const std::string& path);

    void show_document(const Document& document);

    Document shown_document;

private:
    DocumentView* view_;
    std::string file_name_;
};

} // namespace lcdqc::ui
