#include "reports/content/certificate.hpp"

#include "inspection/records/stores.hpp"
#include "inspection/text/errors.hpp"
#include "inspection/text/local_time.hpp"
#include "reports/content/lot_facts.hpp"
#include "reports/content/test_scope.hpp"

#include <algorithm>

namespace lcdqc {

std::vector<Phrase> serial_ranges(Words serials) {
    const auto parts = [](const std::string& serial) {
        const auto stem = std::max(serial.find_last_not_of("0123456789") + 1,
                                   serial.size() - std::min<std::size_t>(serial.size(), 18));
        return std::tuple(serial.substr(0, stem), serial.size(), std::atoll(serial.c_str() + stem));
    };
    std::ranges::sort(serials, {}, parts);
    std::vector<Phrase> ranges;
    for (std::size_t first = 0, last = 0; first < serials.size(); first = ++last) {
        for (auto next = parts(serials[first]);
             ++std::get<2>(next), last + 1 < serials.size() && parts(serials[last + 1]) == next;) {
            ++last;
        }
        ranges.push_back(first == last ? serials[first]
                                       : say("{} to {}", serials[first], serials[last]));
    }
    return ranges;
}

bool may_be_certified(const LotState& state) {
    return tally_of(state).status == LotStatus::accepted && stores_order(state).clears_for_use();
}

Document certificate_of_conformance(const LotFile& file) {
    const Lot& lot = file.lot;
    const Tally tally = tally_of(file);
    const auto raised = raised_banner(file);
    if (!may_be_certified(file)) {
        throw InputError(say(
            "Only an accepted or released lot with intact records has a certificate. Lot {}: {}.",
            lot.id,
            !file.damage.empty() ? file.damage
            : raised             ? raised->title
                                 : title_of(tally.status)));
    }
    Document certificate =
        lot_paper(say("Certificate of conformance {}", "CC-" + lot.id), file, tally);
    certificate.form = FormKind::certificate;
    certificate.add(receipt_facts(file)
                        .add(say("Lot"), lot.id)
                        .add(say("Cleared for use"), stores_order(file).usable));
    const LotAction* release =
        file.ruling == LotAction::Kind::release ? file.action(*file.ruling) : nullptr;
    certificate.add(
        release == nullptr
            ? Banner{title_of(tally.status),
                     say("The sample met the acceptance criteria of the plan below, in the tests "
                         "that are listed."),
                     Tone::good}
            : Banner{title_of(release->kind),
                     file.duplicates().empty()
                         ? say("The lot was held for its defectives, and QA released it ({}).",
                               action_words(release))
                         : say("{} ({})", tally.reason, action_words(release)),
                     Tone::warning});
    if (raised) {
        certificate.add(*raised);
    }
    certificate.add(scope_facts(file));
    certificate.add(Facts()
                        .add(say("Plan"), say("{}: {}", lot.plan.basis(), lot.plan.summary()))
                        .add(say("Type of plan"), plan_remarks(lot.plan))
                        .add(title_of(LotAction::Kind::waive),
                             action_words(file.action(LotAction::Kind::waive)))
                        .add(say("Decided"), file.decided ? minute_text(file.decided->at) : "")
                        .add(say("Record digest"), file.digest));
    add_tally(certificate, tally);
    certificate.add_section(say("Defects found"), defect_summary_table(file));
    certificate.add(Paragraph{
        say("A sample cannot show that every unit conforms. The lot report has the readings, the "
            "instruments and the plan's risks."),
        Tone::faint});
    certificate.add(lot_signatures(file));
    if (lot.serials) {
        certificate.add(Heading{say("The units that this covers")});
        certificate.add(Paragraph{
            say("Each passed its own test in the jig before the sample was drawn. What is listed "
                "above as tested or not tested is of the sample alone.")});
        certificate.add(Paragraph{joined(serial_ranges(sound_serials(file)), ", ")});
    }
    return certificate;
}

} // namespace lcdqc
