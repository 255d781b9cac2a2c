#include "reports/content/certificate.hpp"

#include "inspection/records/stores.hpp"
#include "inspection/text/errors.hpp"
#include "inspection/text/local_time.hpp"
#include "reports/content/lot_facts.hpp"
#include "reports/content/test_scope.hpp"

namespace lcdqc {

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
                        .add(title_of(LotAction::Kind::waive),
                             action_words(file.action(LotAction::Kind::waive)))
                        .add(say("Decided"), file.decided ? minute_text(file.decided->at) : "")
                        .add(say("Record digest"), file.digest));
    certificate.add(tally_table(tally));
    certificate.add_section(say("Defects found"), defect_summary_table(file));
    certificate.add(Paragraph{
        say("A sample cannot show that every unit conforms. The lot report has the readings, the "
            "instruments and the plan's risks."),
        Tone::faint});
    certificate.add(lot_signatures(file));
    return certificate;
}

} // namespace lcdqc
