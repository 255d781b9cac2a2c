#include "inspection/records/site.hpp"

#include "inspection/text/local_time.hpp"

namespace lcdqc {

Phrase title_of(FormKind kind) {
    return std::array{
        say("Lot report"), say("Nonconformance report"), say("Certificate of conformance"),
        say("Pull list"),  say("Qualification report"),  say("Plan sheet"),
        say("Trends"),     say("Repair ticket"),         say("Production report")}
        .at(static_cast<std::size_t>(kind));
}

Site Site::checked() const {
    Site clean{{},
               checked_text(company, say("Company"), 100),
               checked_text(address, say("Address"), 200),
               logo,
               checked_time_zone(trimmed(time_zone))};
    for (const auto& [kind, typed] : form_numbers) {
        if (const std::string number = checked_text(typed, say("Form number"), 30);
            !number.empty()) {
            clean.form_numbers[kind] = number;
        }
    }
    return clean;
}

} // namespace lcdqc
