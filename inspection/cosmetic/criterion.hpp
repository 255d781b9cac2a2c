#pragma once

#include "inspection/cosmetic/condition.hpp"

namespace lcdqc {

/// The stops of the inspector's round of a module.
enum class Area { glass, frame, board };
template <>
struct Named<Area> {
    static constexpr std::array names{"glass", "frame", "board"};
};
inline constexpr std::array all_areas{Area::glass, Area::frame, Area::board};
Phrase title_of(Area area);

/// A range of sizes, and how many findings of that size a unit may have.
struct Band {
    enum class Allowance { any, fixed, per_square };

    std::string label;             ///< Such as "0.10–0.15 mm".
    std::optional<Condition> when; ///< Empty in the last band, which takes the rest.
    Allowance allowance = Allowance::fixed;
    int allowed = 0;
    std::vector<Condition> reject_if;
    bool in_total = true; ///< Its findings count toward the criterion's `allowed_in_all`.
};

/// The side of the square in which `Allowance::per_square` counts.
constexpr Length density_square = millimetres(10);

/// How far apart, centre to centre, findings in the fixed-number bands must be.
struct Spacing {
    std::string relation; ///< ">" or ">=".
    Length distance;
};

/// One row of section 8. With no `reject_if`, `bands` or `judge_as`, any finding rejects.
struct Criterion {
    std::string id;
    DefectClass defect_class = DefectClass::minor;
    Area area = Area::glass;
    std::string part; ///< The construction feature that it inspects, or "" for every module.
    std::string name;
    std::string plural;
    std::string instruction;
    std::string diagram;
    std::vector<Condition> ignore_if;
    std::vector<Condition> reject_if;
    /// The `reject_if` conditions are for different kinds of glass: only those measured apply.
    bool alternatives = false;
    std::vector<Band> bands;
    std::optional<Spacing> spacing;
    Words judge_as; ///< Criteria of which the inspector picks one to judge the finding by.
    std::optional<int> allowed_in_all;
    std::string origin; ///< As a limit's.

    /// Its limits in words, a line each.
    [[nodiscard]] std::vector<Phrase> rules() const;
};

/// The cosmetic criteria of one module.
struct CosmeticStandard {
    std::string viewing;
    Words construction;
    GlassGeometry glass;
    std::vector<Criterion> criteria;

    /// Also knows `other_defect`. Throws InputError for an unknown id.
    [[nodiscard]] const Criterion& criterion(std::string_view id) const;
    /// The criteria to look for at a stop: those of the parts that this module has.
    [[nodiscard]] std::vector<const Criterion*> at(Area area) const;
    /// What the inspector may have to measure or tick for a finding of this criterion.
    [[nodiscard]] std::set<Measure> measures_for(const Criterion& of) const;
    [[nodiscard]] std::set<Flag> flags_for(const Criterion& of) const;
    /// The entry of `criterion.judge_as` that `word` names, in full or as "black" or "white".
    [[nodiscard]] static std::string likeness(const Criterion& criterion, std::string_view word);
};

} // namespace lcdqc
