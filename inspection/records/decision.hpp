#pragma once

#include "inspection/records/tally.hpp"

namespace lcdqc {

struct ClassResult {
    DefectClass defect_class = DefectClass::major;
    Severity severity = Severity::normal;
    ClassVerdict verdict = ClassVerdict::open;
    int inspected = 0;
    int defectives = 0;
};

/// As much of a decision as switching needs. Its `key` fits in a database index, so a supplier's
/// history is read without opening its lots.
struct LotResult {
    LotStatus status = LotStatus::open;
    bool finished = false;
    bool counts = false; ///< For switching: a first submission, sampled by MIL-STD-105E.
    std::vector<ClassResult> classes;
    bool overturns = false; ///< The lot was once rejected, and is no longer.

    [[nodiscard]] std::string key() const;
    static LotResult from_key(std::string_view key);
};

/// Whether a lot's later decision replaces its earlier one, by their keys. A station that was
/// restored or cloned can decide a lot again, unaware of its rejection. The rejection then stands.
bool supersedes(std::string_view later, std::string_view earlier);

/// The count, mean and sample standard deviation of some readings, in their unit.
struct ReadingSummary {
    int count = 0;
    double mean = 0;
    double sigma = 0;
};
ReadingSummary summary_of(const std::vector<double>& values);

/// The reading that a module's backlight is judged on: its measurement name and its limit.
TitledLimit judged_backlight(const ModuleSpec& spec);

/// The values of a measurement over the units that count, in its unit.
std::vector<double> readings_of(const LotFile& file, std::string_view name);

/// A lot's decision, with the figures that trends across lots need.
struct Decision {
    Stamp stamp;
    std::string lot;
    std::string supplier;
    std::string module;
    std::string lot_number;
    int lot_size = 0;
    bool resubmission = false;
    bool simulated = false;
    std::string result; ///< A `LotResult::key`.
    Phrase reason;
    int units = 0;
    int defective_units = 0;
    int first_attempts = 0; ///< Units whose first attempt to reach a verdict is on record,
    int first_passes = 0;   ///< and those that passed it.
    std::map<std::string, int> defects; ///< Units by criterion.
    std::string backlight;              ///< The measurement's name.
    Limit backlight_limit;
    ReadingSummary backlight_readings;
};

LotResult result_of(const LotFile& file);
Decision decision_of(const LotFile& file);

} // namespace lcdqc
