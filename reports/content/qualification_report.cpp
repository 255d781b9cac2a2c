#include "reports/content/qualification_report.hpp"

#include "inspection/records/decision.hpp"
#include "inspection/records/titles.hpp"
#include "inspection/text/local_time.hpp"
#include "reports/content/equipment.hpp"
#include "reports/content/lot_report.hpp"
#include "reports/content/signatures.hpp"
#include "reports/content/wording.hpp"

#include <algorithm>

namespace lcdqc {
namespace {

Tone tone_at(TestProgress::Stage stage) {
    return stage == TestProgress::Stage::passed      ? Tone::good
           : stage == TestProgress::Stage::failed    ? Tone::bad
           : stage == TestProgress::Stage::deviation ? Tone::warning
                                                     : Tone::plain;
}

Table drift_table(const TestProgress& test, const ModuleSpec& spec) {
    Table table{{{say("Unit"), 18},
                 {say("Reading"), 28},
                 {say("Before"), 16, true},
                 {say("After"), 16, true},
                 {say("Drift"), 12, true},
                 {say("Result"), 10}}};
    Words names;
    std::ranges::transform(spec.backlights, std::back_inserter(names), &BacklightSpec::judged_name);
    names.insert(names.end(), {"idd", "oscillator", "light", "luminance"});
    for (std::size_t at = 0; at < test.after.size(); ++at) {
        for (const auto& name : names) {
            const Measurement* before = test.before.at(at).measurement(name);
            const Measurement* after = test.after[at].measurement(name);
            if (before != nullptr && after != nullptr && before->value != 0) {
                const double drift = 100.0 * static_cast<double>(after->value - before->value) /
                                     static_cast<double>(before->value);
                table.add({unit_name(test.after[at]), measurement_title(name), before->value_text(),
                           after->value_text(),
                           (drift > 0 ? "+" : "") + fixed_text(drift, 1) + " %",
                           title_of(after->outcome)},
                          after->outcome == Outcome::fail ? Tone::bad : Tone::plain);
            }
        }
    }
    return table;
}

/// The first few units that failed after the chamber, each with its test and its defects.
Phrase causes_of_failure(const std::vector<TestProgress>& tests) {
    std::vector<Phrase> causes;
    for (const auto& test : tests) {
        for (const auto& unit : test.after) {
            if (unit.outcome == Outcome::fail) {
                causes.push_back(say("{}: {}",
                                     say("{}, unit {}", term(test.test.name), unit_name(unit)),
                                     remarks_on(unit)));
            }
        }
    }
    return some_of(causes, 4, ". ");
}

void add_test(Document& report, const TestProgress& test, const ModuleSpec& spec) {
    if (!test.chamber) {
        return;
    }
    const QualificationEntry& chamber = *test.chamber;
    const std::int64_t out = utc_milliseconds(chamber.came_out);
    report.add(Heading{say("{}: {}", term(test.test.name), title_of(test.stage()))});
    report.add(
        Facts()
            .add(say("Conditions, as entered"), chamber.conditions)
            .add(say("In the chamber"),
                 say("{} to {} ({})", minute_text(chamber.went_in), minute_text(chamber.came_out),
                     hours_text(out - utc_milliseconds(chamber.went_in))))
            .add(say("Entered by"), signature(chamber.stamp))
            .add(say("Deviation"), joined(chamber.deviations))
            .add(say("Deviation accepted"),
                 test.acceptance
                     ? joined({signature(test.acceptance->stamp), test.acceptance->reason}, ": ")
                 : chamber.deviations.empty() ? Phrase()
                                              : say("not yet"))
            .add(say("Recovery"),
                 test.after.empty()
                     ? Phrase()
                     : hours_text(utc_milliseconds(test.after.front().started) - out)));
    for (const auto& unit : test.after) {
        if (unit.outcome == Outcome::fail) {
            report.add(Paragraph{say("Unit {}: {}", unit_name(unit), remarks_on(unit)), Tone::bad});
        }
    }
    if (const Table drift = drift_table(test, spec); !drift.rows.empty()) {
        report.add(drift);
    }
}

} // namespace

Phrase deviation_words(const std::vector<Phrase>& deviations) {
    return say("This is a deviation, which only QA can accept: {}. If it is a typing error, record "
               "the exposure again.",
               joined(deviations));
}

Document qualification_report(const Qualification& qualification, const PhotoSource& photos) {
    const ModuleSpec& spec = *qualification.spec;
    const QualificationEntry& start = qualification.entries.front();
    const bool simulated = std::ranges::any_of(
        qualification.entries, [](const auto& each) { return each.unit.run.jig.simulated; });
    Document report{say("Reliability qualification {}", qualification.id()),
                    simulated ? simulated_warning() : Phrase(), qualification.id()};
    report.form = FormKind::qualification;
    report.add(Facts()
                   .add(say("Module"), say("{}, revision {}", spec.model, spec.revision))
                   .add(say("Supplier"), start.supplier)
                   .add(say("Opened"), signature(start.stamp))
                   .add(say("Recovery required"),
                        spec.reliability.recovery
                            ? hours_text(spec.reliability.recovery->millionths / million)
                            : Phrase()));
    const std::string status = qualification.status();
    const auto tests = qualification.progress();
    report.add(status == "open"     ? Banner{say("Incomplete"), {}, Tone::warning}
               : status == "passed" ? Banner{say("PASS"), {}, Tone::good}
                                    : Banner{say("FAIL"), causes_of_failure(tests), Tone::bad});
    Table overview{
        {{say("Test"), 26}, {say("Conditions"), 44}, {say("Time"), 10, true}, {say("Result"), 20}}};
    for (const auto& each : tests) {
        overview.add(
            {term(each.test.name),
             joined({term(each.test.conditions),
                     each.chamber
                         ? say("{}: {}", say("Conditions, as entered"), each.chamber->conditions)
                         : Phrase()},
                    ". "),
             each.test.duration ? hours_text(each.test.duration->millionths / million) : Phrase(),
             each.acceptance ? say("{}, with a deviation that QA accepted", title_of(each.stage()))
                             : title_of(each.stage())},
            tone_at(each.stage()));
    }
    report.add(overview);
    report.add(signature_blocks({{say("Tested by")}, {say("Approved by")}}));
    for (const auto& each : tests) {
        add_test(report, each, spec);
    }
    const auto test_name = [&](const std::string& id) {
        const auto found =
            std::ranges::find(spec.reliability.tests, id, [](const auto& test) { return test.id; });
        return found == spec.reliability.tests.end() ? Phrase(id) : term(found->name);
    };
    std::vector<UnitRecord> tested;
    Table attempts{{{say("Test"), 16},
                    {say("When"), 9},
                    {say("Unit"), 14},
                    {say("Result"), 10},
                    {say("By"), 26},
                    {say("Remarks"), 25}}};
    for (const auto& entry : qualification.entries) {
        if (const bool before = entry.kind == QualificationEntry::Kind::before;
            before || entry.kind == QualificationEntry::Kind::after) {
            tested.emplace_back(entry.unit).stamp = entry.stamp;
            attempts.add({test_name(entry.test), before ? say("Before") : say("After"),
                          unit_name(entry.unit), title_of(entry.unit.outcome),
                          signature(entry.stamp),
                          joined({remarks_on(entry.unit),
                                  entry.reseated ? title_of(LotAction::Kind::reseat) : Phrase()},
                                 ". ")});
        }
    }
    for (const auto& open : qualification.open.all()) {
        const UnitRecord unit = open.as_unit(spec, Ending::pending);
        attempts.add({test_name(open.start.test), open.start.after ? say("After") : say("Before"),
                      unit_name(unit), title_of(unit.outcome), signature(unit.stamp),
                      unit.reason()});
    }
    add_equipment(report, tested);
    report.add_section(say("Every unit and attempt"), attempts);
    for (const auto& entry : qualification.entries) {
        add_glass_pictures(report, say("{}, unit {}", test_name(entry.test), unit_name(entry.unit)),
                           entry.unit.run, photos);
    }
    return report;
}

} // namespace lcdqc
