#pragma once

#include "inspection/records/qualification.hpp"
#include "station/workflow/job.hpp"

namespace lcdqc {

/// The testing of one reliability test's units, before or after the chamber. It keeps other
/// programs from the qualification while it lives.
class QualificationJob final : public Job {
public:
    /// Stores any attempt that an earlier program left open, as interrupted.
    QualificationJob(Session& by, Qualification& qualification, std::string_view test);

    /// The test's next unit. Refuses while the chamber's record is missing or the units are
    /// recovering.
    [[nodiscard]] UnitTask next() const;
    [[nodiscard]] TestProgress progress() const { return qualification_.progress(test_); }

    [[nodiscard]] const ModuleSpec& spec() const override { return *qualification_.spec; }
    [[nodiscard]] std::uint64_t unit_seed(const UnitTask& task) const override {
        return task.position;
    }
    void require_ready(Jig& jig) override;
    [[nodiscard]] std::optional<UnitRecord> earlier(const UnitTask& task) const override;
    /// New before the chamber, and the same unit's after it.
    [[nodiscard]] std::string checked_serial(const UnitTask& task,
                                             std::string_view typed) const override;
    [[nodiscard]] bool may_reseat(const UnitRecord& attempt) const override;
    Stamp note(const AttemptNote& note, const Words& photos) override;
    Stamp store(const UnitRecord& unit, const Words& photos) override;
    Stamp reseat(const UnitRecord& failure, const AttemptNote& retest) override;

private:
    [[nodiscard]] Entry note_entry(AttemptNote note) const;
    /// Of the open attempt that this record ends.
    [[nodiscard]] Entry unit_entry(const UnitRecord& unit, bool reseated = false) const;

    Qualification& qualification_;
    std::string test_;
    Claim claim_;
};

} // namespace lcdqc
