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
    /// The `note` of a record that gives or takes the account, and does not just renew its PIN.
    static constexpr const char* added = "added";
    static constexpr const char* disabled = "disabled";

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
    /// The steps that this check or an earlier one failed, and that none has passed since.
    std::set<Step> in_doubt;
};

/// QA's word on which spec a module's lots are opened on.
struct SpecChange {
    enum class Kind {
        approve,  ///< From now on, this one.
        withdraw, ///< From now on the built-in one, if there is one.
        use_once  ///< QA named this file for one lot or qualification.
    };

    Stamp stamp;
    Kind kind = Kind::approve;
    std::string model;
    std::string revision;
    std::string spec;      ///< The digest of the frozen spec,
    std::string own_files; ///< and of its files without the built-in parts, which a release renews.
};
template <>
struct Named<SpecChange::Kind> {
    static constexpr std::array names{"approve", "withdraw", "use-once"};
};

/// QA's word that the station may go on, although records were removed or altered.
struct AcceptedDamage {
    Stamp stamp;
    std::string reason;
    std::vector<Phrase> faults;
    Words altered; ///< The ids of the records that did not match their hashes.
    Words lots;    ///< Those that were unfinished, and may have lost a record.
    /// After a restore, the id of each lot's last record. A lot that gets it back has lost nothing.
    std::map<std::string, std::string> awaited;
};

/// What a station says as it takes a new code, or the place of another station.
struct Renaming {
    static constexpr const char* replaces = "replaces"; ///< As its subject, if QA ordered it.

    Stamp stamp;
    Words continues; ///< The codes whose records and lots are its own.
};

/// QA's word on actions that the plant refused.
struct Adoption {
    Stamp stamp;
    Words records;   ///< The ids of those that are to stand,
    Words dismissed; ///< and of those that stay refused.
    std::string reason;
};

/// One entry in the log of a section-9 qualification. Its units never count toward a lot.
struct QualificationEntry {
    enum class Kind { start, before, chamber, after, accept_deviation };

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
    std::vector<Phrase> deviations; ///< Where those conditions are not the spec's.
    std::string reason;             ///< Why QA accepts them.
    bool reseated = false; ///< The unit failed as a poor contact would, and its retest followed.
};
template <>
struct Named<QualificationEntry::Kind> {
    static constexpr std::array names{"start", "before", "chamber", "after", "accept-deviation"};
};

} // namespace lcdqc
