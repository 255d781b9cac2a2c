#pragma once

#include "inspection/cosmetic/finding.hpp"
#include "inspection/sampling/stages.hpp"

namespace lcdqc {

/// The units in a lot. Table I starts at 2.
class LotSize {
public:
    static constexpr int most = 10'000'000;

    /// Both throw InputError outside 2 to `most`.
    explicit LotSize(int units);
    static LotSize parse(std::string_view text);

    [[nodiscard]] int units() const { return units_; }

private:
    int units_;
};

/// One of the standard's preferred acceptable quality levels, in per cent.
class Aql {
public:
    /// Throws InputError for a value that the tables do not have.
    explicit Aql(std::string_view text);

    /// As the tables print it: "0.010", "0.65", "10".
    [[nodiscard]] const std::string& text() const { return text_; }
    [[nodiscard]] double percent() const;
    /// Above 10 the tables count defects per hundred units, not defective units.
    [[nodiscard]] bool counts_defectives() const { return percent() <= 10; }
    bool operator==(const Aql&) const = default;

private:
    std::string text_;
};

enum class Level { s1, s2, s3, s4, i, ii, iii };
template <>
struct Named<Level> {
    static constexpr std::array names{"S-1", "S-2", "S-3", "S-4", "I", "II", "III"};
};

enum class Severity { normal, tightened, reduced };
template <>
struct Named<Severity> {
    static constexpr std::array names{"normal", "tightened", "reduced"};
};
Phrase title_of(Severity severity);
/// 0 for reduced, 1 for normal and 2 for tightened.
int strictness(Severity severity);

enum class SamplingMethod {
    mil_std_105e,
    zero_acceptance,
    every_unit,
    iso_2859_1,
    gb_2828_1,
    z1_4
};
template <>
struct Named<SamplingMethod> {
    static constexpr std::array names{"mil-std-105e", "c=0",         "100%",
                                      "iso-2859-1",   "gb-t-2828.1", "z1.4"};
};
/// Such as "ISO 2859-1:1999".
Phrase title_of(SamplingMethod method);

/// What a figure of a table rests on. None was read from a standard itself.
enum class Sourcing {
    confirmed,   ///< Two sources agree.
    first_stage, ///< The second source has only the plan's first stage.
    one_source,
    corrected, ///< The one full source has a digit that all other evidence is against.
    disputed,
    formula, ///< One source, and a formula that fits the table.
    unconfirmed
};
template <>
struct Named<Sourcing> {
    static constexpr std::array names{"confirmed", "first_stage", "one_source", "corrected",
                                      "disputed",  "formula",     "unconfirmed"};
};
Phrase title_of(Sourcing sourcing);

struct ClassAql {
    DefectClass defect_class;
    Aql aql;
};

/// How a module's lots are sampled. Its classes run from the most severe down.
struct SamplingScheme {
    SamplingMethod method = SamplingMethod::mil_std_105e;
    Level level = Level::ii;
    std::vector<ClassAql> classes;
    std::string origin;
    /// One code letter for all classes, so that they share one sample (MIL-STD-105E, 4.9.3).
    bool common_code_letter = false;
    PlanType type = PlanType::single;
};

struct ClassPlan {
    DefectClass defect_class = DefectClass::major;
    Aql aql{"1.0"};
    Severity severity = Severity::normal;
    Stages stages;
    bool inspect_all = false;
    Phrase severity_reason;
    Phrase type_reason; ///< Why it is not of the type that was asked for. Empty if it is.
    Sourcing sourcing = Sourcing::confirmed;

    [[nodiscard]] bool has_stages() const { return stages.size() > 1; }
    /// The type's reason, and any doubt of the plan's source.
    [[nodiscard]] Phrase remarks() const;
};

struct SamplingPlan {
    SamplingMethod method = SamplingMethod::mil_std_105e;
    Level level = Level::ii;
    int lot_size = 0;
    std::string code_letter; ///< Empty for the methods that have none.
    std::vector<ClassPlan> classes;
    PlanType type = PlanType::single; ///< As it was asked for. A class may have fewer stages.
    Phrase choice; ///< Who chose the method and the type, and why. Empty if they are the spec's.

    /// Its method has no severities of its own, but the lot counts for switching all the same.
    bool switched = false;

    [[nodiscard]] bool counts_for_switching() const;
    /// The units to pull at first: the largest of the classes' first stages.
    [[nodiscard]] int sample_size() const;
    /// The units that it can come to, with every stage.
    [[nodiscard]] int largest_sample() const;
    [[nodiscard]] bool has_stages() const;
    /// Such as "inspect 32 of 165; reject at 1 Major or 2 Minor".
    [[nodiscard]] Phrase summary() const;
    /// Such as "MIL-STD-105E, level II, code letter G".
    [[nodiscard]] Phrase basis() const;
};

/// Throws InputError for stages under a method that is not a standard.
void require_type_fits(SamplingMethod method, PlanType type);

/// A class that `severities` does not list is on normal inspection. Critical is never on reduced,
/// and nor is any class under a method that is not a standard.
SamplingPlan plan_for(LotSize size, const SamplingScheme& scheme,
                      const std::map<DefectClass, Severity>& severities = {});

/// `count` different positions from 1 to `size`, in random order. The same seed gives the same
/// draw on every platform and in every release.
std::vector<int> draw_sample(LotSize size, int count, std::uint64_t seed);

} // namespace lcdqc
