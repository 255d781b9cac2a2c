#include "station/ui/screens/common/print_screen.hpp"

#include "station/workflow/site.hpp"

#include <QPrinter>
#include <QPrinterInfo>

namespace lcdqc::ui {
namespace {

int parse_copies(const std::string& text) {
    return parse_count(text, 1, 99);
}

std::string& remembered_printer(Station& station, const PrintScreen::Matter& matter) {
    return std::holds_alternative<PrintScreen::Labels>(matter) ? station.preferences.label_printer
                                                               : station.preferences.page_printer;
}

std::vector<Field> print_fields(const std::string& remembered) {
    const QStringList names = QPrinterInfo::availablePrinterNames();
    const auto known = names.indexOf(QString::fromStdString(remembered));
    Field printer{"printer", say("Printer"), Field::Kind::choice,
                  std::to_string(known >= 0
                                     ? known
                                     : std::max<qsizetype>(
                                           names.indexOf(QPrinterInfo::defaultPrinterName()), 0))};
    for (const QString& name : names) {
        printer.choices.emplace_back(name.toStdString());
    }
    return {printer,
            {"copies", say("Copies"), Field::Kind::number, "1", {}, checked_by(parse_copies)}};
}

} // namespace

PrintScreen::PrintScreen(Station& at, Matter matter)
    : FormScreen(at, "print", say("Print"), {}, print_fields(remembered_printer(at, matter)),
                 say("Print")),
      matter_(std::move(matter)) {
    if (form->text("printer").empty()) {
        set_action(Qt::Key_Return, say("Print"), {});
        notify(say("This computer has no printer. Add one in CUPS, or go back and save a PDF."),
               Tone::warning);
    }
}

void PrintScreen::submit() {
    const std::string name = remembered_printer(station, matter_) = form->text("printer");
    station.preferences.save();
    fetch(
        [matter = matter_, name, copies = parse_copies(form->text("copies")),
         options = station.print_options()](Session& session) {
            const QPrinterInfo known = QPrinterInfo::printerInfo(QString::fromStdString(name));
            QPrinter printer(known, QPrinter::HighResolution);
            printer.setCopyCount(copies);
            printer.setDocName("lcdqc");
            const auto* label = std::get_if<Labels>(&matter);
            if (known.isNull() ||
                !(label != nullptr
                      ? print_on(printer, label->all, options.language, label->width_mm)
                      : print_on(printer, issued(session.db, std::get<Document>(matter)),
                                 options.language, options.paper))) {
                throw StorageError(
                    say("The printer {} did not take it. Look at its queue in CUPS.", name));
            }
            return say("Sent to {}.", name);
        },
        [this](const Phrase& news) { leave(news); });
}

} // namespace lcdqc::ui
