#include "station/ui/screens/qa/export_screen.hpp"

#include "station/ui/screens/common/fields.hpp"
#include "station/ui/screens/common/file_screen.hpp"

namespace lcdqc::ui {
namespace {

std::vector<Field> export_fields(const Station& station) {
    auto fields = filter_fields(station);
    fields.push_back({"comma", say("Decimal commas in CSV"), Field::Kind::tick});
    return fields;
}

} // namespace

ExportScreen::ExportScreen(Station& at)
    : FormScreen(at, "export", say("Export"), say("A .jsonl file holds OpenHTF test records."),
                 export_fields(at), say("Save")) {}

void ExportScreen::submit() {
    open<FileScreen>(FileRequest{title(), {".xlsx", ".csv", ".json", ".jsonl"}, "lots"},
                     std::bind_front(&ExportScreen::export_to, this, filter_in(form->answers())));
}

void ExportScreen::export_to(const HistoryFilter& filter, const std::string& path) {
    read(
        station.reads_plant,
        [filter, path, comma = form->ticked("comma")](const RecordSource& source,
                                                      const Pulse& pulse) {
            return export_records(source, filter, path, comma, pulse);
        },
        [this, path](const Exported&) { notify(say("Wrote {}.", path), Tone::good); });
}

} // namespace lcdqc::ui
