#pragma once

#include <algorithm>
#include <array>
#include <map>
#include <set>
#include <string>
#include <vector>

// The counting rule again, from its description and with none of the station's code.

namespace lcdqc::test::oracle {

/// Classes are numbered from the most severe.
constexpr int critical = 0;
constexpr int major = 1;
constexpr int minor = 2;

struct Unit {
    bool judged = false; ///< It needs no more testing.
    bool failed_in_jig = false;
    bool poor_contact = false; ///< That failure looks like one.
    bool reseated = false;
    bool awaits_retest = false;
    std::multiset<int> findings;

    [[nodiscard]] bool has(int defect_class) const {
        return findings.contains(defect_class) || (defect_class == major && failed_in_jig);
    }
    [[nodiscard]] bool is_defective() const { return failed_in_jig || !findings.empty(); }
};

/// All three are cumulative. Ac is -1 where the stage cannot accept.
struct Step {
    int n = 0;
    int ac = 0;
    int re = 0;
};
using Plan = std::vector<Step>;

/// How far a class has come.
struct Course {
    int n = 0; ///< The end of the stage that it is in.
    int defectives = 0;
    bool closed = false;
    bool rejected = false;
    int stage = 0;
};

struct Lot {
    enum class Ruling { none, released, rejected };

    std::array<Plan, 3> plans{};
    std::map<int, Unit> sample;
    std::map<int, Unit> sort;
    Ruling ruling = Ruling::none;
    bool cancelled = false;
    bool disposed = false; ///< Of its rejection.
    bool raised = false;

    /// The defective units of a class. Each counts once, in the worst class that has it in view.
    [[nodiscard]] int defectives(int defect_class, const std::array<int, 3>& views) const {
        int count = 0;
        for (const auto& [position, unit] : sample) {
            int worst = critical;
            while (worst <= minor && !(unit.has(worst) && position <= views.at(worst))) {
                ++worst;
            }
            count += worst == defect_class ? 1 : 0;
        }
        return count;
    }

    [[nodiscard]] int known(int defect_class) const {
        return defectives(defect_class, {9999, 9999, 9999});
    }

    /// Of the first positions, those with a verdict, or if `or_defective` with a defect.
    [[nodiscard]] int seen(int last, bool or_defective) const {
        return static_cast<int>(std::ranges::count_if(sample, [&](const auto& each) {
            return each.first <= last &&
                   (each.second.judged || (or_defective && each.second.is_defective()));
        }));
    }

    [[nodiscard]] std::array<Course, 3> courses() const {
        std::array<Course, 3> all{};
        std::array<int, 3> views{};
        for (int each = critical; each <= minor; ++each) {
            Course& course = all.at(each);
            for (const Step& step : plans.at(each)) {
                views.at(each) = step.n;
                course = {step.n, defectives(each, views), false, false, course.stage + 1};
                course.rejected = course.defectives >= step.re;
                const bool accepts =
                    course.defectives <= step.ac || &step == &plans.at(each).back();
                course.closed = course.rejected || (accepts && seen(step.n, false) == step.n);
                if (course.rejected || accepts || seen(step.n, true) < step.n) {
                    break;
                }
            }
            views.at(each) = course.closed ? course.n : plans.at(each).back().n;
        }
        return all;
    }

    /// The units that have been pulled.
    [[nodiscard]] int due() const {
        const auto now = courses();
        int pulled = 0;
        for (int before = -1; pulled > before && seen(pulled, false) == pulled;) {
            before = pulled;
            for (int each = critical; each <= minor; ++each) {
                const auto next = std::ranges::find_if(
                    plans.at(each), [&](const Step& step) { return step.n > before; });
                pulled = std::max(pulled, now.at(each).n > before ? next->n : 0);
            }
        }
        return pulled;
    }

    [[nodiscard]] bool reaches_re() const {
        return std::ranges::any_of(std::array{major, minor}, [&](int each) {
            const int units = std::max({due(), courses().at(each).n, seen(9999, true)});
            int re = 0;
            for (const Step& step : plans.at(each)) {
                re = step.n <= units ? step.re : re;
            }
            return known(each) >= re;
        });
    }

    [[nodiscard]] std::string status() const {
        const bool rejects =
            known(critical) > 0 || std::ranges::any_of(courses(), &Course::rejected);
        if (cancelled || rejects || seen(due(), false) < due()) {
            return cancelled ? "cancelled" : rejects ? "rejected" : "open";
        }
        return !reaches_re() || ruling == Ruling::released ? "accepted"
               : ruling == Ruling::rejected                ? "rejected"
                                                           : "held";
    }
};

/// The fewest units on which a plan passes so many defectives.
inline int units_to_pass(const Plan& plan, int defectives) {
    for (const Step& step : plan) {
        if (defectives <= (&step == &plan.back() ? step.re - 1 : step.ac)) {
            return step.n;
        }
    }
    return 9999;
}

inline bool is_easier(const Plan& now, const Plan& was, int most_defectives) {
    for (int count = 0; count <= most_defectives; ++count) {
        if (units_to_pass(now, count) < units_to_pass(was, count)) {
            return true;
        }
    }
    return false;
}

} // namespace lcdqc::test::oracle
