#include "reports/content/lot_report.hpp"

#include "inspection/records/titles.hpp"
#include "reports/content/lot_figures.hpp"
#include "reports/content/plan_sheet.hpp"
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
    report.add(Heading{say("Defects")});
    report.add(defects.rows.empty() ? Block(Paragraph{say("None.")}) : Block(defects));
    const auto units = standing_units(file);
    if (const auto map = findings_map(spec, units)) {
        report.add(*map);
    }
    for (const UnitRecord* unit : units) {
        add_photos(report, spec, *unit, photos, false);
    }
    std::vector<std::pair<Phrase, int>> counts;
    for (const auto& [criterion, count] : decision_of(file).defects) {
        counts.emplace_back(criterion_title(spec.cosmetic, criterion), count);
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
    Table table{{{say("Reading"), 21},
                 {say("Limit"), 19},
                 {say("Origin"), 15},
                 {say("Units"), 7, true},
                 {say("Lowest"), 13, true},
                 {say("Highest"), 13, true},
                 {say("Failed"), 8, true},
                 {say("Marginal"), 11, true}}};
    for (const auto& series : all) {
        const Limit& limit = series.first.limit;
        table.add({measurement_title(series.first.name), limit.range(), limit.origins(),
                   series.count, quantity_text(series.least, limit.dimension),
                   quantity_text(series.most, limit.dimension), series.outside, series.marginal},
                  series.outside > 0 ? Tone::bad : Tone::plain);
    }
    return table;
}

Table untested_table(const LotFile& file) {
    struct Gap {
        Phrase why;
        std::vector<Step> steps;
        std::set<int> positions;
    };
    std::vector<Gap> gaps;
    for (const auto& [position, unit] : file.standing()) {
        std::vector<Gap> own;
        for (const auto& step : unit->steps()) {
            if (step.outcome == Outcome::not_tested) {
                auto gap = std::ranges::find(own, step.detail, &Gap::why);
                (gap != own.end() ? gap : own.insert(own.end(), {step.detail}))
                    ->steps.push_back(step.name);
            }
        }
        for (const auto& gap : own) {
            auto same = std::ranges::find_if(gaps, [&](const Gap& each) {
                return each.why == gap.why && each.steps == gap.steps;
            });
            (same != gaps.end() ? same : gaps.insert(gaps.end(), gap))->positions.insert(position);
        }
    }
    Table table{{{say("Steps"), 50}, {say("Sample positions"), 20}, {say("Why"), 30}}};
    const std::size_t units = file.standing().size();
    for (const auto& gap : gaps) {
        std::vector<Phrase> titles;
        std::ranges::transform(gap.steps, std::back_inserter(titles),
                               [](Step step) { return title_of(step); });
        table.add({joined(titles),
                   gap.positions.size() == units ? say("all {}", units)
                   : gap.positions.size() > 12
                       ? say("{} units", gap.positions.size())
                       : joined({gap.positions.begin(), gap.positions.end()}, ", "),
                   gap.why});
    }
    return table;
}

Phrase picture_mode_title(const std::string& mode) {
    return mode == "manual"         ? say("confirmed one by one")
           : mode == "auto-advance" ? say("auto-advance, confirmed at the end")
           : mode == "simulated"    ? say("judged by the simulated observer")
           : mode == "camera"       ? say("judged by the camera")
           : mode == "camera-and-operator"
               ? say("judged by the camera, and by the operator where it was unsure")
               : Phrase(mode);
}

/// Of the attempts that have a verdict, and on which a person spent any.
Phrase time_spent(const std::vector<const UnitRecord*>& units, int (*time_of)(const UnitRecord&)) {
    std::vector<int> times;
    for (const UnitRecord* unit : units) {
        if (is_verdict(unit->outcome) && time_of(*unit) > 0) {
            times.push_back(time_of(*unit));
        }
    }
    std::ranges::sort(times);
    return times.empty() ? Phrase()
           : times.size() == 1
               ? seconds_text(times.front())
               : say("median {} a unit, from {} to {}", seconds_text(times[times.size() / 2]),
                     seconds_text(times.front()), seconds_text(times.back()));
}

void add_equipment(Document& document, const std::vector<const UnitRecord*>& units) {
    Table instruments{{{say("Jig"), 18},
                       {say("Instrument"), 18},
                       {say("Identity"), 44},
                       {say("Calibration due"), 20}}};
    std::vector<Phrase> jigs;
    std::vector<Phrase> rules;
    std::vector<Phrase> modes;
    std::vector<Phrase> least;
    std::vector<Phrase> versions;
    const auto note = [](std::vector<Phrase>& list, const Phrase& item) {
        if (std::ranges::count(list, item) == 0) {
            list.push_back(item);
        }
    };
    for (const UnitRecord* unit : units) {
        const JigIdentity& jig = unit->run.jig;
        note(jigs, jig.simulated ? say("simulated, with ideal instruments") : Phrase(jig.name));
        note(rules, jig.guard_banded
                        ? say("guard-banded: a reading must be inside its limit by its uncertainty")
                        : say("simple acceptance: a reading on or inside its limit passes"));
        note(modes, picture_mode_title(unit->run.picture_mode));
        note(least, unit->run.looking_ms > 0 ? seconds_text(unit->run.least_look_ms) : Phrase());
        note(versions, "lcdqc " + unit->stamp.software);
        for (const auto& each : jig.instruments) {
            const std::vector<Phrase> row{jig.name, each.name, each.identity, each.calibration_due};
            if (std::ranges::count(instruments.rows, row, &Table::Row::cells) == 0) {
                instruments.add(row);
            }
        }
    }
    document.add(Heading{say("Instruments and calibration")});
    document.add(
        Facts()
            .add(say("Jig"), joined(jigs))
            .add(say("Decision rule"), joined(rules))
            .add(say("Pictures"), joined(modes))
            .add(say("Least time for a picture"), joined(least))
            .add(say("Time on the pictures"),
                 time_spent(units, [](const UnitRecord& unit) { return unit.run.looking_ms; }))
            .add(say("Time on the round"),
                 time_spent(units, [](const UnitRecord& unit) { return unit.round_ms; }))
            .add(say("Software"), joined(versions)));
    if (!instruments.rows.empty()) {
        document.add(instruments);
    }
}

Phrase set_aside_words(const LotState& file, const UnitRecord& attempt) {
    const LotAction* action = file.set_aside(attempt);
    return action == nullptr ? Phrase()
                             : say("{} ({})", title_of(action->kind),
                                   joined({signature(action->stamp), action->reason}, ": "));
}

Table actions_table(const LotFile& file) {
    Table table{{{say("Action"), 34}, {say("By"), 30}, {say("Reason"), 36}}};
    for (const auto& action : file.actions) {
        Phrase target = action.target;
        if (action.kind == LotAction::Kind::dispose) {
            target = title_of(parse_name<Disposition>(action.target, {}));
        }
        if (action.kind == LotAction::Kind::replace) {
            target = say("number {} of the lot, at position {}", action.lost, action.target);
        } else if (action.kind == LotAction::Kind::correct) {
            target = say("the quantity was {}", action.target);
        }
        for (const auto& attempt : file.attempts) {
            target = attempt.stamp.id == action.target ? say("attempt {}", attempt.number) : target;
        }
        table.add({joined({title_of(action.kind), target}, ": "), signature(action.stamp),
                   action.reason});
    }
    return table;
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

std::vector<const UnitRecord*> standing_units(const LotFile& file) {
    std::map<std::pair<bool, int>, const UnitRecord*> places;
    for (const auto& attempt : file.attempts) {
        const bool unended = attempt.number > file.attempts_stored;
        if (unended ? attempt.has_evidence() : file.counts(attempt)) {
            places[{attempt.sorting, attempt.position}] = &attempt;
        }
    }
    std::vector<const UnitRecord*> units;
    std::ranges::transform(places, std::back_inserter(units),
                           [](const auto& each) { return each.second; });
    return units;
}

Phrase unit_name(const UnitRecord& unit) {
    const Phrase place = unit.sorting ? say("sort {}", unit.position) : Phrase(unit.position);
    return unit.serial.empty() ? place : say("{} ({})", place, unit.serial);
}

Table lot_defects_table(const LotFile& file) {
    Table table{{{say("Unit"), 12},
                 {say("Class"), 9},
                 {say("Criterion"), 20},
                 {say("Reason"), 35},
                 {say("Measured"), 24}}};
    for (const UnitRecord* unit : standing_units(file)) {
        for (const auto& defect : unit->defects) {
            std::vector<Phrase> measured;
            for (const int index : defect.findings) {
                measured.push_back(measured.size() < 6 ? finding_details(unit->findings.at(index))
                                                       : Phrase());
            }
            table.add({unit_name(*unit), title_of(defect.defect_class),
                       step_of(defect.criterion) ? criterion_title({}, defect.criterion)
                                                 : Phrase(defect.criterion),
                       defect.reason, joined(measured)});
        }
    }
    return table;
}

Table units_table(const std::vector<UnitListing>& units) {
    Table table{{{say("Lot"), 18},
                 {say("Unit"), 16},
                 {say("Result"), 11},
                 {say("By"), 27},
                 {say("Remarks"), 28}}};
    for (const auto& [lot, unit] : units) {
        table.add(
            {lot, unit_name(unit), title_of(unit.outcome), signature(unit.stamp), unit.reason()});
    }
    return table;
}

Table attempts_table(const LotFile& file) {
    const TitledLimit backlight = judged_backlight(*file.lot.spec);
    Table table{{{say("No."), 9, true},
                 {say("Unit"), 12},
                 {say("In lot"), 12, true},
                 {say("Result"), 13},
                 {say("Backlight"), 14, true},
                 {say("By"), 25},
                 {say("Remarks"), 22}}};
    for (const auto& attempt : file.attempts) {
        const Measurement* reading = attempt.measurement(backlight.name);
        const Phrase aside = set_aside_words(file, attempt);
        table.add(
            {attempt.number, unit_name(attempt),
             attempt.lot_unit > 0 ? attempt.lot_unit
             : attempt.sorting    ? attempt.position
                                  : file.lot.unit_at(attempt.position),
             attempt.ending == Ending::interrupted ? say("Interrupted") : title_of(attempt.outcome),
             reading == nullptr ? "" : reading->value_text(), signature(attempt.stamp),
             joined({attempt.reason(), aside}, ". ")},
            !aside.empty()                     ? Tone::faint
            : attempt.outcome == Outcome::pass ? Tone::plain
                                               : tone_of(attempt.outcome));
    }
    return table;
}

Document lot_report(const LotFile& file, const PhotoSource& photos) {
    const Lot& lot = file.lot;
    Document report = lot_summary(file);
    report.add(PageBreak{});
    add_defects(report, file, photos);
    report.add_section(say("Readings against limits"), readings_table(file));
    add_histogram(report, file, judged_backlight(*lot.spec));
    add_histogram(report, file, {"idd", measurement_title("idd"), lot.spec->logic.idd});
    report.add_section(say("What was not tested"), untested_table(file));
    if (!file.attempts.empty()) {
        std::vector<const UnitRecord*> all;
        std::ranges::transform(file.attempts, std::back_inserter(all),
                               [](const auto& each) { return &each; });
        add_equipment(report, all);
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
    if (const Decision figures = decision_of(file); figures.first_attempts > 0) {
        report.add(Heading{say("Every unit and attempt")});
        report.add(Paragraph{
            say("First-pass yield: {} of {}.", figures.first_passes, figures.first_attempts)});
        report.add(attempts_table(file));
    } else {
        report.add_section(say("Every unit and attempt"), attempts_table(file));
    }
    return report;
}

Document unit_sheet(const LotState& file, const UnitRecord& attempt, const PhotoSource& photos) {
    const ModuleSpec& spec = *file.lot.spec;
    Document sheet{say("Unit {} of lot {}", unit_name(attempt), file.lot.id),
                   attempt.run.jig.simulated ? simulated_warning() : Phrase()};
    sheet.add(Banner{title_of(attempt.outcome), attempt.reason(), tone_of(attempt.outcome)});
    sheet.add(Facts()
                  .add(say("Module"), spec.model)
                  .add(say("Supplier"), file.lot.receipt.supplier)
                  .add(say("Supplier's lot"), file.lot.receipt.lot_number)
                  .add(say("Inspected by"), signature(attempt.stamp))
                  .add(say("Set aside"), set_aside_words(file, attempt)));
    sheet.add_section(say("Defects"), defects_table(spec.cosmetic, attempt.defects));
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
    sheet.add_section(say("Steps"), steps_table(attempt.steps()));
    add_equipment(sheet, {&attempt});
    return sheet;
}

} // namespace lcdqc
