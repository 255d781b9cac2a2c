#pragma once

#include "inspection/cosmetic/finding.hpp"

namespace lcdqc {

/// What conditions need to know of the module.
struct GlassGeometry {
    Size viewing_area;
    Length dot_width;
};

/// Whether something holds, or what would have to be measured to tell.
struct Truth {
    bool holds = false;
    Words missing;

    [[nodiscard]] bool known() const { return missing.empty(); }
};

/// A test on one finding, as a spec writes it: "W >= 0.3", "Y > 1/3 D", "hidden", or several
/// joined by "and". Lengths are in mm and angles in degrees.
class Condition {
public:
    /// Throws InputError.
    explicit Condition(std::string_view text);

    [[nodiscard]] Truth test(const Finding& finding, const GlassGeometry& glass) const;
    /// Such as "Y > 1/3 D".
    [[nodiscard]] Phrase rule() const;
    /// The rule with the finding's figures, such as "Y (0.4 mm) > 1/3 D (0.9 mm)".
    [[nodiscard]] Phrase account(const Finding& finding, const GlassGeometry& glass) const;
    /// Whether both are plain upper bounds on one measure, and this holds wherever the other does.
    [[nodiscard]] bool covers(const Condition& other) const;
    [[nodiscard]] std::set<Measure> measures() const;
    [[nodiscard]] std::set<Flag> flags() const;

    /// `numerator / denominator` of a variable, or a constant of `numerator` millionths.
    struct Term {
        std::string variable;
        std::int64_t numerator = 1;
        std::int64_t denominator = 1;
    };
    /// `left relation right`, or with no relation the yes-or-no variable on the left.
    struct Clause {
        Term left;
        std::string relation;
        Term right;
    };

private:
    std::vector<Clause> clauses_;
};

/// Whether `left relation right` holds, for <, <=, > and >=.
bool related(std::int64_t left, std::string_view relation, std::int64_t right);

} // namespace lcdqc
