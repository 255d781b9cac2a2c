#pragma once

#include "fixtures/jig/jig.hpp"
#include "inspection/records/tally.hpp"
#include "station/workflow/crew.hpp"
#include "station/workflow/session.hpp"

namespace lcdqc {

/// What attempts are made for: a lot's sample or sort, an order, or one test of a qualification. It
/// holds the rules and the records that differ between them. Each call that stores is one
/// transaction, and has stored nothing if it throws.
class Job {
public:
    /// Without `others`, it is the only socket's.
    explicit Job(Session& of, const std::shared_ptr<Crew>& others = {})
        : session(of), crew(others ? others : std::make_shared<Crew>()) {}
    Job(const Job&) = delete;
    Job& operator=(const Job&) = delete;
    virtual ~Job() = default;

    [[nodiscard]] virtual const ModuleSpec& spec() const = 0;
    /// The seed of the simulated unit at a place: the same unit each time that it is seated.
    [[nodiscard]] virtual std::uint64_t unit_seed(const UnitTask& task) const = 0;
    /// Throws a Problem if no unit may be tested on this jig now.
    virtual void require_ready(Jig& jig) = 0;

    /// The attempt whose evidence the next one at this place starts from.
    [[nodiscard]] virtual std::optional<UnitRecord> earlier(const UnitTask& task) const = 0;
    /// The serial as it will be stored. Throws InputError if it cannot be this unit's.
    [[nodiscard]] virtual std::string checked_serial(const UnitTask& task,
                                                     std::string_view typed) const = 0;
    /// Whether this unfinished attempt may be set aside, and its unit reseated and tested again.
    [[nodiscard]] virtual bool may_reseat(const UnitRecord& attempt) const = 0;

    /// Stores the note with the photos that it names. The note that begins an attempt is refused
    /// with InputError if its place is no longer to be tested.
    virtual Stamp note(const AttemptNote& note, const Words& photos) = 0;
    /// Stores the end of an attempt, with any decision that follows.
    virtual Stamp store(const UnitRecord& unit, const Words& photos) = 0;
    /// Stores a failure, its reseat and the note that begins the retest. Returns that note's stamp.
    virtual Stamp reseat(const UnitRecord& failure, const AttemptNote& retest) = 0;

    Session& session;
    const std::shared_ptr<Crew> crew;
};

/// The serial of the next attempt at a unit that has evidence against it, which must be that unit.
std::string same_unit_serial(const UnitRecord& earlier, const std::string& typed);

} // namespace lcdqc
