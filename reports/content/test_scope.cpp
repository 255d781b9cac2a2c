#include "reports/content/test_scope.hpp"

#include "reports/content/wording.hpp"

#include <algorithm>

namespace lcdqc {
namespace {

/// What a customer would call the part of the test that a step belongs to.
Phrase subject_of(Step step) {
    using enum Step;
    switch (step) {
    case power_up:
    case logic_current:
    case running_current: return say("supply current");
    case vdd_low:
    case vdd_high: return say("both ends of the supply range");
    case backlight:
    case backlight_end: return say("backlight voltage and current");
    case backlight_reverse: return say("backlight reverse current");
    case contrast: return say("contrast range");
    case cosmetic: return say("appearance");
    case optical: return say("luminance and colour");
    case dimensions: return say("outline dimensions");
    default:
        return is_picture(step) ? say("every dot and character")
                                : say("instructions, memory and timing");
    }
}

struct Coverage {
    Phrase subject;
    std::vector<Step> steps;
    std::vector<Step> missed;
    std::set<int> missed_at; ///< Positions.
    Phrase why;              ///< Of the first that was missed.
};

std::vector<Coverage> coverage_of(const ModuleSpec& spec,
                                  const std::vector<const UnitRecord*>& units) {
    std::vector<Coverage> all;
    const auto note = [](std::vector<Step>& steps, Step step) {
        if (std::ranges::count(steps, step) == 0) {
            steps.push_back(step);
        }
    };
    for (const UnitRecord* unit : units) {
        for (const auto& step : unit->steps()) {
            if (spec.backlights.empty() &&
                (step.name == Step::backlight_reset || step.name == Step::optical)) {
                continue;
            }
            const Phrase subject = subject_of(step.name);
            const auto found = std::ranges::find(all, subject, &Coverage::subject);
            Coverage& own = found != all.end() ? *found : all.emplace_back(Coverage{subject});
            note(own.steps, step.name);
            if (step.outcome == Outcome::not_tested) {
                note(own.missed, step.name);
                own.missed_at.insert(unit->position);
                own.why = own.why.empty() ? step.detail : own.why;
            }
        }
    }
    return all;
}

} // namespace

Facts scope_facts(const LotFile& file) {
    std::vector<const UnitRecord*> units;
    for (const auto& [position, unit] : file.standing()) {
        units.push_back(unit);
    }
    const std::size_t inspected = units.size();
    const auto stopped_early = [](const UnitRecord* unit) {
        return unit->run.outcome != Outcome::pass;
    };
    if (!std::ranges::all_of(units, stopped_early)) {
        std::erase_if(units, stopped_early);
    }
    std::vector<Phrase> tested;
    std::vector<Phrase> untested;
    for (const auto& each : coverage_of(*file.lot.spec, units)) {
        const bool whole = each.missed.size() == each.steps.size();
        const bool everywhere = each.missed_at.size() == units.size();
        std::vector<Phrase> titles(each.missed.size());
        std::ranges::transform(each.missed, titles.begin(),
                               [](Step step) { return title_of(step); });
        const Phrase gap = whole ? each.subject : joined(titles, ", ");
        const Phrase reservation = each.subject == subject_of(Step::characters)
                                       ? file.lot.spec->characters.reservation()
                                       : Phrase();
        if (!reservation.empty()) {
            untested.push_back(say("{} ({})", say("the other characters"), reservation));
        }
        if (!whole || !everywhere) {
            tested.push_back(each.missed.empty() && reservation.empty()
                                 ? each.subject
                                 : say("{} (in part)", each.subject));
        }
        if (!each.missed.empty()) {
            untested.push_back(
                say("{} ({})",
                    everywhere ? gap : say("{}, on {} of the units", gap, each.missed_at.size()),
                    each.why));
        }
    }
    const int others =
        file.lot.plan.lot_size - static_cast<int>(inspected) - file.ledger.totals().sorted;
    if (inspected > 0 && others > 0) {
        untested.push_back(
            say("the rest of the lot, {} of its {} units", others, file.lot.plan.lot_size));
    }
    return Facts().add(say("Tested"), joined(tested)).add(say("Not tested"), joined(untested));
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
        table.add({some_of(titles, 5, "; "),
                   gap.positions.size() == units ? say("all {}", units)
                   : gap.positions.size() > 12
                       ? say("{} {unit|units}", gap.positions.size())
                       : joined({gap.positions.begin(), gap.positions.end()}, ", "),
                   gap.why});
    }
    return table;
}

} // namespace lcdqc
