#include "inspection/cosmetic/criterion.hpp"

#include "inspection/text/errors.hpp"

namespace lcdqc {
namespace {

std::vector<Condition> conditions_of(const Criterion& criterion) {
    std::vector<Condition> all = criterion.ignore_if;
    all.insert(all.end(), criterion.reject_if.begin(), criterion.reject_if.end());
    for (const auto& band : criterion.bands) {
        all.insert(all.end(), band.reject_if.begin(), band.reject_if.end());
        if (band.when) {
            all.push_back(*band.when);
        }
    }
    return all;
}

Phrase band_rule(const Band& band) {
    Phrase allowed = say("ignored");
    if (band.allowance == Band::Allowance::per_square) {
        allowed = say("{} in any 10 × 10 mm", band.allowed);
    } else if (band.allowance == Band::Allowance::fixed) {
        allowed = band.allowed == 0 ? say("none allowed") : say("{} allowed", band.allowed);
    }
    for (const auto& condition : band.reject_if) {
        allowed = say("{}, none if {}", allowed, condition.rule());
    }
    return say("{}: {}", term(band.label), allowed);
}

} // namespace

Phrase title_of(Area area) {
    switch (area) {
    case Area::glass: return say("Glass and backlight");
    case Area::frame: return say("Frame");
    case Area::board: break;
    }
    return say("Board and connector");
}

std::vector<Phrase> Criterion::rules() const {
    std::vector<Phrase> lines;
    for (const auto& band : bands) {
        lines.push_back(band_rule(band));
    }
    if (allowed_in_all) {
        lines.push_back(say("At most {} in all", *allowed_in_all));
    }
    for (const auto& condition : reject_if) {
        lines.push_back(say("Rejects if {}", condition.rule()));
    }
    if (spacing) {
        lines.push_back(spacing->relation == ">"
                            ? say("Must be more than {} apart", spacing->distance)
                            : say("Must be at least {} apart", spacing->distance));
    }
    if (!judge_as.empty()) {
        lines.push_back(say("Judged as the kind of spot that it looks like"));
    }
    if (lines.empty()) {
        lines.push_back(say("None allowed"));
    }
    for (const auto& condition : ignore_if) {
        lines.push_back(say("Ignored if {}", condition.rule()));
    }
    return lines;
}

const Criterion& CosmeticStandard::criterion(std::string_view id) const {
    Words ids;
    for (const auto& each : criteria) {
        if (each.id == id) {
            return each;
        }
        ids.push_back(each.id);
    }
    static const Criterion other{.id = other_defect,
                                 .name = say("other defect").text(),
                                 .instruction =
                                     say("For a defect that no criterion covers, such as cracked "
                                         "glass or a bent pin. Give its class, and say what it is.")
                                         .text()};
    return keyword(id) == other.id ? other : criteria[choose(id, ids, say("criterion"))];
}

std::vector<const Criterion*> CosmeticStandard::at(Area area) const {
    std::vector<const Criterion*> found;
    for (const auto& each : criteria) {
        if (each.area == area && (each.part.empty() || contains(construction, each.part))) {
            found.push_back(&each);
        }
    }
    return found;
}

std::set<Measure> CosmeticStandard::measures_for(const Criterion& of) const {
    std::set<Measure> used;
    for (const auto& condition : conditions_of(of)) {
        used.merge(condition.measures());
    }
    for (const auto& id : of.judge_as) {
        used.merge(measures_for(criterion(id)));
    }
    return used;
}

std::set<Flag> CosmeticStandard::flags_for(const Criterion& of) const {
    std::set<Flag> used;
    for (const auto& condition : conditions_of(of)) {
        used.merge(condition.flags());
    }
    for (const auto& id : of.judge_as) {
        used.merge(flags_for(criterion(id)));
    }
    return used;
}

std::string CosmeticStandard::likeness(const Criterion& criterion, std::string_view word) {
    if (criterion.judge_as.empty()) {
        throw InputError(say("{} is not judged as another criterion.", criterion.id));
    }
    Words matching;
    for (const auto& id : criterion.judge_as) {
        if (keyword(id).find(keyword(word)) != std::string::npos) {
            matching.push_back(id);
        }
    }
    if (matching.size() != 1) {
        throw InputError(say("\"{}\" is not one of: {}.", word, join(criterion.judge_as)));
    }
    return matching.front();
}

} // namespace lcdqc
