#pragma once

#include "inspection/cosmetic/finding.hpp"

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

enum class SamplingMethod { mil_std_105e, zero_acceptance, every_unit };
template <>
struct Named<SamplingMethod> {
    static constexpr std::array names{"mil-std-105e", "c=0", "100%"};
};

/// Inspect `n` units: accept with `ac` defectives or fewer, reject with `re` or more.
struct SinglePlan {
    int n = 0;
    int ac = 0;
    int re = 1;
    bool operator==(const SinglePlan&) const = default;
};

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
};

struct ClassPlan {
    DefectClass defect_class = DefectClass::major;
    Aql aql{"1.0"};
    Severity severity = Severity::normal;
    SinglePlan single;
    bool inspect_all = false;
    Phrase severity_reason;
};

struct SamplingPlan {
    SamplingMethod method = SamplingMethod::mil_std_105e;
    Level level = Level::ii;
    int lot_size = 0;
    std::string code_letter; ///< Empty for the methods that have none.
    std::vector<ClassPlan> classes;

    /// The units to pull: the largest class's sample.
    [[nodiscard]] int sample_size() const;
    /// Such as "inspect 32 of 165; reject at 1 Major or 2 Minor".
    [[nodiscard]] Phrase summary() const;
    /// Such as "MIL-STD-105E, level II, code letter G".
    [[nodiscard]] Phrase basis() const;
};

/// A class that `severities` does not list is on normal inspection. Critical is never on reduced.
SamplingPlan plan_for(LotSize size, const SamplingScheme& scheme,
                      const std::map<DefectClass, Severity>& severities = {});

/// `count` different positions from 1 to `size`, in random order. The same seed gives the same
/// draw on every platform and in every release.
std::vector<int> draw_sample(LotSize size, int count, std::uint64_t seed);

} // namespace lcdqc
