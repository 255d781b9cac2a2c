#include "reports/content/nonconformance_report.hpp"

#include "inspection/defects/defect_rules.hpp"
#include "inspection/defects/requirement.hpp"
#include "inspection/records/nonconformance.hpp"
#include "inspection/text/errors.hpp"
#include "inspection/text/local_time.hpp"
#include "reports/content/lot_facts.hpp"
#include "reports/content/signatures.hpp"
#include "reports/content/wording.hpp"
#include "reports/drawings/defect_drawing.hpp"

#include <algorithm>

namespace lcdqc {
namespace {

/// The defects that fall short of one requirement.
struct Shortfall {
    DefectClass defect_class;
    std::string code;
    Requirement requirement;
    std::vector<std::pair<const UnitRecord*, const Defect*>> defects;
};

std::vector<Shortfall> shortfalls_of(const LotFile& file) {
    std::vector<Shortfall> all;
    for (const UnitRecord* unit : standing_units(file)) {
        for (const auto& defect : unit->defects) {
            const Shortfall own{defect.defect_class, kind_of(*unit, defect).code,
                                requirement_of(*file.lot.spec, *unit, defect)};
            const auto same = std::ranges::find_if(all, [&](const Shortfall& each) {
                return each.defect_class == own.defect_class && each.code == own.code &&
                       each.requirement == own.requirement;
            });
            (same != all.end() ? *same : all.emplace_back(own)).defects.emplace_back(unit, &defect);
        }
    }
    std::ranges::stable_sort(all, {}, [](const Shortfall& each) {
        return std::pair(each.defect_class, -std::ssize(each.defects));
    });
    return all;
}

Phrase place_in_lot(const Lot& lot, const UnitRecord& unit) {
    const int number = number_in_lot(lot, unit);
    const Phrase place = say("{} of {}", number, lot.plan.lot_size);
    const auto packed = lot.receipt.carton_of(number);
    return packed ? say("{}: carton {}, place {}", place, packed->carton, packed->place) : place;
}

/// Says whether the defect has a picture. With `shown` it adds them.
bool add_pictures(Document& report, const ModuleSpec& spec, const UnitRecord& unit,
                  const Defect& defect, const PhotoSource& photos, bool shown) {
    const Words digests = photos ? defect_photos(unit, defect) : Words{};
    auto drawing = digests.empty() ? defect_drawing(spec, unit, defect) : std::nullopt;
    for (const auto& digest : shown ? digests : Words{}) {
        report.add(Photo{step_of(defect.criterion)
                             ? say("Unit {}, as the camera saw it. Any wrong dot has a red square.",
                                   unit_name(unit))
                             : say("Unit {}", unit_name(unit)),
                         photos(digest)});
    }
    if (drawing && shown) {
        drawing->caption =
            say("Unit {}: a drawing, with the place of the defect in red.", unit_name(unit));
        report.add(drawing->within(480, 150));
    }
    return drawing || !digests.empty();
}

void add_shortfall(Document& report, const LotFile& file, const Shortfall& shortfall,
                   const PhotoSource& photos) {
    constexpr int most_pictured = 6;
    report.add(Heading{
        say("{} ({})", defect_kind(shortfall.code).title(), title_of(shortfall.defect_class))});
    report.add(
        Facts{.paired = true}.add(say("Requirement"), say("{} ({})", shortfall.requirement.words,
                                                          shortfall.requirement.source)));
    Table units{{{say("Unit"), 20}, {say("Place in the lot"), 26}, {say("Found"), 54}}};
    for (const auto& [unit, defect] : shortfall.defects) {
        units.add({unit_name(*unit), place_in_lot(file.lot, *unit),
                   joined({defect->reason, measured_words(*unit, *defect)}, ". ")});
    }
    report.add(units);
    int pictured = 0;
    for (const auto& [unit, defect] : shortfall.defects) {
        pictured +=
            add_pictures(report, *file.lot.spec, *unit, *defect, photos, pictured < most_pictured)
                ? 1
                : 0;
    }
    if (pictured > most_pictured) {
        report.add(Paragraph{
            say("{} more {has a picture|have pictures} on record.", pictured - most_pictured),
            Tone::faint});
    }
}

void add_rejection(Document& report, const LotFile& file, const PhotoSource& photos) {
    const Tally tally = tally_of(file);
    const ModuleSpec& spec = *file.lot.spec;
    report.add(Banner{title_of(tally.status), tally.reason, tone_of(tally.status)});
    if (file.ruling == LotAction::Kind::reject) {
        const Phrase why = action_words(file.action(*file.ruling));
        report.add(Paragraph{
            std::ranges::any_of(tally.classes, &ClassTally::reaches_re)
                ? say("Each class's own sample was acceptable. By an in-house rule, QA judged the "
                      "lot on all the units inspected ({}).",
                      why)
                : say("{} ({})", title_of(*file.ruling), why)});
    }
    for (const auto& each : file.actions) {
        if (tally.status != LotStatus::rejected &&
            (each.kind == LotAction::Kind::void_attempt || each.kind == LotAction::Kind::reseat)) {
            report.add(Paragraph{say("{} ({})", title_of(each.kind), action_words(&each))});
        }
    }
    const auto shortfalls = shortfalls_of(file);
    if (!shortfalls.empty()) {
        report.add(Paragraph{
            say("Sections are those of the datasheet of {}. Rows and columns of dots count from 0.",
                spec.model),
            Tone::faint});
    }
    for (const auto& shortfall : shortfalls) {
        add_shortfall(report, file, shortfall, photos);
    }
}

/// The sample's defects are left out: they were within the plan, or have a report of their own.
void add_later_defect(Document& report, const LotAction& raised) {
    report.add(Banner{say("Defect found in stock"), raised.reason, Tone::bad});
    report.add(
        Facts()
            .add(say("Defect"), raised.code.empty() ? Phrase() : defect_kind(raised.code).title())
            .add(say("Found"),
                 raised.units == 0 ? Phrase() : say("{} {unit|units}", raised.units)));
}

Facts quantity_facts(const LotFile& file, const Nonconformance& record) {
    const LotTotals& totals = file.ledger.totals();
    const bool of_sample = totals.units > 0 && !record.after_acceptance();
    return Facts()
        .add(say("Quantity affected"), say("the whole lot of {}", file.lot.plan.lot_size))
        .add(say("Sample"),
             !of_sample
                 ? Phrase()
                 : say("{} defective of {} inspected ({})", totals.defective_units, totals.units,
                       percent_text(1.0 * totals.defective_units / totals.units)))
        .add(say("Plan"), say("{}: {}", file.lot.plan.basis(), file.lot.plan.summary()))
        .add(say("Sort"), sort_words(file))
        .add(say("Disposition"), disposition_words(record.disposal ? &*record.disposal : nullptr));
}

Table reply_form(const Nonconformance& record) {
    Table form{{{say("Step"), 24}, {say("Supplier's reply"), 76}}};
    const SupplierReply reply = record.reply ? record.reply->reply : SupplierReply{};
    const auto add = [&](const Phrase& step, const Phrase& words, int room) {
        form.rows.push_back(
            {{step, words}, Tone::plain, words.empty() && record.is_open() ? room : 1});
    };
    for (const ReplyPart part : all_reply_parts) {
        add(title_of(part), reply.contains(part) ? reply.at(part) : "",
            part == ReplyPart::team ? 2 : 6);
        if (part == ReplyPart::team) {
            add(say("D2 Problem"), say("As this report describes it."), 1);
        }
    }
    add(say("D8 Closure"),
        record.closing ? action_words(&*record.closing)
                       : say("By the issuer, once the action is verified."),
        1);
    return form;
}

void add_request(Document& report, const LotFile& file, const Nonconformance& record) {
    if (!record.reply && record.is_open()) {
        report.add(PageBreak{}); // The supplier fills in a sheet of its own.
    }
    report.add(Heading{say("Request for corrective action")});
    report.add(Paragraph{joined(
        {say("To {}: please contain any stock that may have the same defects, find why they "
             "occurred "
             "and why they were shipped, and say what will prevent both.",
             file.lot.receipt.supplier),
         !record.is_open() ? Phrase()
         : record.due.empty()
             ? say("Reply on this form or your own 8D report, and quote {}.", record.number())
             : say("Reply by {}, on this form or your own 8D report, and quote {}.", record.due,
                   record.number())},
        " ")});
    report.add(reply_form(record));
    report.add(Facts().add(title_of(LotAction::Kind::reply),
                           action_words(record.reply ? &*record.reply : nullptr)));
    // A rejection raises it by itself, and nothing records who then sends it.
    const Stamp issuer = record.after_acceptance() ? record.raised.stamp : Stamp{};
    const Stamp closer = record.closing.value_or(LotAction{}).stamp;
    report.add(signature_blocks({{say("Issued by"), issuer.person, issuer.at},
                                 {say("For the supplier")},
                                 {say("Closed by"), closer.person, closer.at}}));
}

} // namespace

Document nonconformance_report(const LotFile& file, const PhotoSource& photos,
                               const std::string& number) {
    const Tally tally = tally_of(file);
    auto all = nonconformances_of(file.actions, tally.status);
    std::erase_if(all, [&](const Nonconformance& each) {
        return !number.empty() && each.number() != number;
    });
    if (all.empty()) {
        throw InputError(
            say("lot {} was never rejected, so it has no nonconformance record.", file.lot.id));
    }
    const Nonconformance& record = all.back();
    Document report = lot_paper(say("Nonconformance report {}", record.number()), file, tally);
    report.form = FormKind::nonconformance;
    report.footer = joined({record.number(), report.footer}, " · ");
    report.add(receipt_facts(file)
                   .add(say("Lot"), file.lot.id)
                   .add(say("Raised"), minute_text(record.raised.stamp.at))
                   .add(say("Reply due"), record.withdrawn ? "" : record.due)
                   .add(say("Status"), title_of(record.state(local_day_in())))
                   .add(say("Disposition"),
                        record.disposal ? title_of(record.disposal->disposition()) : Phrase()));
    record.after_acceptance() ? add_later_defect(report, record.raised)
                              : add_rejection(report, file, photos);
    if (!record.withdrawn) {
        report.add(Heading{say("Quantity and disposition")});
        report.add(quantity_facts(file, record));
        add_request(report, file, record);
    }
    return report;
}

} // namespace lcdqc
