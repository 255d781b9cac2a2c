#include "station/ui/screens/qa/trends_screen.hpp"

#include "reports/content/trend_sheets.hpp"
#include "station/ui/screens/common/document_screen.hpp"
#include "station/ui/screens/common/fields.hpp"

namespace lcdqc::ui {
namespace {

std::vector<Field> trend_fields(const Station& station) {
    Field which{"trend", say("Show"), Field::Kind::choice, "0"};
    for (std::size_t at = 0; at < Named<Trend>::names.size(); ++at) {
        which.choices.push_back(title_of(static_cast<Trend>(at)));
    }
    auto fields = filter_fields(station);
    fields.push_back(which);
    return fields;
}

} // namespace

TrendsScreen::TrendsScreen(Station& at)
    : FormScreen(at, "trends", say("Scorecard and trends"), {}, trend_fields(at), say("Show")) {}

void TrendsScreen::submit() {
    const auto trend = static_cast<Trend>(form->index("trend"));
    read(
        station.reads_plant,
        [trend, filter = filter_in(form->answers())](const RecordSource& source,
                                                     const Pulse& pulse) {
            return trend_sheet(trend, load_deliveries(source, filter, pulse), filter.words());
        },
        [this, trend](const Document& sheet) {
            open<DocumentScreen>("trend", title(), sheet, name_of(trend));
        });
}

} // namespace lcdqc::ui
