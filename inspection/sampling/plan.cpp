#include "inspection/sampling/plan.hpp"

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
std::string common_letter(const std::string& own, const SamplingScheme& scheme,
                          const std::map<DefectClass, Severity>& severities) {
    const std::string letters = "ABCDEFGHJKLMNPQR";
    for (const char letter : letters.substr(letters.find(own))) {
        std::map<Severity, std::set<int>> sizes;
        for (const auto& [defect_class, aql] : scheme.classes) {
            // Normal and tightened inspection have the same size for each letter.
            const Severity severity = severity_for(defect_class, severities);
            sizes[severity == Severity::reduced ? severity : Severity::normal].insert(
                single_plan({letter}, aql, severity).n);
        }
        if (std::ranges::all_of(sizes, [](const auto& each) { return each.second.size() == 1; })) {
            return {letter};
        }
    }
    return own;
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

int SamplingPlan::sample_size() const {
    int largest = 0;
    for (const auto& each : classes) {
        largest = std::max(largest, each.single.n);
    }
    return largest;
}

Phrase SamplingPlan::summary() const {
    Phrase limits;
    for (const auto& each : classes) {
        const Phrase limit =
            say("{} {}", each.defect_class == DefectClass::critical ? 1 : each.single.re,
                title_of(each.defect_class));
        limits = limits.empty() ? limit : say("{} or {}", limits, limit);
    }
    return sample_size() == lot_size
               ? say("inspect all {}; reject at {}", lot_size, limits)
               : say("inspect {} of {}; reject at {}", sample_size(), lot_size, limits);
}

Phrase SamplingPlan::basis() const {
    switch (method) {
    case SamplingMethod::zero_acceptance: return say("Zero-acceptance (c=0) plan");
    case SamplingMethod::every_unit: return say("100 % inspection");
    case SamplingMethod::mil_std_105e: break;
    }
    return say("MIL-STD-105E, level {}, code letter {}", name_of(level), code_letter);
}

SamplingPlan plan_for(LotSize size, const SamplingScheme& scheme,
                      const std::map<DefectClass, Severity>& severities) {
    const bool by_standard = scheme.method == SamplingMethod::mil_std_105e;
    SamplingPlan plan{scheme.method, scheme.level, size.units(),
                      by_standard ? code_letter(size, scheme.level) : ""};
    if (by_standard && scheme.common_code_letter) {
        plan.code_letter = common_letter(plan.code_letter, scheme, severities);
    }
    for (const auto& [defect_class, aql] : scheme.classes) {
        const Severity severity =
            by_standard ? severity_for(defect_class, severities) : Severity::normal;
        SinglePlan single;
        if (by_standard) {
            single = single_plan(plan.code_letter, aql, severity);
            single.n = std::min(single.n, size.units());
        } else if (scheme.method == SamplingMethod::zero_acceptance) {
            single.n = zero_acceptance_sample(size, aql);
        } else {
            // With every unit seen there is no sampling risk: the AQL is the share allowed.
            const auto allowed =
                static_cast<int>(size.units() * parse_decimal(aql.text()) / (100 * million));
            single = {size.units(), allowed, allowed + 1};
        }
        plan.classes.push_back({defect_class, aql, severity, single, single.n == size.units()});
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
