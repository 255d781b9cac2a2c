#include "station/workflow/site.hpp"

#include "db/lots.hpp"
#include "fixtures/vision/image_file.hpp"
#include "inspection/text/digest.hpp"
#include "inspection/text/errors.hpp"
#include "inspection/text/local_time.hpp"
#include "reports/content/wording.hpp"

namespace lcdqc {
namespace {

/// Every document carries it whole.
constexpr std::size_t most_logo_bytes = 1 << 20;

} // namespace

std::string read_logo(const std::string& file) {
    std::string logo = file.empty() ? "" : read_image(file).bytes;
    if (logo.size() > most_logo_bytes) {
        throw InputError(say("{}: larger than the limit of {} MiB.", file, most_logo_bytes >> 20));
    }
    return logo;
}

void set_site(Session& session, const Site& site, const std::string& logo) {
    Site clean = site.checked();
    Database::Transaction transaction(session.db);
    const Author by = session.author(Role::qa);
    if (!logo.empty()) {
        clean.logo = sha256(logo);
        if (const auto entry = entry_for_new_photo(session.db, logo)) {
            transaction.append(*entry, {by.name});
        }
    }
    transaction.append(entry_for(clean), by);
    transaction.commit();
    use_time_zone(clean.time_zone);
}

Document issued(const RecordSource& source, Document document) {
    Site site = load_site(source);
    document.letterhead = {
        site.company, site.address, site.logo.empty() ? "" : load_photo(source, site.logo),
        document.form ? site.form_numbers[*document.form] : "", minute_text(utc_now())};
    document.warning = joined({document.warning, offline_warning(source.offline_since()),
                               source.is_incomplete() ? incomplete_warning() : Phrase()},
                              " · ");
    return document;
}

Document site_sheet(const RecordSource& source) {
    const Site site = load_site(source);
    const auto or_unset = [](const std::string& text) {
        return text.empty() ? say("not set") : text;
    };
    Document sheet;
    sheet.add(
        Facts()
            .add(say("Company"), or_unset(site.company))
            .add(say("Address"), or_unset(site.address))
            .add(say("Logo"), site.logo.empty() ? say("not set") : say("set"))
            .add(say("Time zone"), site.time_zone.empty() ? say("this computer's") : site.time_zone)
            .add(say("Time now"), minute_text(utc_now()))
            .add(say("Set by"), signature(site.stamp)));
    Table forms{{{say("Document"), 50}, {say("Form number"), 50}}};
    for (const auto& [kind, number] : site.form_numbers) {
        forms.add({title_of(kind), number});
    }
    sheet.add_section(say("Form numbers"), forms);
    if (!site.logo.empty()) {
        sheet.add(Photo{say("Logo"), load_photo(source, site.logo)});
    }
    return sheet;
}

} // namespace lcdqc
