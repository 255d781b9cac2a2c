#pragma once

#include "inspection/measure/quantity.hpp"
#include "inspection/records/stamp.hpp"

namespace lcdqc {

/// How closely a station makes a person look at the pictures. Only QA changes them.
struct LookingRules {
    Stamp stamp;
    int least_ms = 1000;  ///< How long a picture stays on the glass before it can pass.
    int check_every = 10; ///< One unit in about this many has an attention check. 0 for none.

    [[nodiscard]] Duration least() const { return milliseconds(least_ms); }
};

/// Each reads a rule as it is typed. Throws InputError.
int parse_least_look(std::string_view seconds);
int parse_check_rate(std::string_view one_in);

/// An extra picture had one wrong character, on purpose. It says nothing about the module.
struct AttentionCheck {
    Stamp stamp; ///< Its person is the inspector.
    std::string module;
    bool missed = false;
};

/// An inspector's attention checks, summed.
struct AttentionRecord {
    std::string person;
    int checks = 0;
    int missed = 0;
    std::string last_miss; ///< A UTC time, or empty.
};

} // namespace lcdqc
