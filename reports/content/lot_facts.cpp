#include "reports/content/lot_facts.hpp"

#include "inspection/defects/defect_rules.hpp"
#include "inspection/text/local_time.hpp"
#include "reports/content/signatures.hpp"
#include "reports/content/wording.hpp"

#include <algorithm>

namespace lcdqc {
namespace {

bool has_own_holding_number(const ClassTally& tally) {
    return tally.holding_number != tally.limits().re;
}

Phrase result_words(ClassVerdict verdict) {
    return verdict == ClassVerdict::open       ? say("Incomplete")
           : verdict == ClassVerdict::rejected ? title_of(LotStatus::rejected)
                                               : title_of(LotStatus::accepted);
}

} // namespace

Document lot_paper(const Phrase& title, const LotFile& file, const Tally& tally) {
    return {
        title,
        joined({file.damage.empty() ? Phrase() : say("BROKEN RECORDS: {}", file.damage),
                file.simulated ? simulated_warning() : Phrase(),
                file.stopped_sockets.empty() ? Phrase()
                                             : say("JIG IN DOUBT: {} failed units, and was stopped",
                                                   join(file.stopped_sockets)),
                tally.status == LotStatus::open   ? say("OPEN: this lot is not decided")
                : tally.status == LotStatus::held ? say("HELD: this lot waits for QA")
                                                  : Phrase()},
               " · "),
        say("Lot {} · digest {}", file.lot.id, file.digest.substr(0, 16))};
}

Facts receipt_facts(const LotFile& file) {
    const Lot& lot = file.lot;
    const ModuleSpec& spec = *lot.spec;
    return Facts{.paired = true}
        .add(say("Supplier"), lot.serials ? "" : lot.receipt.supplier)
        .add(lot_number_title(lot), lot.receipt.lot_number)
        .add(say("Module"), spec.model)
        .add(say("Spec revision"), say("{} ({})", spec.revision, spec.source.digest().substr(0, 8)))
        .add(say("Quantity"), lot.plan.lot_size)
        .add(lot.serials ? say("Order") : say("Purchase order"), lot.receipt.purchase_order)
        .add(say("Date code"), lot.receipt.date_code)
        .add(say("Received"), lot.receipt.received)
        .add(say("Resubmission of"), lot.receipt.resubmits)
        .add(title_of(LotAction::Kind::duplicate), join(file.duplicates()))
        .add(say("Earlier deliveries"), deliveries_words(file.earlier_deliveries));
}

Phrase plan_remarks(const SamplingPlan& plan) {
    std::vector<Phrase> remarks;
    for (const auto& each : plan.classes) {
        if (!each.remarks().empty()) {
            remarks.push_back(say("{}: {}", title_of(each.defect_class), each.remarks()));
        }
    }
    return joined(remarks, ". ");
}

Facts plan_facts(const LotFile& file) {
    const Lot& lot = file.lot;
    std::vector<Phrase> severities(lot.plan.classes.size());
    std::ranges::transform(lot.plan.classes, severities.begin(), &ClassPlan::severity_reason);
    const auto if_any = [](std::int64_t count) { return count == 0 ? Phrase() : Phrase(count); };
    const LotAction* corrected = file.action(LotAction::Kind::correct);
    return Facts{.paired = true}
        .add(say("Plan"), say("{}: {}", lot.plan.basis(), lot.plan.summary()))
        .add(say("Type of plan"), joined({lot.plan.choice, plan_remarks(lot.plan)}, ". "))
        .add(say("Severity"), joined(severities))
        .add(say("Plant history as of"), lot.plant_heard == "never"
                                             ? say("never received")
                                             : Phrase(minute_text(lot.plant_heard)))
        .add(say("Attempts set aside"), if_any(file.attempts_set_aside()))
        .add(say("Attempts interrupted"),
             if_any(file.attempts_interrupted + (file.abandoned ? std::ssize(file.open.all()) : 0)))
        .add(say("Units dropped or missing"),
             if_any(std::ranges::count(file.actions, LotAction::Kind::replace, &LotAction::kind)))
        .add(title_of(LotAction::Kind::correct),
             corrected == nullptr
                 ? Phrase()
                 : say("the quantity was {} ({})", corrected->target, action_words(corrected)));
}

void add_tally(Document& document, const Tally& tally) {
    Table table{{{say("Class"), 11},
                 {"AQL", 8, true},
                 {say("Severity"), 14},
                 {say("Sample"), 11, true},
                 {"Ac", 6, true},
                 {"Re", 6, true},
                 {say("Inspected"), 13, true},
                 {say("Defective"), 13, true},
                 {say("Defective, all units"), 14, true},
                 {say("Result"), 14}}};
    const bool staged = std::ranges::any_of(
        tally.classes, [](const ClassTally& each) { return each.plan.has_stages(); });
    if (staged) {
        table.columns.insert(table.columns.begin() + 3, {say("Stage"), 10, true});
    }
    for (const auto& each : tally.classes) {
        const ClassPlan& plan = each.plan;
        const SampleStage& limits = each.limits();
        const ClassVerdict verdict = each.verdict;
        const Phrase result = tally.status == LotStatus::held && each.reaches_re()
                                  ? title_of(LotStatus::held)
                                  : result_words(verdict);
        std::vector<Phrase> cells{title_of(plan.defect_class),
                                  plan.aql.text(),
                                  title_of(plan.severity),
                                  limits.n,
                                  ac_text(limits),
                                  limits.re,
                                  each.inspected,
                                  each.defectives,
                                  has_own_holding_number(each)
                                      ? say("{} (Re {})", each.known, each.holding_number)
                                      : Phrase(each.known),
                                  result};
        if (staged) {
            cells.insert(cells.begin() + 3, say("{} of {}", each.stage() + 1, plan.stages.size()));
        }
        table.add(cells, verdict == ClassVerdict::rejected ? Tone::bad : Tone::plain);
    }
    document.add(table);
    if (std::ranges::any_of(tally.classes, has_own_holding_number)) {
        document.add(Paragraph{say("An Re in brackets is the count, over all the units inspected, "
                                   "that holds a lot for QA."),
                               Tone::faint});
    }
}

void add_stages(Document& document, const Tally& tally) {
    Table table{{{say("Class"), 14},
                 {say("Stage"), 10, true},
                 {say("Sample"), 12, true},
                 {say("In all"), 12, true},
                 {"Ac", 8, true},
                 {"Re", 8, true},
                 {say("Defective"), 14, true},
                 {say("Result"), 22}}};
    for (const auto& each : tally.classes) {
        const Stages& stages = each.plan.stages;
        for (std::size_t at = 0; at < stages.size(); ++at) {
            const bool reached = at <= each.stage();
            const Phrase result = at < each.stage()                    ? say("Next stage")
                                  : reached                            ? result_words(each.verdict)
                                  : each.verdict == ClassVerdict::open ? Phrase()
                                                                       : say("Not needed");
            table.add({at == 0 ? title_of(each.plan.defect_class) : Phrase(), at + 1,
                       own_size(stages, at), stages[at].n, ac_text(stages[at]), stages[at].re,
                       reached ? Phrase(at < each.stage() ? each.earlier[at] : each.defectives)
                               : Phrase(),
                       result},
                      reached ? Tone::plain : Tone::faint);
        }
    }
    document.add_section(say("Stage by stage"), table);
    const bool has_mark = std::ranges::any_of(
        tally.classes, [](const ClassTally& each) { return !each.plan.stages[0].ac; });
    document.add(Paragraph{joined({say("Ac, Re and the defectives count all the stages so far."),
                                   has_mark ? no_acceptance_words() : Phrase()},
                                  " "),
                           Tone::faint});
}

Table defect_summary_table(const LotFile& file) {
    constexpr std::size_t most_rows = 9;
    std::map<std::pair<DefectClass, std::string>, std::set<int>> found;
    for (const UnitRecord* unit : standing_units(file)) {
        for (const auto& defect : unit->defects) {
            if (!unit->sorting) {
                found[{defect.defect_class, kind_of(*unit, defect).code}].insert(unit->position);
            }
        }
    }
    std::vector<std::pair<std::pair<DefectClass, std::string>, std::set<int>>> ranked(found.begin(),
                                                                                      found.end());
    std::ranges::stable_sort(ranked, {}, [](const auto& each) {
        return std::pair(each.first.first, -std::ssize(each.second));
    });
    Table table{{{say("Defect"), 46},
                 {say("Class"), 12},
                 {say("Units"), 12, true},
                 {say("Sample positions"), 30}}};
    for (const auto& [kind, positions] : ranked) {
        if (table.rows.size() + 1 == most_rows && ranked.size() > most_rows) {
            table.add({say("and {} more", ranked.size() - table.rows.size())}, Tone::faint);
            break;
        }
        table.add({defect_kind(kind.second).title(), title_of(kind.first), positions.size(),
                   some_of({positions.begin(), positions.end()}, 5)});
    }
    return table;
}

Facts signature_facts(const LotFile& file, const Tally& tally) {
    using enum LotAction::Kind;
    const std::vector<Phrase> inspectors(file.inspectors.begin(), file.inspectors.end());
    const LotAction* ruling = file.ruling ? file.action(*file.ruling) : nullptr;
    const LotAction* raised = file.action(raise);
    const LotAction* number = file.action(nonconformance);
    const LotAction* signed_off = file.action(sign_off);
    const bool decided = is_decided(tally.status);
    return Facts{.paired = true}
        .add(say("Opened"), signature(file.lot.stamp))
        .add(say("Inspected by"), some_of(inspectors, 8))
        .add(say("Decided"), decided && file.decided ? signature(*file.decided) : Phrase())
        .add(title_of(file.ruling.value_or(release)), action_words(ruling))
        .add(title_of(stop), action_words(file.action(stop)))
        .add(title_of(take_over), action_words(file.action(take_over)))
        .add(title_of(waive), action_words(file.action(waive)))
        .add(title_of(nonconformance), number == nullptr ? Phrase()
                                       : tally.status == LotStatus::rejected
                                           ? Phrase(number->target)
                                           : say("{} (withdrawn)", number->target))
        .add(title_of(dispose), raised != nullptr || tally.status == LotStatus::rejected
                                    ? disposition_words(file.disposal())
                                    : Phrase())
        .add(say("Sort"), sort_words(file))
        .add(title_of(cancel), action_words(file.action(cancel)))
        .add(title_of(sign_off),
             signed_off == nullptr && decided ? say("not yet") : action_words(signed_off))
        .add(title_of(raise),
             raised == nullptr ? Phrase() : say("{} ({})", raised->target, action_words(raised)))
        .add(say("Record digest"), file.digest);
}

Drawing lot_signatures(const LotState& state) {
    const LotAction* signed_off = state.action(LotAction::Kind::sign_off);
    const Stamp approval = signed_off == nullptr ? Stamp{} : signed_off->stamp;
    return signature_blocks({{say("Inspected by"), join(state.inspectors), ""},
                             {say("Approved by"), approval.person, approval.at}});
}

Phrase action_words(const LotAction* action) {
    return action == nullptr ? Phrase() : joined({signature(action->stamp), action->reason}, ": ");
}

Phrase disposition_words(const LotAction* disposal) {
    return disposal == nullptr
               ? say("not yet decided")
               : say("{} ({})", title_of(disposal->disposition()), action_words(disposal));
}

std::optional<Banner> raised_banner(const LotState& state) {
    const LotAction* raised = state.nonconformance();
    if (raised == nullptr || raised->kind != LotAction::Kind::raise) {
        return std::nullopt;
    }
    const LotAction* disposal = state.disposal();
    return Banner{say("{}: {}", say("Defect found in stock"),
                      disposal == nullptr ? say("HOLD") : title_of(disposal->disposition())),
                  say("{} ({})", raised->target, action_words(raised)), Tone::bad};
}

Phrase sort_words(const LotFile& file) {
    const LotTotals& totals = file.ledger.totals();
    if (totals.sorted == 0) {
        return {};
    }
    const int units = totals.sorted + totals.units;
    const int failed = totals.sorted_defective + totals.defective_units;
    return say("{} of {} units tested, the sample included: {} good, {} defective", units,
               file.lot.plan.lot_size, units - failed, failed);
}

Phrase flagged_words(const Tally& tally) {
    return tally.flagged.empty()
               ? Phrase()
               : say("For QA: a defect was found beyond its class's own sample, at position "
                     "{}. The unit is rejected, and counts among all the units inspected.",
                     some_of({tally.flagged.begin(), tally.flagged.end()}, 12));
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

int number_in_lot(const Lot& lot, const UnitRecord& unit) {
    return unit.lot_unit > 0 ? unit.lot_unit
           : unit.sorting    ? unit.position
                             : lot.unit_at(unit.position);
}

} // namespace lcdqc
