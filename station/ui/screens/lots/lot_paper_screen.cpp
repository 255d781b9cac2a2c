#include "station/ui/screens/lots/lot_paper_screen.hpp"

#include "reports/content/lot_label.hpp"
#include "station/ui/screens/common/print_screen.hpp"

namespace lcdqc::ui {

LotPaperScreen::LotPaperScreen(Station& at, const std::string& id, bool from_plant, LotPaper paper,
                               const Document& document)
    : DocumentScreen(at, "report",
                     paper == LotPaper::report  ? say("Report")
                     : paper == LotPaper::label ? say("Label")
                                                : say("Certificate"),
                     document, id + "-" + name_of(paper)),
      id_(id), from_plant_(from_plant), paper_(paper) {}

Words LotPaperScreen::endings() const {
    return paper_ == LotPaper::report ? Words{".pdf", ".html", ".xlsx", ".csv", ".json"}
                                      : DocumentScreen::endings();
}

void LotPaperScreen::save_as(const std::string& path) {
    read(
        from_plant_,
        [id = id_, paper = paper_, path,
         options = station.print_options()](const RecordSource& source, const Pulse&) {
            write_lot(source, load_lot(source, id), paper, path, options);
            return path;
        },
        [this](const std::string& written) { say_saved(written); });
}

void LotPaperScreen::print() {
    paper_ == LotPaper::label
        ? open<PrintScreen>(PrintScreen::Labels{{std::get<Drawing>(shown_document.blocks.front())},
                                                label_width_mm})
        : DocumentScreen::print();
}

} // namespace lcdqc::ui
