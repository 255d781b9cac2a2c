#pragma once

#include "inspection/cosmetic/criterion.hpp"
#include "inspection/faults/module_parts.hpp"
#include "inspection/measure/limit.hpp"
#include "inspection/sampling/plan.hpp"
#include "inspection/spec/characters.hpp"

namespace lcdqc {

/// The first three are STN.
enum class GlassColour {
    blue_negative,
    yellow_green,
    grey,
    fstn_positive,
    fstn_negative,
    tn_positive,
    tn_negative,
    black
};
template <>
struct Named<GlassColour> {
    static constexpr std::array names{"blue-negative", "yellow-green",  "grey",
                                      "fstn-positive", "fstn-negative", "tn-positive",
                                      "tn-negative",   "black"};
};

/// Whether its dots are light on a dark ground.
constexpr bool is_negative(GlassColour glass) {
    using enum GlassColour;
    return glass == blue_negative || glass == fstn_negative || glass >= tn_negative;
}

/// The characters on the glass, and where the controller keeps them.
struct DisplayLayout {
    int columns = 16;
    int rows = 2;
    int lines = 2; ///< As the controller addresses them: Function set's N bit.

    [[nodiscard]] int cells() const { return columns * rows; }
    /// The DDRAM address of a cell, counted along the rows, while the display is not shifted.
    [[nodiscard]] int address_of(int cell) const;
};

/// Whether DDRAM has this address, with one line or with two.
constexpr bool is_ddram_address(int address, int lines) {
    return lines == 1 ? address <= 0x4F : address <= 0x67 && (address & 0x3F) <= 0x27;
}

struct BusTiming {
    Duration enable_cycle;
    Duration enable_pulse;
    Duration address_setup;
    Duration address_hold;
    Duration data_setup;
    Duration data_hold;
    Duration read_delay;
    Duration power_up;        ///< Every line stays low for this long after VDD is up.
    Duration busy_read_delay; ///< From an instruction to a read of the busy flag.
    std::map<std::string, std::string> origins; ///< Of each, by its key.
};

struct ControllerSpec {
    std::string name;
    BusTiming timing;
    Range<Duration> execution;          ///< Of Clear and Home.
    Range<Duration> ordinary_execution; ///< Of every other instruction, and of data.
};

struct LogicSpec {
    Range<Voltage> vdd;
    Bound vdd_absolute_max;
    Range<Voltage> vop;
    Range<Current> idd;
    bool states_lowest_vdd = true; ///< If not, that end only checks the jig's supply.
    bool states_highest_vdd = true;

    /// Whether the typical contrast takes a V0 below VSS.
    [[nodiscard]] bool has_negative_v0() const { return vop.nominal() > vdd.nominal(); }
};

enum class Regulation { voltage, current };

struct BacklightSpec {
    LightColour colour = LightColour::single;
    std::string anode = "A"; ///< The signals that it lies between.
    std::string cathode = "K";
    Regulation regulation = Regulation::current;
    /// The regulated one has only its typical value, which is the drive. The other is judged.
    Range<Voltage> voltage;
    Range<Current> current;
    std::string drive_origin;
    Voltage voltage_ceiling; ///< A current source never goes above it.

    std::optional<Current> max_current;
    bool states_max_current = true; ///< If not, that is the top of its working range.
    std::optional<Power> max_power;
    std::string max_origin;
    Current current_derating; ///< For each °C above 25 °C.
    Power power_derating;

    std::optional<Voltage> reverse_voltage;
    Range<Current> reverse_current;

    [[nodiscard]] bool tests_reverse() const { return reverse_voltage && reverse_current.max; }
    /// The name of one of its readings, which begins with its colour if it has one.
    [[nodiscard]] std::string named(std::string_view reading) const;
    /// The name of the reading that it is judged on, and its limit.
    [[nodiscard]] std::string judged_name() const;
    [[nodiscard]] const Limit& judged_limit() const;
};

/// Of the bare backlight. A limit with no bounds is only recorded.
struct OpticalSpec {
    Range<Luminance> luminance;
    Range<Percentage> uniformity;
    Range<Plain> colour_x;
    Range<Plain> colour_y;
    Range<Wavelength> wavelength;
    std::optional<Percentage> panel_transmission;
};

/// What a camera holds the glass to. No datasheet gives these, so each has an in-house default.
struct GlassLimits {
    Range<Percentage> dot_strength;      ///< The weakest dot's contrast, against its neighbours'.
    Range<Percentage> ghosting;          ///< How far a blank character among lit ones is on.
    Range<Percentage> contrast_evenness; ///< The palest character's contrast, against the best.
    Range<Percentage> light_evenness;    ///< Dimmest against brightest, within four characters.
};

struct Mechanics {
    Range<Length> width;
    Range<Length> height;
    Range<Length> depth;
    Size viewing_area;
    Size dot;
    Size dot_pitch;
    Size character_pitch;
    /// The spec gives the pitch of the dots, so a picture of them is a ruler.
    bool to_scale = true;
    bool is_sketched = false; ///< The spec lacks the outline or the viewing area.

    [[nodiscard]] Size character() const;
    /// From the first dot's corner to the last dot's far corner.
    [[nodiscard]] Size active_area(const DisplayLayout& layout) const;
    /// For drawings. A side that the spec lacks is sketched round the viewing area.
    [[nodiscard]] Size outline() const;
};

/// One test of section 9.
struct ReliabilityTest {
    std::string id;
    std::string name;
    std::string conditions;
    int units = 2;
    std::optional<Duration> duration;
};

struct ReliabilitySpec {
    std::vector<ReliabilityTest> tests;
    std::optional<Duration> recovery; ///< At room temperature, before the function test.
    std::string origin;
};

struct SpecFile {
    std::string name;
    std::string text;
};

/// A module's file followed by the parts and the font that it uses: all it takes to build the spec
/// again.
struct SpecSource {
    std::vector<SpecFile> files;

    /// Of the texts alone, so that moving a file keeps it.
    [[nodiscard]] std::string digest() const;
};

/// The datasheet's sections that say how a module must work, for reports to cite. Any may be "".
struct DatasheetSections {
    std::string pins;
    std::string instructions;
    std::string characters;
};

struct ModuleSpec {
    std::string model;
    std::string revision;
    std::string description;
    Words notes; ///< Where the datasheet is silent or contradicts itself, and the reading taken.
    /// What the spec leaves out, and what is done for want of it.
    std::vector<Phrase> assumptions;
    Phrase hazard;              ///< Why no jig may power it, if there is a reason.
    std::string serial_pattern; ///< A regular expression that its serials fit, or "".
    DisplayLayout layout;
    GlassColour glass = GlassColour::grey;
    CharacterSet characters;
    std::string pinout;
    Words pins; ///< The signal on each pin, from pin 1.
    ControllerSpec controller;
    LogicSpec logic;
    std::vector<BacklightSpec> backlights; ///< None, one, or red, green and blue.
    OpticalSpec optical;
    GlassLimits glass_limits;
    Mechanics mechanics;
    CosmeticStandard cosmetic;
    SamplingScheme sampling;
    ReliabilitySpec reliability;
    DatasheetSections sections;
    SpecSource source;

    /// The pin, from 1, that carries a signal.
    [[nodiscard]] int pin_of(std::string_view signal) const;
    /// Null if it has no such circuit.
    [[nodiscard]] const BacklightSpec* backlight(LightColour colour) const;
    /// The one by which the pictures are seen: green, if it has three. Null if it has none.
    [[nodiscard]] const BacklightSpec* main_backlight() const;
    /// Those that the backlight's supply is connected to.
    [[nodiscard]] Words backlight_signals() const;
};

struct TitledLimit {
    std::string name;
    Phrase title;
    Limit limit;
};

/// The reading that a backlight is judged on. With no backlight it has no name.
TitledLimit judged_reading(const BacklightSpec* light);

/// Every limit and rating of the spec, for listing.
std::vector<TitledLimit> limits_of(const ModuleSpec& spec);

} // namespace lcdqc
