#include "inspection/cosmetic/judge.hpp"

#include "inspection/cosmetic/crowding.hpp"

#include <algorithm>

namespace lcdqc {
namespace {

Words without_repeats(const Words& words) {
    Words unique;
    for (const auto& word : words) {
        if (!contains(unique, word)) {
            unique.push_back(word);
        }
    }
    return unique;
}

/// A measure that some rule wanted and did not get.
struct Gap {
    int finding;
    Words columns;
};

/// Judges the findings that fall under one criterion. Rules that lack a measure give no defect,
/// and leave a gap instead.
class CriterionTrial {
public:
    CriterionTrial(const CosmeticStandard& standard, const Criterion& criterion,
                   const std::vector<Finding>& findings, const std::vector<int>& members)
        : standard_(standard), criterion_(criterion), findings_(findings),
          in_band_(criterion.bands.size()) {
        for (const int index : members) {
            judge_alone(index);
        }
        judge_together();
    }

    std::vector<Defect> defects;
    std::optional<Gap> gap;

private:
    Truth test(const Condition& condition, int index) const {
        return condition.test(findings_[index], standard_.glass);
    }

    void lack(int index, const Words& columns) { gap = gap.value_or(Gap{index, columns}); }

    void reject(const Phrase& reason, const std::vector<int>& which) {
        // Stains that are judged as spots, with no true spot among them, are still stains.
        const std::string& first = findings_[which.front()].criterion;
        const bool alike =
            std::ranges::all_of(which, [&](int i) { return findings_[i].criterion == first; });
        const Criterion& named = alike ? standard_.criterion(first) : criterion_;
        defects.push_back({named.id, named.defect_class, reason, which});
    }

    bool rejected_by(const std::vector<Condition>& conditions, int index, bool alternatives) {
        const Finding& finding = findings_[index];
        const auto measured = [&](const Condition& condition) {
            return std::ranges::any_of(condition.measures(),
                                       [&](Measure m) { return finding.measures.contains(m); });
        };
        const bool skip_unmeasured = alternatives && std::ranges::any_of(conditions, measured);
        Words missing;
        for (const auto& condition : conditions) {
            const Truth truth = test(condition, index);
            if (truth.holds) {
                reject(say("{}: {}", term(criterion_.name),
                           condition.account(finding, standard_.glass)),
                       {index});
                return true;
            }
            if (!skip_unmeasured || measured(condition)) {
                missing.insert(missing.end(), truth.missing.begin(), truth.missing.end());
            }
        }
        if (!missing.empty()) {
            lack(index, missing);
        }
        return false;
    }

    void judge_alone(int index) {
        if (criterion_.reject_if.empty() && criterion_.bands.empty()) {
            reject(say("{}: none allowed", term(criterion_.name)), {index});
            return;
        }
        if (rejected_by(criterion_.reject_if, index, criterion_.alternatives)) {
            return;
        }
        for (std::size_t at = 0; at < criterion_.bands.size(); ++at) {
            const Band& band = criterion_.bands[at];
            const Truth truth = band.when ? test(*band.when, index) : Truth{true};
            if (!truth.known()) {
                lack(index, truth.missing);
                return;
            }
            if (truth.holds) {
                if (!rejected_by(band.reject_if, index, false)) {
                    in_band_[at].push_back(index);
                }
                return;
            }
        }
    }

    Phrase counted(std::size_t count, const Band& band) const {
        return say("{} {} of {}", count, term(count == 1 ? criterion_.name : criterion_.plural),
                   term(band.label));
    }

    /// The findings that have a position. Leaves a gap if the others could tip a rule that it
    /// takes `enough` findings to break.
    std::vector<Placed> placed(const std::vector<int>& indexes, std::size_t enough) {
        std::vector<Placed> found;
        for (const int index : indexes) {
            if (const auto& position = findings_[index].position) {
                found.push_back({index, *position});
            } else if (indexes.size() >= enough) {
                lack(index, {"x_mm", "y_mm"});
            }
        }
        return found;
    }

    void judge_together() {
        std::vector<int> spaced;
        for (std::size_t at = 0; at < criterion_.bands.size(); ++at) {
            const Band& band = criterion_.bands[at];
            const auto& members = in_band_[at];
            const auto allowed = static_cast<std::size_t>(band.allowed);
            if (band.allowance == Band::Allowance::per_square) {
                const auto crowd = densest_square(placed(members, allowed + 1), density_square);
                if (crowd.size() > allowed) {
                    reject(say("{} within 10 × 10 mm; {} allowed", counted(crowd.size(), band),
                               allowed),
                           crowd);
                }
            } else if (band.allowance == Band::Allowance::fixed && members.size() > allowed) {
                reject(allowed == 0 ? say("{}; none allowed", counted(members.size(), band))
                                    : say("{}; {} allowed", counted(members.size(), band), allowed),
                       members);
            } else if (band.allowance == Band::Allowance::fixed) {
                spaced.insert(spaced.end(), members.begin(), members.end());
            }
        }
        if (criterion_.spacing) {
            judge_spacing(*criterion_.spacing, placed(spaced, 2));
        }
        if (criterion_.allowed_in_all && defects.empty()) {
            judge_total(*criterion_.allowed_in_all);
        }
    }

    void judge_total(int allowed) {
        std::vector<int> all;
        for (std::size_t at = 0; at < criterion_.bands.size(); ++at) {
            if (criterion_.bands[at].in_total) {
                all.insert(all.end(), in_band_[at].begin(), in_band_[at].end());
            }
        }
        std::ranges::sort(all);
        if (std::ssize(all) > allowed) {
            reject(say("{} {} in all; {} allowed", all.size(),
                       term(all.size() == 1 ? criterion_.name : criterion_.plural), allowed),
                   all);
        }
    }

    void judge_spacing(const Spacing& spacing, const std::vector<Placed>& members) {
        const auto pair = closest_pair(members);
        const std::int64_t least = spacing.distance.millionths;
        if (pair && !related(pair->distance_squared, spacing.relation, least * least)) {
            const Phrase name = term(criterion_.plural);
            reject(spacing.relation == ">" ? say("2 {} {} apart; they must be more than {} apart",
                                                 name, pair->distance(), spacing.distance)
                                           : say("2 {} {} apart; they must be at least {} apart",
                                                 name, pair->distance(), spacing.distance),
                   {pair->first, pair->second});
        }
    }

    const CosmeticStandard& standard_;
    const Criterion& criterion_;
    const std::vector<Finding>& findings_;
    std::vector<std::vector<int>> in_band_;
};

/// The findings of one criterion: those that count, and those that a missing figure might excuse.
struct Pool {
    std::vector<int> certain;
    std::vector<int> with_doubtful;
    std::optional<Gap> doubt;

    void add(int index, const Words& missing) {
        with_doubtful.push_back(index);
        if (missing.empty()) {
            certain.push_back(index);
        } else {
            doubt = doubt.value_or(Gap{index, missing});
        }
    }
};

Truth ignored(const Criterion& criterion, const Finding& finding, const GlassGeometry& glass) {
    Truth any;
    for (const auto& condition : criterion.ignore_if) {
        const Truth truth = condition.test(finding, glass);
        if (truth.holds) {
            return {true};
        }
        any.missing.insert(any.missing.end(), truth.missing.begin(), truth.missing.end());
    }
    return any;
}

/// A stain that rejects by itself whichever kind of spot it is taken for needs no kind.
std::string likeness_if_immaterial(const CosmeticStandard& standard, const Criterion& criterion,
                                   const std::vector<Finding>& findings, int index) {
    const bool always = std::ranges::all_of(criterion.judge_as, [&](const auto& id) {
        return !CriterionTrial(standard, standard.criterion(id), findings, {index}).defects.empty();
    });
    return always ? criterion.judge_as.front() : "";
}

std::map<std::string, Pool> pools_of(const CosmeticStandard& standard,
                                     const std::vector<Finding>& findings) {
    std::map<std::string, Pool> pools;
    for (int index = 0; index < std::ssize(findings); ++index) {
        const Finding& finding = findings[index];
        const Criterion& own = standard.criterion(finding.criterion);
        const Truth excused = ignored(own, finding, standard.glass);
        if (excused.holds) {
            continue;
        }
        Words targets = own.judge_as.empty() ? Words{own.id} : own.judge_as;
        Words missing = excused.missing;
        if (targets.size() > 1) {
            const std::string likeness =
                finding.judge_as.empty() ? likeness_if_immaterial(standard, own, findings, index)
                                         : CosmeticStandard::likeness(own, finding.judge_as);
            if (likeness.empty()) {
                missing.emplace_back("judge_as");
            } else {
                targets = {likeness};
            }
        }
        for (const auto& target : targets) {
            pools[target].add(index, missing);
        }
    }
    return pools;
}

} // namespace

MissingMeasure::MissingMeasure(int index, const std::string& criterion, Words missing)
    : InputError(say("the verdict on this {} finding depends on {}, which it lacks.", criterion,
                     join(without_repeats(missing)))),
      finding(index), columns(std::move(missing)) {
    columns = without_repeats(columns);
}

Words lacking_from(const CosmeticStandard& standard, const Finding& finding) {
    const Criterion& own = standard.criterion(finding.criterion);
    if (own.id == other_defect) {
        return !finding.defect_class  ? Words{"class"}
               : finding.note.empty() ? Words{"note"}
                                      : Words{};
    }
    if (ignored(own, finding, standard.glass).holds) {
        return {};
    }
    Words lacking;
    try {
        judge(standard, {finding});
    } catch (const MissingMeasure& gap) {
        lacking = gap.columns;
    }
    if (own.judge_as.size() > 1 && finding.judge_as.empty()) {
        lacking.emplace_back("judge_as");
    }
    const bool counted_by_area =
        std::ranges::count(own.bands, Band::Allowance::per_square, &Band::allowance) > 0;
    const bool place_matters = own.spacing || counted_by_area || !own.judge_as.empty() ||
                               !ignored(own, finding, standard.glass).known();
    if (place_matters && !finding.position) {
        lacking.insert(lacking.end(), {"x_mm", "y_mm"});
    }
    return without_repeats(lacking);
}

std::vector<Defect> judge(const CosmeticStandard& standard, const std::vector<Finding>& findings) {
    if (findings.size() > most_findings_per_unit) {
        throw InputError(say("a unit can have at most {} findings.", most_findings_per_unit));
    }
    auto pools = pools_of(standard, findings);
    std::vector<Defect> defects;
    for (const auto& criterion : standard.criteria) {
        const Pool& pool = pools[criterion.id];
        // More findings never help a unit. So it fails if the certain ones reject, and passes if
        // all of them together do not; in between, the missing figure decides.
        const CriterionTrial certain(standard, criterion, findings, pool.certain);
        defects.insert(defects.end(), certain.defects.begin(), certain.defects.end());
        if (!certain.defects.empty()) {
            continue;
        }
        const CriterionTrial worst(standard, criterion, findings, pool.with_doubtful);
        if (const auto gap = worst.defects.empty() ? worst.gap : pool.doubt) {
            throw MissingMeasure(gap->finding, findings[gap->finding].criterion, gap->columns);
        }
    }
    for (const int index : pools[other_defect].certain) {
        const Finding& finding = findings[index];
        if (!finding.defect_class || finding.note.empty()) {
            throw MissingMeasure(index, other_defect, {finding.defect_class ? "note" : "class"});
        }
        defects.push_back({other_defect, *finding.defect_class, finding.note, {index}});
    }
    return defects;
}

} // namespace lcdqc
