#include "reports/content/lot_report.hpp"

#include "inspection/defects/defect_rules.hpp"
#include "inspection/records/titles.hpp"
#include "reports/content/attempt_tables.hpp"
#include "reports/content/equipment.hpp"
#include "reports/content/lot_facts.hpp"
#include "reports/content/lot_figures.hpp"
#include "reports/content/plan_sheet.hpp"
#include "reports/content/test_scope.hpp"
#include "reports/content/wording.hpp"
#include "reports/document/chart.hpp"

#include <algorithm>

namespace lcdqc {
namespace {

void add_photos(Document& document, const ModuleSpec& spec, const UnitRecord& unit,
                const PhotoSource& photos, bool every_frame) {
    add_glass_pictures(document, say("Unit {}", unit_name(unit)), unit.run, photos, every_frame);
    for (const auto& finding : unit.findings) {
        if (!finding.photo.empty()) {
            document.add(Photo{say("Unit {}: {}", unit_name(unit),
                                   joined({criterion_title(spec.cosmetic, finding.criterion),
                                           finding_details(finding)},
                                          ", ")),
                               photos(finding.photo)});
        }
    }
}

void add_defects(Document& report, const LotFile& file, const PhotoSource& photos) {
    const ModuleSpec& spec = *file.lot.spec;
    const Table defects = lot_defects_table(file);
    report.add_section(say("Defects"), defects);
    const auto units = standing_units(file);
    if (const auto map = findings_map(spec, units)) {
        report.add(*map);
    }
    for (const UnitRecord* unit : units) {
        add_photos(report, spec, *unit, photos, false);
    }
    std::vector<std::pair<Phrase, int>> counts;
    for (const auto& [code, count] : file.ledger.totals().codes) {
        counts.emplace_back(defect_kind(code).title(), count);
    }
    if (!counts.empty()) {
        report.add(pareto_chart(say("Pareto chart: units of the sample with each kind of defect."),
                                counts));
    }
}

Table readings_table(const LotFile& file) {
    struct Series {
        Measurement first;
        std::int64_t least;
        std::int64_t most;
        int count = 0;
        int outside = 0;
        int marginal = 0;
    };
    std::vector<Series> all;
    for (const auto& [position, unit] : file.standing()) {
        for (const auto& step : unit->steps()) {
            for (const auto& reading :
                 is_vdd_end(step.name) ? std::vector<Measurement>{} : step.measurements) {
                auto series = std::ranges::find_if(all, [&](const Series& each) {
                    return each.first.name == reading.name && each.first.limit == reading.limit;
                });
                series = series != all.end()
                             ? series
                             : all.insert(all.end(), {reading, reading.value, reading.value});
                series->least = std::min(series->least, reading.value);
                series->most = std::max(series->most, reading.value);
                ++series->count;
                series->outside += reading.outcome == Outcome::fail ? 1 : 0;
                series->marginal += reading.marginal ? 1 : 0;
            }
        }
    }
    Table table{{{say("Reading"), 26},
                 {say("Limit"), 18},
                 {say("Origin"), 15},
                 {say("Units"), 7, true},
                 {say("Lowest"), 13, true},
                 {say("Highest"), 13, true},
                 {say("Failed"), 8, true},
                 {say("Marginal"), 11, true}}};
    for (const auto& series : all) {
        const Limit& limit = series.first.limit;
        table.add({measurement_title(series.first.name), limit.range(), limit.origins(),
                   series.count, limit.reading_text(series.least), limit.reading_text(series.most),
                   series.outside, series.marginal},
                  series.outside > 0 ? Tone::bad : Tone::plain);
    }
    return table;
}

Table actions_table(const LotFile& file) {
    Table table{{{say("Action"), 34}, {say("By"), 35}, {say("Reason"), 31}}};
    for (const auto& action : file.actions) {
        Phrase target = action.target;
        if (action.kind == LotAction::Kind::dispose ||
            action.kind == LotAction::Kind::dispose_later) {
            target = title_of(action.disposition());
        }
        if (action.kind == LotAction::Kind::replace) {
            target = say("number {} of the lot, at position {}", action.lost, action.target);
        } else if (action.kind == LotAction::Kind::correct) {
            target = say("the quantity was {}", action.target);
        } else if (action.kind == LotAction::Kind::take_over) {
            target = say("from station {}", action.target);
        } else if (action.kind == LotAction::Kind::reopen) {
            target = say("another station's records changed its result");
        } else if (action.kind == LotAction::Kind::duplicate && action.status != LotStatus::open) {
            target = say("{} ({})", action.target, title_of(action.status.value()));
        }
        for (const auto& attempt : file.attempts) {
            target = attempt.stamp.id == action.target ? say("attempt {}", attempt.number) : target;
        }
        table.add({joined({title_of(action.kind), target}, ": "), signature(action.stamp),
                   action.reason});
    }
    return table;
}

/// Of the readings that a supplier's process shows most in.
std::vector<TitledLimit> leading_limits(const ModuleSpec& spec) {
    std::vector<TitledLimit> limits(spec.backlights.size());
    std::ranges::transform(spec.backlights, limits.begin(),
                           [](const BacklightSpec& light) { return judged_reading(&light); });
    limits.push_back({"idd", measurement_title("idd"), spec.logic.idd});
    return limits;
}

/// The range of each of those.
Phrase leading_readings(const LotFile& file) {
    const ModuleSpec& spec = *file.lot.spec;
    std::vector<Phrase> ranges;
    for (const auto& [name, title, limit] : leading_limits(spec)) {
        if (const auto values = readings_of(file, name); !values.empty()) {
            const auto [low, high] = std::ranges::minmax(values);
            const auto text = [&bounds = limit](double value) {
                return bounds.reading_text(Plain::of(value).millionths);
            };
            ranges.push_back(
                say("{} was {} to {} (limit: {})", title, text(low), text(high), limit.range()));
        }
    }
    return joined(ranges);
}

/// The lot, its decision and the plan that led to it.
Document decided_part(const LotFile& file) {
    const Tally tally = tally_of(file);
    Document part = lot_paper(file.lot.serials ? say("Outgoing inspection of lot {}", file.lot.id)
                                               : say("Incoming inspection of lot {}", file.lot.id),
                              file, tally);
    part.form = FormKind::report;
    part.add(receipt_facts(file));
    part.add(Banner{title_of(tally.status), tally.reason, tone_of(tally.status)});
    if (const auto raised = raised_banner(file)) {
        part.add(*raised);
    }
    part.add(plan_facts(file));
    add_tally(part, tally);
    if (!tally.flagged.empty()) {
        part.add(Paragraph{flagged_words(tally), Tone::warning});
    }
    return part;
}

} // namespace

void add_glass_pictures(Document& document, const Phrase& unit, const JigRun& run,
                        const PhotoSource& photos, bool every_frame) {
    // A failure's own picture comes first.
    const bool failed = run.failed_a_picture();
    for (const auto& picture : run.pictures) {
        const bool evidence = failed && &picture == &run.pictures.front();
        if (photos && (evidence || every_frame)) {
            document.add(Photo{
                evidence ? say("{}: \"{}\" as the camera saw it. Any wrong dot has a red square.",
                               unit, picture.title)
                         : say("{}: {}", unit, picture.title),
                photos(picture.photo)});
        }
    }
}

Table lot_defects_table(const LotFile& file) {
    Table table{{{say("Unit"), 12},
                 {say("Class"), 9},
                 {say("Defect"), 22},
                 {say("Found"), 33},
                 {say("Measured"), 24}}};
    for (const UnitRecord* unit : standing_units(file)) {
        for (const auto& defect : unit->defects) {
            table.add({unit_name(*unit), title_of(defect.defect_class),
                       kind_of(*unit, defect).title(), defect.reason,
                       measured_words(*unit, defect)});
        }
    }
    return table;
}

Document lot_summary(const LotFile& file) {
    Document summary = decided_part(file);
    if (file.lot.plan.has_stages()) {
        add_stages(summary, tally_of(file));
    }
    summary.add(Heading{say("Who and when")});
    summary.add(signature_facts(file, tally_of(file)));
    return summary;
}

Document lot_report(const LotFile& file, const PhotoSource& photos) {
    const Lot& lot = file.lot;
    Document report = decided_part(file);
    const Table defects = defect_summary_table(file);
    report.add(defects.rows.empty() ? Block(Paragraph{say("No defect was found in the sample.")})
                                    : Block(defects));
    // A verdict is never read without what it covers.
    Facts scope = scope_facts(file);
    scope.paired = true;
    report.add(scope.add(say("Readings"), leading_readings(file)));
    add_histogram(report, file, judged_reading(lot.spec->main_backlight()), true);
    report.add(signature_facts(file, tally_of(file)));
    report.add(lot_signatures(file));
    report.add(PageBreak{});
    add_defects(report, file, photos);
    report.add_section(say("Readings against limits"), readings_table(file));
    for (const auto& each : leading_limits(*lot.spec)) {
        add_histogram(report, file, each);
    }
    report.add_section(say("What was not tested"), untested_table(file));
    add_equipment(report, file.attempts);
    if (lot.plan.has_stages()) {
        add_stages(report, tally_of(file));
    }
    if (const auto plans = named_classes(lot.plan); !lot.draw.empty()) {
        report.add_section(say("What the plan can tell"), risks_table(plans));
        report.add(Paragraph{lot_risk_words(lot.plan)});
        report.add(oc_chart(plans));
        report.add(
            Paragraph{say("The sample was drawn at random from seed {}. Each class counts the "
                          "first units of it, up to its own sample size.",
                          lot.seed),
                      Tone::faint});
    }
    report.add_section(say("Actions"), actions_table(file));
    if (const LotTotals& totals = file.ledger.totals(); !file.attempts.empty()) {
        report.add(Heading{say("Appendix: every unit and attempt")});
        if (totals.first_attempts > 0) {
            report.add(Paragraph{
                say("First-pass yield: {} of {}.", totals.first_passes, totals.first_attempts)});
        }
        add_attempts_appendix(report, file);
    }
    return report;
}

Document unit_sheet(const LotState& file, const UnitRecord& attempt, const PhotoSource& photos) {
    const ModuleSpec& spec = *file.lot.spec;
    Document sheet{say("Unit {} of lot {}", unit_name(attempt), file.lot.id),
                   attempt.run.jig.simulated ? simulated_warning() : Phrase()};
    sheet.add(Banner{title_of(attempt.outcome), remarks_on(attempt), tone_of(attempt.outcome)});
    sheet.add(Facts()
                  .add(say("Module"), spec.model)
                  .add(say("Supplier"), file.lot.receipt.supplier)
                  .add(lot_number_title(file.lot), file.lot.receipt.lot_number)
                  .add(say("Inspected by"), signature(attempt.stamp))
                  .add(say("Set aside"), set_aside_words(file, attempt)));
    add_evidence(sheet, spec, attempt, photos);
    sheet.add_section(say("Steps"), steps_table(attempt.steps()));
    add_equipment(sheet, {&attempt, 1});
    return sheet;
}

void add_evidence(Document& sheet, const ModuleSpec& spec, const UnitRecord& attempt,
                  const PhotoSource& photos) {
    sheet.add_section(say("Defects"), defects_table(attempt));
    Table findings{{{say("Criterion"), 30}, {say("Measured"), 70}}};
    for (const auto& finding : attempt.findings) {
        findings.add({criterion_title(spec.cosmetic, finding.criterion), finding_details(finding)});
    }
    sheet.add_section(say("Findings"), findings);
    Table proposed{findings.columns};
    for (const auto& finding : attempt.run.proposals) {
        proposed.add({criterion_title(spec.cosmetic, finding.criterion), finding_details(finding)});
    }
    sheet.add_section(say("Proposed by the camera"), proposed);
    if (const auto map = findings_map(spec, {&attempt})) {
        sheet.add(*map);
    }
    add_photos(sheet, spec, attempt, photos, true);
}

} // namespace lcdqc
