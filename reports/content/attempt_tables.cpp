#include "reports/content/attempt_tables.hpp"

#include "inspection/text/local_time.hpp"
#include "reports/content/lot_facts.hpp"
#include "reports/content/wording.hpp"

#include <algorithm>

namespace lcdqc {
namespace {

/// One reading for each colour.
Phrase backlight_words(const UnitRecord& attempt, const ModuleSpec& spec) {
    std::vector<Phrase> readings;
    for (const auto& light : spec.backlights) {
        if (const Measurement* reading = attempt.measurement(light.judged_name())) {
            readings.emplace_back(reading->value_text());
        }
    }
    return joined(readings, ", ");
}

/// Side by side, and to be read down each column.
Table passes_table(const LotFile& file, const std::vector<const UnitRecord*>& passes) {
    const bool plain_names = std::ranges::all_of(
        passes, [](const UnitRecord* each) { return each->serial.empty() && !each->sorting; });
    const std::size_t abreast = plain_names ? 3 : 2;
    const std::size_t rows = (passes.size() + abreast - 1) / abreast;
    Table table;
    for (std::size_t group = 0; group < abreast; ++group) {
        table.columns.insert(table.columns.end(), {{say("Unit"), plain_names ? 12 : 40, true},
                                                   {say("In lot"), 12, true},
                                                   {say("Backlight"), 18, true},
                                                   {say("At"), 14}});
    }
    for (std::size_t row = 0; row < rows; ++row) {
        std::vector<Phrase> cells;
        for (std::size_t at = row; at < passes.size(); at += rows) {
            const UnitRecord& unit = *passes[at];
            cells.insert(cells.end(), {unit_name(unit), number_in_lot(file.lot, unit),
                                       backlight_words(unit, *file.lot.spec),
                                       local_time(unit.stamp.at).substr(11)});
        }
        table.add(cells);
    }
    return table;
}

} // namespace

Phrase set_aside_words(const LotState& file, const UnitRecord& attempt) {
    const LotAction* action = file.set_aside(attempt);
    return action == nullptr ? Phrase()
                             : say("{} ({})", title_of(action->kind),
                                   joined({signature(action->stamp), action->reason}, ": "));
}

Table units_table(const std::vector<UnitListing>& units) {
    Table table{{{say("Lot"), 18},
                 {say("Unit"), 16},
                 {say("Result"), 11},
                 {say("By"), 27},
                 {say("Remarks"), 28}}};
    for (const auto& each : units) {
        const UnitRecord& unit = each.unit;
        table.add({each.work(), unit_name(unit), title_of(unit.outcome), signature(unit.stamp),
                   remarks_on(unit)});
    }
    return table;
}

Table attempts_table(const LotFile& file) {
    Table table{{{say("No."), 7, true},
                 {say("Unit"), 10},
                 {say("In lot"), 8, true},
                 {say("Result"), 11},
                 {say("Backlight"), 12, true},
                 {say("By"), 22},
                 {say("Remarks"), 34}}};
    for (const auto& attempt : file.attempts) {
        const Phrase aside = set_aside_words(file, attempt);
        table.add(
            {attempt.number, unit_name(attempt), number_in_lot(file.lot, attempt),
             attempt.ending == Ending::interrupted ? say("Interrupted") : title_of(attempt.outcome),
             backlight_words(attempt, *file.lot.spec), signature(attempt.stamp),
             joined({remarks_on(attempt), aside}, ". ")},
            !aside.empty()                     ? Tone::faint
            : attempt.outcome == Outcome::pass ? Tone::plain
                                               : tone_of(attempt.outcome));
    }
    return table;
}

void add_attempts_appendix(Document& report, const LotFile& file) {
    const Table all = attempts_table(file);
    Table remarkable{all.columns};
    // A shift is one person's day.
    std::vector<std::pair<Phrase, std::vector<const UnitRecord*>>> shifts;
    for (std::size_t at = 0; at < file.attempts.size(); ++at) {
        const UnitRecord& attempt = file.attempts[at];
        if (attempt.outcome != Outcome::pass || !all.rows[at].cells.back().empty()) {
            remarkable.rows.push_back(all.rows[at]);
            continue;
        }
        const std::string time = minute_text(attempt.stamp.at);
        const Phrase shift = say("Passed by {} on {} ({})", attempt.stamp.person,
                                 time.substr(0, 10), time.substr(17));
        const auto same =
            std::ranges::find(shifts, shift, [](const auto& each) { return each.first; });
        (same != shifts.end() ? *same
                              : shifts.emplace_back(shift, std::vector<const UnitRecord*>{}))
            .second.push_back(&attempt);
    }
    if (!remarkable.rows.empty()) {
        report.add(remarkable);
    }
    for (const auto& [shift, passes] : shifts) {
        report.add(Paragraph{say("{}: {}", shift, passes.size())});
        report.add(passes_table(file, passes));
    }
}

} // namespace lcdqc
