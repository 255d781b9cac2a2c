#pragma once

#include "inspection/measure/quantity.hpp"
#include "inspection/text/words.hpp"

#include <map>
#include <optional>
#include <set>

namespace lcdqc {

enum class DefectClass { critical, major, minor };
template <>
struct Named<DefectClass> {
    static constexpr std::array names{"critical", "major", "minor"};
};
/// "Critical", "Major" or "Minor".
Phrase title_of(DefectClass defect_class);

/// What an inspector can measure on a finding. The names are the findings file's columns.
enum class Measure { length, width, shift_x, shift_y, z, d, angle, a, b };
template <>
struct Named<Measure> {
    static constexpr std::array names{"length_mm", "width_mm",  "shift_x_mm", "shift_y_mm", "z_mm",
                                      "d_mm",      "angle_deg", "a_mm",       "b_mm"};
};
/// Its letter in the diagrams: L, W, X, Y, Z, D, θ, A or B.
std::string symbol_of(Measure measure);
Dimension dimension_of(Measure measure);
/// Reads a typed measure, and refuses one that no module can have. Throws InputError.
std::int64_t parse_measure(std::string_view text, Measure measure);
Length parse_coordinate(std::string_view text);

enum class Flag { hidden, exposed, wipes_off };
template <>
struct Named<Flag> {
    static constexpr std::array names{"hidden", "exposed", "wipes_off"};
};

/// From the top left corner of the viewing area.
struct Point {
    Length x;
    Length y;
    bool operator==(const Point&) const = default;
};

struct Size {
    Length width;
    Length height;
};

/// The criterion of a defect that section 8 lacks, such as cracked glass or a bent pin.
constexpr const char* other_defect = "other";

/// Something that the inspector saw. Whether it is a defect is for the criteria to say.
struct Finding {
    std::string criterion;
    std::map<Measure, std::int64_t> measures; ///< In millionths.
    std::optional<Point> position;
    std::set<Flag> flags;
    std::string judge_as; ///< For a stain that stays: the criterion that it looks like.
    std::string note;
    std::string photo;                       ///< The SHA-256 of a stored picture file.
    std::optional<DefectClass> defect_class; ///< Of an other defect, whose `note` says what it is.
    bool operator==(const Finding&) const = default;
};

/// A reason to reject a unit.
struct Defect {
    std::string criterion; ///< A criterion's id, or `test.` and the name of a step.
    DefectClass defect_class = DefectClass::major;
    Phrase reason;
    std::vector<int> findings; ///< Indexes of the unit's findings that make it up.
    bool operator==(const Defect&) const = default;
};

} // namespace lcdqc
