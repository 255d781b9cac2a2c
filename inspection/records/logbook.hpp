#pragma once

#include "inspection/records/unit.hpp"

namespace lcdqc {

enum class Role { inspector, qa };
template <>
struct Named<Role> {
    static constexpr std::array names{"operator", "qa"};
};

/// A person who may sign in. The latest record of a name replaces the earlier ones.
struct Account {
    Stamp stamp;
    std::string name;
    std::string badge;
    Role role = Role::inspector;
    bool active = true;
    std::string secret; ///< The digest by which the database finds the PIN's hash.
    std::string note;
};

/// A test of the jig itself: empty, then with a unit that is known to be good.
struct JigCheck {
    Stamp stamp;
    std::string module;
    Outcome outcome = Outcome::error;
    Phrase diagnosis;
    std::vector<StepResult> empty_steps;
    JigRun reference;
};

/// One entry in the log of a section-9 qualification. Its units never count toward a lot.
struct QualificationEntry {
    enum class Kind { start, before, chamber, after };

    Stamp stamp;
    std::string qualification;
    Kind kind = Kind::start;
    std::string spec;     ///< At the start: the digest of the frozen spec,
    std::string supplier; ///< and whose units they are.
    std::string test;
    UnitRecord unit;        ///< Before and after the chamber.
    std::string conditions; ///< Of the chamber, as entered,
    std::string went_in;    ///< with its times in UTC.
    std::string came_out;
};
template <>
struct Named<QualificationEntry::Kind> {
    static constexpr std::array names{"start", "before", "chamber", "after"};
};

} // namespace lcdqc
