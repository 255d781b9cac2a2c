#include "inspection/sampling/plan.hpp"

#include "inspection/sampling/standards.hpp"
#include "inspection/sampling/tables.hpp"
#include "inspection/text/errors.hpp"

#include <algorithm>
#include <random>
#include <unordered_map>

namespace lcdqc {
namespace {

Severity severity_for(DefectClass defect_class, const std::map<DefectClass, Severity>& severities) {
    const auto listed = severities.find(defect_class);
    return listed == severities.end() ||
                   (defect_class == DefectClass::critical && listed->second == Severity::reduced)
               ? Severity::normal
               : listed->second;
}

/// The first letter, from the lot's own, at which no arrow parts the sample sizes of the classes.
/// Those on reduced inspection are compared among themselves. If there is none, it is the lot's
/// own.
std::string common_letter(const Standard& standard, const std::string& own,
                          const SamplingScheme& scheme,
                          const std::map<DefectClass, Severity>& severities) {
    const std::string letters = "ABCDEFGHJKLMNPQR";
    for (const char letter : letters.substr(letters.find(own))) {
        std::map<Severity, std::set<int>> sizes;
        for (const auto& [defect_class, aql] : scheme.classes) {
            // Normal and tightened inspection have the same size for each letter.
            const Severity severity = severity_for(defect_class, severities);
            sizes[severity == Severity::reduced ? severity : Severity::normal].insert(
                single_plan(standard.single_table, {{letter}, aql, severity}).n);
        }
        if (std::ranges::all_of(sizes, [](const auto& each) { return each.second.size() == 1; })) {
            return {letter};
        }
    }
    return own;
}

/// Gives a class the stages of this type, unless the single plan has to serve.
void add_stages(ClassPlan& plan, const Standard& standard, const TableCellName& cell, PlanType type,
                LotSize size) {
    const auto tabled = staged_plan(standard.staged_table(type), cell);
    if (!tabled) {
        plan.type_reason = unsourced_words(type);
    } else if (tabled->sourcing == Sourcing::disputed) {
        plan.type_reason = say("single sampling, as the sources differ on {} here", title_of(type));
    } else if (tabled->stages.back().n >= size.units() && tabled->stages.size() > 1) {
        plan.type_reason =
            say("single sampling, as {} could take {} units, and the lot has {}",
                title_of(type_of(tabled->stages)), tabled->stages.back().n, size.units());
    } else {
        if (tabled->stages.size() > 1) {
            plan.stages = tabled->stages;
            plan.sourcing = tabled->sourcing;
        }
        if (type_of(plan.stages) != type) {
            plan.type_reason = say("{}, as the standard has no {} for so small a plan",
                                   title_of(type_of(plan.stages)), title_of(type));
        }
    }
}

SampleStage plan_without_standard(const SamplingScheme& scheme, LotSize size, const Aql& aql,
                                  Severity severity) {
    if (scheme.method == SamplingMethod::zero_acceptance) {
        // On tightened inspection it takes at least the sample that MIL-STD-105E would.
        const int least = severity == Severity::tightened
                              ? single_plan(standard_of(SamplingMethod::mil_std_105e)->single_table,
                                            {code_letter(size, scheme.level), aql, severity})
                                    .n
                              : 0;
        return {std::min(std::max(zero_acceptance_sample(size, aql), least), size.units()), 0, 1};
    }
    // With every unit seen there is no sampling risk: the AQL is the share allowed.
    const auto allowed =
        static_cast<int>(size.units() * parse_decimal(aql.text()) / (100 * million));
    return {size.units(), allowed, allowed + 1};
}

} // namespace

LotSize::LotSize(int units) : units_(units) {
    if (units < 2 || units > most) {
        throw InputError(say("a lot has 2 to {} units, not {}.", most, units));
    }
}

LotSize LotSize::parse(std::string_view text) {
    return LotSize(at_place(say("lot size"), [&] { return parse_count(text, 2, most); }));
}

Aql::Aql(std::string_view text) {
    const std::string clean = trimmed(text);
    const std::int64_t value = at_place("AQL", [&] {
        return parse_decimal(clean.substr(0, clean.size() - (clean.ends_with('%') ? 1 : 0)));
    });
    const auto found = std::ranges::find(preferred_aqls(), value, parse_decimal);
    if (found == preferred_aqls().end()) {
        throw InputError(
            say("MIL-STD-105E has no AQL of {}. Use one of: {}.", clean, join(preferred_aqls())));
    }
    text_ = *found;
}

double Aql::percent() const {
    return Plain{parse_decimal(text_)}.units();
}

Phrase title_of(Severity severity) {
    switch (severity) {
    case Severity::tightened: return say("tightened");
    case Severity::reduced: return say("reduced");
    case Severity::normal: break;
    }
    return say("normal");
}

int strictness(Severity severity) {
    return severity == Severity::reduced ? 0 : severity == Severity::normal ? 1 : 2;
}

Phrase title_of(SamplingMethod method) {
    switch (method) {
    case SamplingMethod::zero_acceptance: return say("Zero-acceptance (c=0) plan");
    case SamplingMethod::every_unit: return say("100 % inspection");
    case SamplingMethod::iso_2859_1: return "ISO 2859-1:1999";
    case SamplingMethod::gb_2828_1: return "GB/T 2828.1-2012";
    case SamplingMethod::z1_4: return "ANSI/ASQ Z1.4";
    case SamplingMethod::mil_std_105e: break;
    }
    return "MIL-STD-105E";
}

Phrase title_of(Sourcing sourcing) {
    switch (sourcing) {
    case Sourcing::confirmed: return say("confirmed by a second source");
    case Sourcing::first_stage:
        return say("beyond its first stage this plan rests on one source: check it against the "
                   "standard");
    case Sourcing::one_source:
        return say("this plan rests on one source: check it against the standard");
    case Sourcing::corrected:
        return say("this plan rests on one source, whose first Re was corrected: check it against "
                   "the standard");
    case Sourcing::formula:
        return say("from one source, and it fits the table's formula: check it against the "
                   "standard");
    case Sourcing::disputed:
    case Sourcing::unconfirmed: break;
    }
    return say("not confirmed: check it against the standard");
}

Phrase ClassPlan::remarks() const {
    return joined({type_reason, sourcing == Sourcing::confirmed ? Phrase() : title_of(sourcing)});
}

bool SamplingPlan::counts_for_switching() const {
    return switched || standard_of(method) != nullptr;
}

int SamplingPlan::sample_size() const {
    int largest = 0;
    for (const auto& each : classes) {
        largest = std::max(largest, each.stages.front().n);
    }
    return largest;
}

int SamplingPlan::largest_sample() const {
    int largest = 0;
    for (const auto& each : classes) {
        largest = std::max(largest, each.stages.back().n);
    }
    return largest;
}

bool SamplingPlan::has_stages() const {
    return std::ranges::any_of(classes, &ClassPlan::has_stages);
}

Phrase SamplingPlan::summary() const {
    if (has_stages()) {
        return largest_sample() == sample_size()
                   ? say("inspect {} of {}, counted in stages", sample_size(), lot_size)
                   : say("inspect {} of {}, and up to {} if those do not decide", sample_size(),
                         lot_size, largest_sample());
    }
    Phrase limits;
    for (const auto& each : classes) {
        const Phrase limit =
            say("{} {}", each.defect_class == DefectClass::critical ? 1 : each.stages[0].re,
                title_of(each.defect_class));
        limits = limits.empty() ? limit : say("{} or {}", limits, limit);
    }
    return sample_size() == lot_size
               ? say("inspect all {}; reject at {}", lot_size, limits)
               : say("inspect {} of {}; reject at {}", sample_size(), lot_size, limits);
}

Phrase SamplingPlan::basis() const {
    if (standard_of(method) == nullptr) {
        return title_of(method);
    }
    PlanType used = PlanType::single;
    for (const auto& each : classes) {
        used = std::max(used, type_of(each.stages));
    }
    return joined(
        {say("{}, level {}, code letter {}", title_of(method), name_of(level), code_letter),
         used == PlanType::single ? Phrase() : title_of(used)},
        ", ");
}

void require_type_fits(SamplingMethod method, PlanType type) {
    if (standard_of(method) == nullptr && type != PlanType::single) {
        throw InputError(say("The method {} has no {}. Use the type single, or a standard.",
                             name_of(method), title_of(type)));
    }
}

SamplingPlan plan_for(LotSize size, const SamplingScheme& scheme,
                      const std::map<DefectClass, Severity>& severities) {
    require_type_fits(scheme.method, scheme.type);
    SamplingPlan plan{scheme.method, scheme.level, size.units()};
    plan.type = scheme.type;
    const Standard* standard = standard_of(scheme.method);
    if (standard != nullptr) {
        const std::string own = code_letter(size, scheme.level);
        plan.code_letter =
            scheme.common_code_letter ? common_letter(*standard, own, scheme, severities) : own;
    }
    for (const auto& [defect_class, aql] : scheme.classes) {
        ClassPlan each{defect_class, aql, severity_for(defect_class, severities)};
        if (standard == nullptr) {
            each.severity = std::ranges::max(each.severity, Severity::normal, {}, strictness);
            each.stages = {plan_without_standard(scheme, size, aql, each.severity)};
        } else {
            const TableCellName cell{plan.code_letter, aql, each.severity};
            each.stages = {single_plan(standard->single_table, cell)};
            each.stages[0].n = std::min(each.stages[0].n, size.units());
            if (scheme.type != PlanType::single) {
                add_stages(each, *standard, cell, scheme.type, size);
            }
        }
        each.inspect_all = each.stages[0].n == size.units();
        plan.classes.push_back(each);
    }
    return plan;
}

std::vector<int> draw_sample(LotSize size, int count, std::uint64_t seed) {
    // A partial Fisher-Yates shuffle. The standard fixes the engine's output but not that of its
    // distributions, so the reduction to a range is spelt out.
    std::mt19937_64 engine(seed);
    std::unordered_map<int, int> moved;
    const auto occupant = [&](int slot) { return moved.try_emplace(slot, slot).first->second; };
    std::vector<int> positions;
    for (int drawn = 0; drawn < count; ++drawn) {
        const auto left = static_cast<std::uint64_t>(size.units() - drawn);
        std::uint64_t random = engine();
        while (random >= UINT64_MAX / left * left) {
            random = engine();
        }
        const int slot = drawn + static_cast<int>(random % left);
        positions.push_back(occupant(slot) + 1);
        moved[slot] = occupant(drawn);
    }
    return positions;
}

} // namespace lcdqc
