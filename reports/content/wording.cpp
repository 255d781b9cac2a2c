#include "reports/content/wording.hpp"

#include "inspection/defects/defect_rules.hpp"
#include "inspection/records/titles.hpp"
#include "inspection/text/local_time.hpp"

#include <algorithm>

namespace lcdqc {

Tone tone_of(Outcome outcome) {
    switch (outcome) {
    case Outcome::pass: return Tone::good;
    case Outcome::fail: return Tone::bad;
    case Outcome::recorded: return Tone::plain;
    default: return Tone::warning;
    }
}

Tone tone_of(LotStatus status) {
    return std::array{Tone::warning, Tone::good, Tone::bad, Tone::faint, Tone::warning}.at(
        static_cast<std::size_t>(status));
}

Phrase seconds_text(std::int64_t milliseconds) {
    return fixed_text(static_cast<double>(milliseconds) / 1000, 1) + " s";
}

Phrase hours_text(std::int64_t milliseconds) {
    return decimal_text(milliseconds / 36'000 * 10'000) + " h";
}

Phrase some_of(std::vector<Phrase> items, std::size_t most, std::string_view separator) {
    if (items.size() > most) {
        const std::size_t more = items.size() - most;
        items.resize(most);
        items.push_back(say("and {} more", more));
    }
    return joined(items, separator);
}

Phrase offline_warning(const std::string& since) {
    return since.empty()      ? Phrase()
           : since == "never" ? say("OFFLINE: never heard from the plant")
                              : say("OFFLINE: as of {}", minute_text(since));
}

Phrase incomplete_warning() {
    return say("INCOMPLETE: the plant was restored, and awaits records from its stations");
}

Phrase simulated_warning() {
    return say("SIMULATED: no real module was tested");
}

Phrase signature(const Stamp& stamp) {
    return joined({stamp.person, minute_text(stamp.at)}, ", ");
}

Phrase unit_name(const UnitRecord& unit) {
    const Phrase place = unit.sorting ? say("sort {}", unit.position) : Phrase(unit.position);
    return unit.serial.empty() ? place : say("{} ({})", place, unit.serial);
}

Phrase criterion_title(const CosmeticStandard& standard, const std::string& id) {
    return term(standard.criterion(id).name);
}

Phrase defect_titles(const UnitRecord& unit) {
    std::vector<Phrase> titles;
    for (const auto& defect : unit.defects) {
        if (const Phrase title = kind_of(unit, defect).title();
            std::ranges::count(titles, title) == 0) {
            titles.push_back(title);
        }
    }
    return joined(titles, ", ");
}

Phrase remarks_on(const UnitRecord& unit) {
    return joined({defect_titles(unit), unit.reason()}, " – ");
}

Phrase finding_details(const Finding& finding) {
    std::vector<Phrase> parts;
    for (const auto& [measure, value] : finding.measures) {
        parts.emplace_back(symbol_of(measure) + " " + quantity_text(value, dimension_of(measure)));
    }
    for (const Flag flag : finding.flags) {
        parts.push_back(Condition(name_of(flag)).rule());
    }
    if (finding.position) {
        parts.push_back(say("at x {}, y {}", finding.position->x, finding.position->y));
    }
    parts.emplace_back(finding.note);
    return joined(parts, ", ");
}

Phrase measured_words(const UnitRecord& unit, const Defect& defect) {
    std::vector<Phrase> measured;
    for (const int index : defect.findings) {
        Finding finding = unit.findings.at(index);
        finding.note = finding.criterion == other_defect ? "" : finding.note; // It is the reason.
        measured.push_back(finding_details(finding));
    }
    std::erase(measured, Phrase());
    return some_of(measured, 6, "; ");
}

Phrase reading_words(const Measurement& reading) {
    Phrase words = say("{} {}", measurement_title(reading.name), reading.value_text());
    if (reading.limit.bounded()) {
        words = say("{} ({})", words, reading.limit.range());
    }
    return reading.marginal ? say("{}, marginal", words) : words;
}

Phrase earlier_words(const UnitRecord& earlier, bool retest) {
    return joined(
        {earlier.serial.empty() ? say("Take the same unit as before.")
                                : say("Take the same unit as before: serial {}.", earlier.serial),
         retest                        ? say("This is its one retest.")
         : earlier.only_poor_contact() ? say("It failed in the jig ({}).", earlier.run.diagnosis)
         : earlier.run.outcome == Outcome::fail
             ? say("It failed in the jig ({}). Only its visual inspection is left.",
                   earlier.run.diagnosis)
             : say("What was entered for it stands.")},
        " ");
}

Table steps_table(const std::vector<StepResult>& steps) {
    Table table{{{say("Step"), 26}, {say("Result"), 14}, {say("Readings and remarks"), 60}}};
    for (const auto& step : steps) {
        std::vector<Phrase> remarks;
        for (const auto& reading : step.measurements) {
            remarks.push_back(reading_words(reading));
        }
        remarks.push_back(step.detail);
        table.add({title_of(step.name), title_of(step.outcome), joined(remarks)},
                  step.outcome == Outcome::pass ? Tone::plain : tone_of(step.outcome));
    }
    return table;
}

Table defects_table(const UnitRecord& unit) {
    Table table{{{say("Class"), 10}, {say("Defect"), 30}, {say("Found"), 60}}};
    for (const auto& defect : unit.defects) {
        table.add({title_of(defect.defect_class), kind_of(unit, defect).title(), defect.reason});
    }
    return table;
}

Phrase blemish_words(const JigRun& run) {
    const Measurement* least = run.reading("smallest-spot");
    return least == nullptr ? Phrase()
                            : say("The camera cannot size a spot or line under {}, and may miss "
                                  "it. Look for those yourself.",
                                  least->value_text());
}

Phrase lot_number_title(const Lot& lot) {
    return lot.serials ? say("Outgoing lot") : say("Supplier's lot");
}

} // namespace lcdqc
