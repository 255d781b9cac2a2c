#pragma once

#include "inspection/records/tally.hpp"

#include <functional>

namespace lcdqc {

/// The count, mean and sample standard deviation of some readings, in their unit.
struct ReadingSummary {
    int count = 0;
    double mean = 0;
    double sigma = 0;
};
ReadingSummary summary_of(const std::vector<double>& values);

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
    LotResult result;
    Phrase reason;
    int units = 0;
    int defective_units = 0;
    int first_attempts = 0; ///< Units whose first attempt to reach a verdict is on record,
    int first_passes = 0;   ///< and those that passed it.
    std::map<std::string, int> defects; ///< Units by criterion,
    std::map<std::string, int> codes;   ///< and by defect code. Release 1.0 stored none.
    std::string backlight;              ///< The measurement's name.
    Limit backlight_limit;
    ReadingSummary backlight_readings;
    Words rejections; ///< The ids of the lot's rejections that stood when it was made.
};

/// A decision, with no more of it than the choice between two needs.
struct StampedResult {
    Stamp stamp;
    LotResult result;
};
/// Whether a lot's decision replaces one that was read before it. Two stations can decide a lot
/// unaware of each other. A rejection then stands.
bool supersedes(const StampedResult& read, const StampedResult& before);

/// Whether another lot of the same delivery counts in this one's place: a rejected one before an
/// accepted one, and else the first by id. `find` gives a lot's result, or null.
bool is_outranked(const std::string& lot, const LotResult& result,
                  const std::function<const LotResult*(const std::string&)>& find);

LotResult result_of(const LotState& state);
Decision decision_of(const LotState& state);

} // namespace lcdqc
